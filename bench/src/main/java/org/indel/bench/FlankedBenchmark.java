package org.indel.bench;

import java.util.List;
import org.indel.codec.BarcodeCaller;
import org.indel.codec.BarcodeFinder;
import org.indel.codec.Codebook;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Finds and calls the barcodes of long reads, which are in memory already. */
@State(Scope.Benchmark)
public class FlankedBenchmark {
    private static final int READS = 4096;

    @Param("flanked-mild")
    public String workload;

    @Param("exact")
    public String search;

    private BarcodeFinder finder;
    private BarcodeCaller caller;
    private List<ReadWorkload.Read> reads;

    @Setup
    public void prepare() {
        var chosen = FlankedWorkload.named(workload).orElseThrow();
        Codebook codebook = chosen.codebook();
        reads = chosen.reads(codebook).limit(READS).toList();
        finder = FlankedWorkload.finder(codebook, chosen.channel(), search);
        // These reads also build the index.
        caller = new BarcodeCaller(
                BarcodeCaller.SAFE,
                reads.stream().map(read -> finder.find(read.word())).toList());
    }

    @Benchmark
    public long call(Cycle cycle) {
        return cycle.through(
                reads.size(),
                index -> caller.decide(finder.find(reads.get(index).word()))
                        .call()
                        .map(BarcodeCaller.Call::message)
                        .orElse(-1));
    }
}
