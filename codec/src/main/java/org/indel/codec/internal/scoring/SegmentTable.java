package org.indel.codec.internal.scoring;

import org.eclipse.collections.impl.map.mutable.primitive.IntObjectHashMap;
import org.indel.channel.BitWord;
import org.indel.channel.InDelChannel;
import org.indel.channel.Word;
import org.indel.codec.internal.OutputLength;

/** What each run contributes from each position of one received word. An instance serves one thread. */
final class SegmentTable {
    // A short run can reach only a few letters. If they fit in so many bits, they index a table that serves every y.
    private static final int WINDOW_BITS = 12;
    private static final double[] NO_SEGMENT = {0};

    final Segments plain;

    private final InDelChannel channel;
    private final int mostPerLetter;
    private final int lowestBitOfEachLetter;
    private final double[][][] byRunAndWindow = new double[WINDOW_BITS + 1][][];

    // For the current y. A window packs the letters from a position on, with the first in the lowest bits.
    private final IntObjectHashMap<double[][]> byRunAndStart = new IntObjectHashMap<>();
    private Word output = BitWord.EMPTY;
    private int[] letters = {};
    private int[] windows = {0};

    SegmentTable(Segments plain) {
        this.plain = plain;
        this.channel = plain.channel;
        this.mostPerLetter = OutputLength.longest(channel);
        this.lowestBitOfEachLetter = ((1 << WINDOW_BITS) - 1) / ((1 << plain.keyBitsPerLetter) - 1);
        for (int run = 1; run * mostPerLetter * plain.keyBitsPerLetter <= WINDOW_BITS; run++) {
            byRunAndWindow[run] = new double[2 << (run * mostPerLetter * plain.keyBitsPerLetter)][];
        }
    }

    void receive(Word y) {
        if (!y.equals(output)) {
            channel.checkOutput(y);
            output = y;
            letters = y.letters();
            byRunAndStart.clear();
            windows = new int[letters.length + 1];
            for (int j = letters.length - 1; j >= 0; j--) {
                windows[j] = windows[j + 1] << plain.keyBitsPerLetter | letters[j];
            }
        }
    }

    /** By the length of its segment from 1 on, log₂ of the contribution of a run of this letter. The caller must not change it. */
    double[] from(int start, int letter, int run) {
        double[][] known;
        int key;
        if (run * mostPerLetter * plain.keyBitsPerLetter <= WINDOW_BITS) {
            // The leading 1 tells a window that the end of y cuts short from one that goes on with zeros.
            int lead = 1 << (Math.min(run * mostPerLetter, letters.length - start) * plain.keyBitsPerLetter);
            key = lead | ((windows[start] ^ (letter * lowestBitOfEachLetter)) & (lead - 1));
            known = byRunAndWindow[run];
        } else {
            int positions = letters.length + 1;
            key = start;
            known = byRunAndStart.getIfAbsentPut(
                    run * channel.alphabet().size() + letter, () -> new double[positions][]);
        }
        if (known[key] == null) {
            known[key] = start == letters.length || channel.probability(letter, letters[start]) == 0
                    ? NO_SEGMENT
                    : plain.log2OfPrefixes(letter, run, letters, start, furthestEnd(letter, run, start));
        }
        return known[key];
    }

    /** A run's segment ends before the first letter that the run can give neither alone nor as the second of a pair. */
    private int furthestEnd(int letter, int run, int start) {
        int limit = Math.min(letters.length, start + mostPerLetter * run);
        int end = start + 1;
        while (end < limit
                && (channel.probability(letter, letters[end]) > 0
                        || channel.probability(letter, letters[end - 1], letters[end]) > 0)) {
            end++;
        }
        return end;
    }
}
