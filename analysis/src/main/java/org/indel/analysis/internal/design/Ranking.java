package org.indel.analysis.internal.design;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/** Sorts indices by their values without boxing them, which the tables' millions of entries could not afford. */
final class Ranking {
    private Ranking() {}

    /** The indices below {@code count}, with that of the largest value first. Values are compared as floats, and are not negative. */
    static int[] largestFirst(int count, IntToDoubleFunction value) {
        // A key holds a value's bits and then its index, so a plain sort of longs orders both.
        long[] keys = new long[count];
        Arrays.setAll(
                keys,
                index -> ((long) Float.floatToIntBits((float) value.applyAsDouble(index)) << Integer.SIZE) | index);
        Arrays.sort(keys);
        int[] indices = new int[count];
        Arrays.setAll(indices, rank -> (int) keys[count - 1 - rank]);
        return indices;
    }
}
