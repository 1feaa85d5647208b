package org.indel.bench;

import java.util.Arrays;
import org.indel.channel.BitWord;
import org.indel.codec.Codebook;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Setup;

/** One pass that only reads the packed codebook: no decoder that looks at every word can be faster. */
public class FloorBenchmark extends WorkloadBenchmark {
    private long[] blocks;

    @Setup
    public void prepare() {
        Codebook codebook = chosen().codebook();
        int stride = BitWord.blockCount(codebook.length());
        blocks = new long[stride * codebook.size()];
        Arrays.setAll(blocks, index -> codebook.encode(index / stride).block(index % stride));
    }

    @Benchmark
    public long read() {
        return ReadKernel.BEST.xor(blocks);
    }
}
