package org.indel.codec.internal.search;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;

/**
 * Some words with a bound for each, which are handed out from the highest bound down. A bound is a float times a power of two.
 * Its <i>rank</i> is the float's bits read as a fixed-point number, which is its logarithm to within 0.09 and costs nothing.
 */
final class Ranking {
    private static final int RANKS_IN_A_BIT = 1 << 8;
    private static final int RANK_SHIFT = 23 - 8;
    private static final double LOG2_SHORTFALL = 0.095;

    // An entry has the rank in its high half, and the message in its low half.
    private long[] entries = new long[LaneKernel.WORDS];
    private int size;
    private long best;

    /** Starts again with these messages. */
    void rank(int[] messages, float[] mantissas, IntUnaryOperator exponents) {
        size = messages.length;
        best = Long.MIN_VALUE;
        entries = entries.length < size ? new long[2 * size] : entries;
        for (int index = 0; index < size; index++) {
            long rank = ((long) exponents.applyAsInt(index) - Float.MAX_EXPONENT) * RANKS_IN_A_BIT
                    + (Float.floatToRawIntBits(mantissas[index]) >> RANK_SHIFT);
            entries[index] = rank << Integer.SIZE | messages[index];
            best = Math.max(best, entries[index]);
        }
    }

    /** Whether the highest bound may reach a value. */
    boolean reaches(double log2Least) {
        return size > 0 && best >= leastEntry(log2Least);
    }

    /** The word with the highest bound. */
    int best() {
        return (int) best;
    }

    /** Drops that word, and those whose bounds are surely below a value. It returns how many are left. */
    int dropBestAndBelow(double log2Least) {
        long least = leastEntry(log2Least);
        long dropped = best;
        int kept = 0;
        best = Long.MIN_VALUE;
        for (int index = 0; index < size; index++) {
            long entry = entries[index] == dropped ? Long.MIN_VALUE : entries[index];
            if (entry > least) {
                entries[kept++] = entry;
                best = Math.max(best, entry);
            }
        }
        size = kept;
        return kept;
    }

    private static long leastEntry(double log2Least) {
        return (long) (int) ((log2Least - LOG2_SHORTFALL) * RANKS_IN_A_BIT - 2) << Integer.SIZE;
    }

    int[] messages() {
        int[] messages = new int[size];
        Arrays.setAll(messages, index -> (int) entries[index]);
        return messages;
    }
}
