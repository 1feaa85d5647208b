package org.indel.codec.internal.search;

import static org.indel.codec.internal.lattice.ReceivedWord.PAD;

import java.util.Arrays;
import java.util.List;
import org.indel.channel.internal.Bits;
import org.indel.codec.internal.lattice.Band;
import org.indel.codec.internal.lattice.EndWeights;
import org.indel.codec.internal.lattice.ReceivedWord;

/**
 * The weights with which the quick search scores k-mers. It runs the recursion for a random word, from the front and from the
 * back, and uses those rows to weigh where a k-mer starts and ends. A k-mer's score then says how much likelier the read is
 * if a random word has that k-mer. Different k-mers meet independent noise, so a word's scores multiply to about its
 * likelihood, relative to that of a random word.
 *
 * <p>The noise is not quite independent: one early edit shifts all later k-mers, and each of them would pay again for its
 * unlikely start. The weights of the starts are therefore flattened.
 */
final class MeanWeights implements CutWeights {
    // Flattening treats a start that is rarer than this as if it were this rare, so that its gain stays finite.
    private static final double RAREST_START = 1e-6;

    private final ReceivedWord y;
    private final Band band;
    private final ReceivedWord.FloatTable table;
    private final double flattening;
    private final int q;
    private final float repeat;
    private final float change;
    private final float[][][] starts;
    private final float[][][] ends;
    // Both passes divide the row of letter k by scales[k], which keeps the floats in range.
    private final float[] scales;
    private double log2Mean;

    MeanWeights(ReceivedWord y, Band band, KmerIndex index, double flattening) {
        this.flattening = flattening;
        this.y = y;
        this.band = band;
        this.table = y.floats();
        this.q = y.channel().alphabet().size();
        this.repeat = (float) index.gamma;
        this.change = (1 - repeat) / (q - 1);
        this.starts = new float[index.cuts.size()][][];
        this.ends = new float[index.cuts.size()][][];
        this.scales = new float[band.length()];
        forward(index.cuts, index.estimatingCuts);
        if (log2Mean > Double.NEGATIVE_INFINITY) {
            backward(index.cuts, index.estimatingCuts);
        }
    }

    @Override
    public float[][] atStart(int cut) {
        return starts[cut];
    }

    @Override
    public float[][] atEnd(int cut) {
        return ends[cut];
    }

    @Override
    public boolean areBounds() {
        return false;
    }

    /** log₂ of the mean ratio of a random word. If that is 0, there are no weights. */
    double log2Mean() {
        return log2Mean;
    }

    /** The start or end weights as the row after k input letters, with a copy for each letter of the alphabet. */
    private float[][] rowsAt(EndWeights ends, int k) {
        float[][] rows = new float[q][y.rowLength()];
        for (float[] row : rows) {
            for (int j = band.first(k); j <= band.last(k); j++) {
                row[PAD + j] = (float) ends.weight(j);
            }
        }
        return rows;
    }

    /** Row c is the weight of the output so far, given that the next letter is c. */
    private void forward(List<KmerIndex.Cut> cuts, int[] used) {
        float[][] rows = rowsAt(y.start(), 0);
        float[] total = new float[rows[0].length];
        double product = 1;
        for (int k = 0, next = 0; k < band.length(); k++) {
            if (next < used.length && k == cuts.get(used[next]).start()) {
                starts[used[next++]] = copy(rows, k, 1);
            }
            int from = PAD + band.first(k + 1);
            int to = PAD + band.last(k + 1);
            Arrays.fill(total, from, to + 1, 0);
            float sum = 0;
            for (int letter = 0; letter < q; letter++) {
                float[] row = rows[letter];
                float[] one = table.single()[letter];
                float[] two = table.pair()[letter];
                for (int j = to; j >= from; j--) {
                    row[j] = table.deletion() * row[j] + one[j] * row[j - 1] + two[j] * row[j - 2];
                    total[j] += row[j];
                }
                Arrays.fill(row, PAD + band.first(k), from, 0);
            }
            for (int j = from; j <= to; j++) {
                sum += k + 1 == band.length() ? total[j] * (float) y.end().weight(j - PAD) : total[j];
            }
            scales[k] = sum / q;
            product *= scales[k];
            if (product < 0x1p-500 || product > 0x1p500 || k + 1 == band.length()) {
                log2Mean += Bits.log2(product);
                product = 1;
            }
            if (scales[k] < Float.MIN_NORMAL) {
                log2Mean = Double.NEGATIVE_INFINITY;
                return;
            }
            mix(rows, total, from, to, 1 / scales[k]);
        }
    }

    /** Row c is the weight of the rest, given that the letter before it is c. */
    private void backward(List<KmerIndex.Cut> cuts, int[] used) {
        float[][] rows = rowsAt(y.end(), band.length());
        float[] total = new float[rows[0].length];
        for (int k = band.length(), next = used.length - 1; next >= 0; k--) {
            if (k == cuts.get(used[next]).end()) {
                double within = 1;
                for (int letter = cuts.get(used[next]).start(); letter < k; letter++) {
                    within *= scales[letter];
                }
                ends[used[next--]] = copy(rows, k, (float) (1 / within));
            }
            int from = PAD + band.first(k - 1);
            int to = PAD + band.last(k - 1);
            Arrays.fill(total, from, to + 1, 0);
            for (int letter = 0; letter < q; letter++) {
                float[] row = rows[letter];
                float[] one = table.single()[letter];
                float[] two = table.pair()[letter];
                for (int j = from; j <= to; j++) {
                    row[j] = table.deletion() * row[j] + one[j + 1] * row[j + 1] + two[j + 2] * row[j + 2];
                    total[j] += row[j];
                }
                Arrays.fill(row, to + 1, PAD + band.last(k) + 1, 0);
            }
            if (next + 1 < used.length && cuts.get(used[next + 1]).start() == k - 1) {
                flatten(starts[used[next + 1]], rows, from);
            }
            mix(rows, total, from, to, 1 / scales[k - 1]);
        }
    }

    /**
     * Moves weight to a k-mer's unlikely starts, and keeps the mean of its scores.
     *
     * @param rest by the k-mer's first letter, the weight of the output from each start on; the first start is at {@code from}
     */
    private void flatten(float[][] start, float[][] rest, int from) {
        double[] shares = new double[start[0].length];
        double sum = Double.MIN_NORMAL;
        for (int cell = 0; cell < shares.length; cell++) {
            for (int letter = 0; letter < q; letter++) {
                shares[cell] += Math.abs((double) start[letter][cell] * rest[letter][from + cell]);
            }
            sum += shares[cell];
        }
        double[] gains = new double[shares.length];
        double meanGain = 0;
        for (int cell = 0; cell < shares.length; cell++) {
            gains[cell] = Math.pow(shares[cell] / sum + RAREST_START, -flattening);
            meanGain += shares[cell] / sum * gains[cell];
        }
        for (float[] row : start) {
            for (int cell = 0; cell < row.length; cell++) {
                row[cell] *= (float) (gains[cell] / Math.max(1, meanGain));
            }
        }
    }

    /** Draws the next letter of a random word, which repeats its neighbour or changes. That law is the same in both directions. */
    private void mix(float[][] rows, float[] total, int from, int to, float factor) {
        float own = factor * (repeat - change);
        float all = factor * change;
        for (float[] row : rows) {
            for (int j = from; j <= to; j++) {
                row[j] = own * row[j] + (all * total[j] + TableKernel.FLOOR);
            }
        }
    }

    private float[][] copy(float[][] rows, int k, float factor) {
        float[][] copy = new float[q][band.last(k) - band.first(k) + 1];
        for (int letter = 0; letter < q; letter++) {
            for (int cell = 0; cell < copy[letter].length; cell++) {
                copy[letter][cell] = Math.abs(factor * rows[letter][PAD + band.first(k) + cell]);
            }
        }
        return copy;
    }
}
