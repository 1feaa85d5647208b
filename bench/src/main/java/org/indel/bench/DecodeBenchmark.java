package org.indel.bench;

import java.util.List;
import org.indel.channel.BitWord;
import org.indel.codec.Decision;
import org.indel.codec.Decoder;
import org.indel.codec.Metric;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Decodes real outputs, with all the work that each needs: by the search, or by the plain scan of a slice. */
@State(Scope.Benchmark)
public class DecodeBenchmark {
    @Param(Workload.DEFAULT)
    public String workload;

    @Param("ml")
    public String metric;

    @Param("false")
    public boolean plain;

    private Decoder decoder;
    private List<BitWord> received;

    @Setup
    public void prepare() {
        var chosen = Workload.ofParameter(workload);
        received = chosen.receivedWords();
        decoder = plain
                ? Decoder.plainScan(Metric.parse(metric), chosen.slice(), chosen.channel())
                : Decoder.of(Metric.parse(metric), chosen.codebook(), chosen.channel());
    }

    @Benchmark
    public long decode(Cycle cycle) {
        return cycle.through(
                received.size(),
                index -> decoder.decode(received.get(index))
                        .map(Decision::message)
                        .orElse(-1));
    }
}
