package org.indel.codec.internal.search;

import static org.indel.codec.internal.search.LaneKernel.DIAGONALS;
import static org.indel.codec.internal.search.LaneKernel.WORDS;

import com.google.common.math.IntMath;
import java.math.RoundingMode;
import java.util.Arrays;
import org.indel.channel.InDelChannel;
import org.indel.codec.internal.lattice.Bands;
import org.indel.codec.internal.lattice.ReceivedWord;
import org.indel.codec.internal.trie.PackedWords;

/**
 * Upper bounds on the likelihood of every word of a small codebook, for a closed received word. Threads share it.
 *
 * <p>The recursion keeps only eight diagonals, which fit the processor's registers, and has a codeword in each lane. It stays
 * a bound because it adds up what <i>leaks</i> out of those diagonals, as if the rest of the word then matched perfectly. A
 * wrong word has gone wrong by the time that it leaks, so that adds little.
 */
final class NarrowScan {
    /** Rows start at this value and only fall, so that they use the whole range of a float. */
    static final float START = 0x1p100f;

    static final int LOG2_START = 100;

    /** The weights of one received letter: what it costs alone, and then what its insertion multiplies that by. */
    static final int LETTER_STRIDE = 2 * WORDS;

    /**
     * The diagonals for one length of y. Diagonal t holds position {@code k + offset + t} of row k.
     *
     * @param leaks at 2k, the most that a unit in the lowest diagonal of row k + 1 can give by leaving; at 2k + 1, the same for the highest
     * @param lastRow the row after all letters, from which the recursion runs backwards
     * @param starts 1 for the diagonal that holds position 0 of row 0, and 0 for the others
     */
    @SuppressWarnings("ArrayRecordComponent") // Never compared, and never changed once built.
    record Diagonals(int offset, float[] leaks, float[] lastRow, float[] starts) {}

    final int n;
    final float deletion;
    final int rowStride;

    /** For each sixteen words, at {@code k * rowStride + received letter * LETTER_STRIDE + lane}. Letter q + 1 lies outside y, and weighs 0. */
    private final float[][] weights;

    private final int q;
    private final Diagonals[] byDrift = new Diagonals[2 * DIAGONALS - 1];

    NarrowScan(InDelChannel channel, PackedWords words, int[] messages, Bands bands) {
        this.n = words.length();
        this.q = channel.alphabet().size();
        this.deletion = ReceivedWord.toFloat(channel.d());
        this.rowStride = (q + 2) * LETTER_STRIDE;
        this.weights = new float[IntMath.divide(messages.length, WORDS, RoundingMode.CEILING)][n * rowStride];
        for (int index = 0; index < messages.length; index++) {
            for (int k = 0; k < n; k++) {
                int sent = words.letter(messages[index], k);
                for (int letter = 0; letter <= q; letter++) {
                    int at = k * rowStride + letter * LETTER_STRIDE + index % WORDS;
                    weights[index / WORDS][at] = ReceivedWord.toFloat(channel.probability(sent, letter));
                    weights[index / WORDS][at + WORDS] =
                            ReceivedWord.toFloat(channel.probability(sent, q, letter) / channel.probability(sent, q));
                }
            }
        }
        Arrays.setAll(byDrift, index -> diagonals(index + 1 - DIAGONALS, bands));
    }

    /** The diagonals around the line on which a word gains {@code drift} letters. */
    private Diagonals diagonals(int drift, Bands bands) {
        int offset = Math.floorDiv(drift + 1 - DIAGONALS, 2);
        float[] leaks = new float[2 * n];
        for (int k = 0; k < n; k++) {
            leaks[2 * k] = ReceivedWord.toFloat(bands.largestWeight(1, 2) * bands.largestWeight(k, k + offset - 1));
            leaks[2 * k + 1] = ReceivedWord.toFloat(deletion * bands.largestWeight(k, k + offset + DIAGONALS));
        }
        float[] lastRow = new float[DIAGONALS];
        lastRow[drift - offset] = START;
        float[] starts = new float[DIAGONALS];
        starts[-offset] = 1;
        return new Diagonals(offset, leaks, lastRow, starts);
    }

    /** Whether the diagonals reach both ends of y. */
    static boolean reaches(int n, ReceivedWord y) {
        return Math.abs(y.length() - n) < DIAGONALS;
    }

    /** Room for the offsets of a received word's letters. */
    int[] newReceived() {
        return new int[n + DIAGONALS];
    }

    /** Writes a bound for each word, times {@link #START}. */
    void run(ReceivedWord y, int[] received, float[] bounds) {
        Diagonals diagonals = byDrift[y.length() - n + DIAGONALS - 1];
        int[] letters = y.letters();
        for (int index = 0, j = diagonals.offset(); index < received.length; index++, j++) {
            received[index] = (j >= 0 && j < letters.length ? letters[j] : q + 1) * LETTER_STRIDE;
        }
        for (int batch = 0; batch < weights.length; batch++) {
            LaneKernel.BEST.boundNarrowly(this, weights[batch], diagonals, received, bounds, batch * WORDS);
        }
    }
}
