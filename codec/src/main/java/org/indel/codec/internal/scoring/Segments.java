package org.indel.codec.internal.scoring;

import org.eclipse.collections.impl.map.mutable.primitive.LongObjectHashMap;
import org.indel.channel.Alphabet;
import org.indel.channel.InDelChannel;
import org.indel.channel.Word;

/**
 * What a run of equal letters contributes to a metric when it gives a segment of the output. The channel treats all letters
 * alike, so the letters are renamed to make the run's letter 0, and one result serves every run of that length.
 */
abstract class Segments {
    // A memo key is the run's length, a 1, and then the segment.
    private static final int KEY_SEGMENT_BITS = 47;
    private static final int KEY_RUN_LIMIT = 1 << 15;
    private static final int MEMO_LIMIT = 1 << 16;

    final InDelChannel channel;
    private final int unknown;
    final int keyBitsPerLetter;
    private final LongObjectHashMap<double[]> memo = new LongObjectHashMap<>();

    Segments(InDelChannel channel) {
        this.channel = channel;
        this.unknown = channel.alphabet().size();
        this.keyBitsPerLetter = channel.alphabet() == Alphabet.BINARY ? 1 : 3;
    }

    /** log₂ of the contribution for each prefix of {@code segment}, from a run of so many of the letter 0. */
    abstract double[] log2OfPrefixes(int run, Word segment);

    /** log₂ of the contribution for each prefix of y[from, to), from a run of this letter. The caller must not change it. */
    final double[] log2OfPrefixes(int letter, int run, int[] y, int from, int to) {
        if ((to - from) * keyBitsPerLetter > KEY_SEGMENT_BITS || run >= KEY_RUN_LIMIT) {
            return log2OfPrefixes(run, renamed(letter, y, from, to));
        }
        long key = 1;
        for (int j = from; j < to; j++) {
            key = key << keyBitsPerLetter | renamed(letter, y[j]);
        }
        key |= (long) run << (KEY_SEGMENT_BITS + 1);
        double[] known = memo.get(key);
        if (known == null) {
            if (memo.size() == MEMO_LIMIT) {
                memo.clear();
            }
            known = log2OfPrefixes(run, renamed(letter, y, from, to));
            memo.put(key, known);
        }
        return known;
    }

    private Word renamed(int letter, int[] y, int from, int to) {
        return Word.of(channel.alphabet(), to - from, j -> renamed(letter, y[from + j]));
    }

    private int renamed(int letter, int received) {
        return received == unknown ? unknown : received ^ letter;
    }
}
