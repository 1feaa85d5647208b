package org.indel.bench;

import java.util.List;
import org.indel.channel.BitWord;
import org.indel.codec.Decision;
import org.indel.codec.Decoder;
import org.indel.codec.Metric;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** Decodes outputs of the channel, either by the search or by a plain scan of the codebook's first words. */
public class DecodeBenchmark extends WorkloadBenchmark {
    @Param("ml")
    public String metric;

    @Param("false")
    public boolean plain;

    private Decoder decoder;
    private List<BitWord> received;

    @Setup
    public void prepare() {
        received = chosen().receivedWords();
        decoder = plain
                ? Decoder.plainScan(Metric.parse(metric), chosen().slice(), chosen().channel())
                : Decoder.of(Metric.parse(metric), chosen().codebook(), chosen().channel());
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
