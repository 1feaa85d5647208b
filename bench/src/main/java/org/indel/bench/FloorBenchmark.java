package org.indel.bench;

import java.util.Arrays;
import org.indel.channel.BitWord;
import org.indel.codec.Codebook;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** One pass that only reads the packed codebook: no decoder that looks at every word can be faster. */
@State(Scope.Benchmark)
public class FloorBenchmark {
    @Param(Workload.DEFAULT)
    public String workload;

    private long[] blocks;

    @Setup
    public void prepare() {
        Codebook codebook = Workload.ofParameter(workload).codebook();
        int stride = BitWord.blockCount(codebook.length());
        blocks = new long[stride * codebook.size()];
        Arrays.setAll(blocks, index -> codebook.encode(index / stride).block(index % stride));
    }

    @Benchmark
    public long read() {
        return ReadKernel.BEST.xor(blocks);
    }
}
