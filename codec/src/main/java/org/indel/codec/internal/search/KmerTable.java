package org.indel.codec.internal.search;

import static org.indel.codec.internal.lattice.ReceivedWord.PAD;

import java.util.Arrays;
import org.indel.codec.internal.lattice.Band;
import org.indel.codec.internal.lattice.ReceivedWord;

/**
 * The score of every possible k-mer at one cut, for one read. The likelihood rows of all <i>heads</i>, or first halves, are
 * built forwards and those of all <i>tails</i> backwards, and the table is the product of those two small matrices.
 */
final class KmerTable {
    private static final TableKernel KERNEL = TableKernel.BEST;
    // A product of four such scores is still a normal float, and one of 32 a normal double.
    private static final float LEAST_SCORE = 0x1p-30f;

    /** By key. The search sets a score to 0 once it has visited that key's words. */
    final float[] scores;
    /** For each head, the largest score of its line. */
    private final float[] lineMaxima;

    private final int lineLength;
    private final KmerIndex.Cut cut;
    private float[] heads = {};
    private float[] tails = {};
    private float[] spare = {};

    KmerTable(KmerIndex index, KmerIndex.Cut cut) {
        this.cut = cut;
        this.scores = new float[index.keyCount(cut)];
        this.lineLength =
                1 << ((cut.end() - cut.middle()) * index.words.alphabet().bitsPerLetter());
        this.lineMaxima = new float[scores.length / lineLength];
    }

    void fill(ReceivedWord.FloatTable y, Band band, float[][] atStart, float[][] atEnd) {
        int origin = band.first(cut.start()) - PAD;
        makeRoom(band.last(cut.end()) + PAD + 1 - origin);
        heads = half(y, band, atStart, cut.start(), 1, origin, heads);
        tails = half(y, band, atEnd, cut.end(), -1, origin, tails);
        KERNEL.multiply(
                heads,
                tails,
                band.first(cut.middle()) - origin,
                band.last(cut.middle()) - origin,
                LEAST_SCORE,
                scores,
                lineMaxima);
    }

    private void makeRoom(int positions) {
        if (spare.length < positions * lineLength) {
            int room = 2 * positions;
            heads = new float[room * lineLength];
            tails = new float[room * lineLength];
            spare = new float[room * lineLength];
        }
    }

    /** The largest score that has not been listed. */
    float largest() {
        return ScalarTableKernel.largest(lineMaxima, 0, lineMaxima.length);
    }

    /**
     * Lists the keys whose scores exceed a threshold, which the caller must then set to 0.
     *
     * @return how many there are
     */
    int listAbove(float threshold, int[] keys) {
        return KERNEL.listAbove(scores, lineLength, lineMaxima, threshold, keys);
    }

    /**
     * The rows at the middle for every half, by position and then by half. Each new letter becomes the highest digit.
     *
     * @param direction 1 from the k-mer's start, and -1 from its end
     * @return the buffer or the spare one, whichever holds them; the other is then the spare
     */
    private float[] half(
            ReceivedWord.FloatTable y,
            Band band,
            float[][] weights,
            int from,
            int direction,
            int origin,
            float[] buffer) {
        int q = weights.length;
        int positions = band.last(cut.end()) + PAD + 1 - origin;
        float[] rows = buffer;
        Arrays.fill(rows, 0, positions * q, 0);
        for (int letter = 0; letter < q; letter++) {
            for (int cell = 0; cell < weights[letter].length; cell++) {
                rows[(band.first(from) - origin + cell) * q + letter] = weights[letter][cell];
            }
        }
        for (int k = from, halves = 1; k != cut.middle(); k += direction, halves *= q) {
            float[] out = spare;
            int first = band.first(k + direction);
            int last = band.last(k + direction);
            if (k + direction != cut.middle()) {
                // The next step reads zeros beyond the band.
                Arrays.fill(out, 0, (first - origin) * halves * q, 0);
                Arrays.fill(out, (last + 1 - origin) * halves * q, positions * halves * q, 0);
            }
            if (k == from) {
                takeFirstLetter(rows, out, y, direction, origin, first, last);
            } else {
                KERNEL.branchRows(rows, out, halves, y, direction, origin, first, last);
            }
            spare = rows;
            rows = out;
        }
        return rows;
    }

    /** As {@link TableKernel#branchRows}, where each row already belongs to one letter. */
    private static void takeFirstLetter(
            float[] in, float[] out, ReceivedWord.FloatTable y, int direction, int origin, int first, int last) {
        int q = y.single().length;
        int ahead = direction > 0 ? 0 : 1;
        for (int letter = 0; letter < q; letter++) {
            for (int j = first; j <= last; j++) {
                int at = (j - origin) * q + letter;
                out[at] = in[at] * y.deletion()
                        + TableKernel.FLOOR
                        + in[at - direction * q] * y.single()[letter][PAD + j + ahead]
                        + in[at - 2 * direction * q] * y.pair()[letter][PAD + j + 2 * ahead];
            }
        }
    }
}
