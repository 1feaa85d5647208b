package org.indel.codec;

import org.eclipse.collections.impl.map.mutable.primitive.LongObjectHashMap;
import org.indel.channel.BitWord;
import org.indel.channel.InDelChannel;
import org.indel.channel.Transmission;

/** What a run of equal bits contributes to a metric when it gives a segment of the output. */
abstract class Segments {
    // A memo key is the run's length, a 1, and then the segment.
    private static final int KEY_SEGMENT_BITS = 47;
    private static final int KEY_RUN_LIMIT = 1 << 15;
    private static final int MEMO_LIMIT = 1 << 16;

    final InDelChannel channel;
    private final LongObjectHashMap<double[]> memo = new LongObjectHashMap<>();

    Segments(InDelChannel channel) {
        this.channel = channel;
    }

    /** log₂ of the contribution for each prefix of {@code segment}, from a run of so many zeros. */
    abstract double[] log2OfPrefixes(int run, BitWord segment);

    /** See {@link Scorer#log2TrueTerm}. */
    abstract double log2TrueTerm(Transmission transmission);

    /** log₂ of the contribution for each prefix of y[from, to), from a run of the bit y[from]. Do not change it. */
    final double[] log2OfPrefixes(int run, BitWord y, int from, int to) {
        if (to - from > KEY_SEGMENT_BITS || run >= KEY_RUN_LIMIT) {
            return log2OfPrefixes(run, relativeToFirstBit(y, from, to));
        }
        long key = 1;
        for (int j = from; j < to; j++) {
            key = key << 1 | (y.bit(j) ^ y.bit(from));
        }
        key |= (long) run << (KEY_SEGMENT_BITS + 1);
        double[] known = memo.get(key);
        if (known == null) {
            if (memo.size() == MEMO_LIMIT) {
                memo.clear();
            }
            known = log2OfPrefixes(run, relativeToFirstBit(y, from, to));
            memo.put(key, known);
        }
        return known;
    }

    private static BitWord relativeToFirstBit(BitWord y, int from, int to) {
        return BitWord.of(to - from, j -> y.bit(from + j) ^ y.bit(from));
    }
}
