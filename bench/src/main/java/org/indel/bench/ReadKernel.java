package org.indel.bench;

import org.indel.codec.internal.Kernels;

/** Reads an array as fast as the machine can. */
interface ReadKernel {
    ReadKernel BEST = Kernels.choose(ReadKernel.class, blocks -> xorFrom(0, blocks));

    long xor(long[] blocks);

    static long xorFrom(int start, long[] blocks) {
        long sum = 0;
        for (int index = start; index < blocks.length; index++) {
            sum ^= blocks[index];
        }
        return sum;
    }
}
