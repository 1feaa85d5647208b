package org.indel.analysis.internal;

import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;
import org.eclipse.collections.impl.map.mutable.primitive.LongDoubleHashMap;
import org.indel.channel.BitWord;
import org.indel.channel.Edit;
import org.indel.channel.InDelChannel;

/**
 * P(· | x) in full, for a short word x. An output is coded in a long: a 1, and then its bits.
 */
public final class OutputDistribution {
    /** The memory that one output takes while a distribution is built. */
    public static final int BYTES_PER_OUTPUT = 100;

    private static final int LONGEST_OUTPUT = 62;
    private static final int ENOUGH_TO_EXTRAPOLATE = 4000;

    private OutputDistribution() {}

    /** Whether every output of n bits can be coded. */
    public static boolean fits(InDelChannel channel, int n) {
        return longestOutput(channel, n) <= LONGEST_OUTPUT;
    }

    public static long longestOutput(InDelChannel channel, int n) {
        return channel.i() > 0 ? 2L * n : n;
    }

    public static LongDoubleHashMap of(InDelChannel channel, BitWord x) {
        var law = LongDoubleHashMap.newWithKeysValues(1, 1);
        for (int k = 0; k < x.length(); k++) {
            law = extend(channel, law, x.bit(k));
        }
        return law;
    }

    /** Roughly how many outputs a word has: counted for a prefix, and continued at the rate of its second half. */
    public static double estimateSize(InDelChannel channel, BitWord x) {
        var sizes = IntArrayList.newListWith(1);
        var law = LongDoubleHashMap.newWithKeysValues(1, 1);
        int k = 0;
        while (k < x.length() && law.size() < ENOUGH_TO_EXTRAPOLATE && fits(channel, k + 1)) {
            law = extend(channel, law, x.bit(k++));
            sizes.add(law.size());
        }
        return law.size() * Math.pow((double) law.size() / sizes.get(k / 2), (double) (x.length() - k) / (k - k / 2));
    }

    public static int length(long code) {
        return Long.SIZE - 1 - Long.numberOfLeadingZeros(code);
    }

    public static BitWord word(long code) {
        return BitWord.ofNumber(code, length(code));
    }

    private static LongDoubleHashMap extend(InDelChannel channel, LongDoubleHashMap law, int bit) {
        var next = new LongDoubleHashMap(3 * law.size());
        for (Edit edit : Edit.values()) {
            double probability = channel.probability(edit);
            int appended = switch (edit) {
                case DELETION -> 0;
                case NONE -> bit;
                case DUPLICATION -> 0b11 * bit;
                case COMPLEMENTARY_INSERTION -> 0b01 << bit;
            };
            if (probability > 0) {
                law.forEachKeyValue(
                        (code, p) -> next.addToValue(code << edit.outputLength() | appended, p * probability));
            }
        }
        return next;
    }
}
