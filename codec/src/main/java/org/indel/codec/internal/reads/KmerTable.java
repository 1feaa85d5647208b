package org.indel.codec.internal.reads;

import static org.indel.codec.internal.reads.ReadBand.PAD;

import java.util.Arrays;

/**
 * The score of every possible k-mer at one cut, for one read. The likelihood rows of all <i>heads</i>, or first halves, are
 * built forwards and those of all <i>tails</i> backwards, and the table is the product of those two small matrices. Most reads
 * need few of its scores, so a head's line of the table is multiplied out only on demand.
 */
final class KmerTable {
    private static final TableKernel KERNEL = TableKernel.BEST;
    // A product of four such scores is still a normal float, and one of 32 a normal double.
    private static final float LEAST_SCORE = 0x1p-30f;
    // A position that adds less than this share to the best score of a line is not multiplied out.
    private static final float NEGLIGIBLE = 0.004f;

    /** By key, for the lines that are filled. The search sets a score to 0 once it has visited that key's words. */
    final float[] scores;
    /** For each head, at least the largest score of its line. */
    final float[] lineBounds;

    final int lineLength;

    private final KmerIndex.Cut cut;
    private final int tailBits;
    private final boolean[] filled;
    private float[] heads = {};
    private float[] tails = {};
    private float[] spare = {};
    // By position at the middle: the largest value of any tail, and the terms of the line that is being filled.
    private float[] largestTails = {};
    private int[] offsets = {};
    private float[] factors = {};
    private int first;
    private int last;
    private boolean bounds;

    KmerTable(KmerIndex index, KmerIndex.Cut cut) {
        this.cut = cut;
        this.scores = new float[index.keyCount(cut)];
        this.tailBits = (cut.end() - cut.middle()) * index.words.alphabet().bitsPerLetter();
        this.lineLength = 1 << tailBits;
        this.lineBounds = new float[scores.length / lineLength];
        this.filled = new boolean[lineBounds.length];
    }

    /** @param bounds whether no score may come out too low */
    void begin(ReadBand band, float[][] atStart, float[][] atEnd, boolean bounds) {
        this.bounds = bounds;
        int origin = band.first[cut.start()] - PAD;
        makeRoom(band.last[cut.end()] + PAD + 1 - origin);
        heads = half(band, atStart, cut.start(), 1, origin, heads);
        tails = half(band, atEnd, cut.end(), -1, origin, tails);
        first = band.first[cut.middle()] - origin;
        last = band.last[cut.middle()] - origin;

        for (int j = first; j <= last; j++) {
            largestTails[j] = KERNEL.largest(tails, j * lineLength, lineLength);
        }
        for (int j = first; j <= last; j++) {
            offsets[j - first] = j * lineBounds.length;
            factors[j - first] = largestTails[j];
        }
        KERNEL.sumRows(lineBounds, 0, heads, offsets, factors, last - first + 1, LEAST_SCORE, lineBounds.length);
        Arrays.fill(filled, false);
    }

    private void makeRoom(int positions) {
        if (offsets.length < positions) {
            int room = 2 * positions;
            heads = new float[room * lineLength];
            tails = new float[room * lineLength];
            spare = new float[room * lineLength];
            largestTails = new float[room];
            offsets = new int[room];
            factors = new float[room];
        }
    }

    /** One score, whether or not its line is filled. */
    float score(int key) {
        int head = key >>> tailBits;
        if (filled[head]) {
            return scores[key];
        }
        float sum = LEAST_SCORE;
        for (int j = first, tail = key & (lineLength - 1); j <= last; j++) {
            sum += heads[j * filled.length + head] * tails[j * lineLength + tail];
        }
        return sum;
    }

    void fill(int head) {
        if (filled[head]) {
            return;
        }
        filled[head] = true;
        float least = NEGLIGIBLE * lineBounds[head] * (bounds ? 0.125f : 1);
        float leftOut = 0;
        int terms = 0;
        for (int j = first; j <= last; j++) {
            offsets[terms] = j * lineLength;
            factors[terms] = heads[j * filled.length + head];
            float most = factors[terms] * largestTails[j];
            leftOut += most < least ? most : 0;
            terms += most < least ? 0 : 1;
        }
        lineBounds[head] = KERNEL.sumRows(
                scores,
                head * lineLength,
                tails,
                offsets,
                factors,
                terms,
                LEAST_SCORE + (bounds ? leftOut : 0),
                lineLength);
    }

    void fillAll() {
        for (int head = 0; head < filled.length; head++) {
            fill(head);
        }
    }

    /**
     * The rows at the middle for every half, by position and then by half. Each new letter becomes the highest digit.
     *
     * @param direction 1 from the k-mer's start, and -1 from its end
     * @return the buffer or the spare one, whichever holds them; the other is then the spare
     */
    private float[] half(ReadBand band, float[][] weights, int from, int direction, int origin, float[] buffer) {
        float[] out = buffer;
        int q = weights.length;
        int positions = band.last[cut.end()] + PAD + 1 - origin;
        Arrays.fill(spare, 0, positions * q, 0);
        for (int letter = 0; letter < q; letter++) {
            for (int cell = 0; cell < weights[letter].length; cell++) {
                spare[(band.first[from] - origin + cell) * q + letter] = weights[letter][cell];
            }
        }
        for (int k = from, halves = 1; k != cut.middle(); k += direction, halves *= q) {
            // Before the first letter each column belongs to one letter. Later, every letter follows every column.
            int columns = k == from ? q : halves;
            int first = band.first[k + direction];
            int last = band.last[k + direction];
            if (k + direction != cut.middle()) {
                // The next step reads zeros beyond the band.
                Arrays.fill(out, 0, (first - origin) * halves * q, 0);
                Arrays.fill(out, (last + 1 - origin) * halves * q, positions * halves * q, 0);
            }
            for (int letter = 0; letter < q; letter++) {
                float[] single = band.single[letter];
                float[] pair = band.pair[letter];
                for (int j = first; j <= last; j++) {
                    KERNEL.mixRows(
                            out,
                            ((j - origin) * q + letter) * halves,
                            spare,
                            (j - origin) * columns + (k == from ? letter : 0),
                            -direction * columns,
                            band.deletion,
                            single[PAD + (direction > 0 ? j - 1 : j)],
                            pair[PAD + (direction > 0 ? j - 2 : j)],
                            halves);
                }
            }
            float[] done = out;
            out = spare;
            spare = done;
        }
        float[] rows = spare;
        spare = out;
        return rows;
    }
}
