package org.indel.bench;

import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;

/** Reads an array a vector at a time. */
final class VectorReadKernel implements ReadKernel {
    private static final VectorSpecies<Long> LONGS = LongVector.SPECIES_PREFERRED;

    @Override
    public long xor(long[] blocks) {
        var sum = LongVector.zero(LONGS);
        int end = LONGS.loopBound(blocks.length);
        for (int index = 0; index < end; index += LONGS.length()) {
            sum = sum.lanewise(VectorOperators.XOR, LongVector.fromArray(LONGS, blocks, index));
        }
        return sum.reduceLanes(VectorOperators.XOR) ^ ReadKernel.xorFrom(end, blocks);
    }
}
