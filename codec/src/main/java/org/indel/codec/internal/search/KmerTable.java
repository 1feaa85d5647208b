package org.indel.codec.internal.search;

import static org.indel.codec.internal.lattice.ReceivedWord.PAD;
import static org.indel.codec.internal.search.LaneKernel.WORDS;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.indel.codec.internal.lattice.Band;
import org.indel.codec.internal.lattice.ReceivedWord;

/**
 * The score of every possible k-mer at one cut, for one read. The likelihood rows of all <i>heads</i>, or first halves, are
 * built forwards and those of all <i>tails</i> backwards, and the table is the product of those two small matrices.
 */
final class KmerTable {
    private static final TableKernel KERNEL = TableKernel.BEST;
    private static final int LANE_BITS = Integer.numberOfTrailingZeros(WORDS);

    private static final int[] LANE_NUMBERS = IntStream.range(0, WORDS).toArray();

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
        this.lineLength = 1 << index.tailBits(cut);
        this.lineMaxima = new float[scores.length / lineLength];
    }

    void fill(WordLanes lanes, ReceivedWord y, Band band, float[][] atStart, float[][] atEnd) {
        int origin = band.first(cut.start()) - PAD;
        makeRoom(band.last(cut.end()) + PAD + 1 - origin);
        heads = half(lanes, y, band, atStart, cut.start(), 1, origin, heads);
        tails = half(lanes, y, band, atEnd, cut.end(), -1, origin, tails);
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
            WordLanes lanes,
            ReceivedWord y,
            Band band,
            float[][] weights,
            int from,
            int direction,
            int origin,
            float[] buffer) {
        int q = lanes.q;
        int positions = band.last(cut.end()) + PAD + 1 - origin;
        int k = takeFirstLetters(lanes, band, weights, from, direction);
        float[] rows = buffer;
        System.arraycopy(lanes.rows, WordLanes.cell(origin), rows, 0, positions * WORDS);
        for (int halves = WORDS; k != cut.middle(); k += direction, halves *= q) {
            float[] out = spare;
            int first = band.first(k + direction);
            int last = band.last(k + direction);
            if (k + direction != cut.middle()) {
                // The next step reads zeros beyond the band.
                Arrays.fill(out, 0, (first - origin) * halves * q, 0);
                Arrays.fill(out, (last + 1 - origin) * halves * q, positions * halves * q, 0);
            }
            KERNEL.branchRows(rows, out, halves, y.floats(), direction, origin, first, last);
            spare = rows;
            rows = out;
        }
        return rows;
    }

    /** Takes a half's first four bits, or all if it has fewer. Each lane's number gives its letters. It returns the row that it reached. */
    private int takeFirstLetters(WordLanes lanes, Band band, float[][] weights, int from, int direction) {
        lanes.clear(band, cut.start(), cut.end());
        System.arraycopy(LANE_NUMBERS, 0, lanes.letters, 0, WORDS);
        LaneKernel.BEST.startLanes(lanes, weights, band.first(from));
        int k = from + direction * Math.min(Math.abs(cut.middle() - from), LANE_BITS / lanes.bitsPerLetter);
        LaneKernel.BEST.stepLanes(lanes, band, from, k);
        return k;
    }
}
