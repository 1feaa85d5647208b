package org.indel.bench;

import java.util.List;
import org.indel.codec.Codebook;
import org.indel.codec.Decision;
import org.indel.codec.ReadDecoder;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Decodes reads and finds their posteriors, either by a search or by a plain scan of the first barcodes. */
@State(Scope.Benchmark)
public class ReadBenchmark {
    static final int SLICE = 1000;
    private static final int READS = 1024;

    @Param("barcodes-10k")
    public String workload;

    @Param("quick")
    public String search;

    private ReadDecoder decoder;
    private List<ReadWorkload.Read> reads;

    @Setup
    public void prepare() {
        var chosen = ReadWorkload.named(workload).orElseThrow();
        Codebook codebook = chosen.codebook(search.equals("scan") ? SLICE : chosen.barcodes());
        reads = chosen.reads(codebook, READS);
        decoder = chosen.decoder(codebook, search);
        // The first read builds the index.
        decoder.decode(reads.get(0).word());
    }

    @Benchmark
    public long call(Cycle cycle) {
        return cycle.through(
                reads.size(),
                index -> decoder.decode(reads.get(index).word())
                        .decision()
                        .map(Decision::message)
                        .orElse(-1));
    }
}
