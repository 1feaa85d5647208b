package org.indel.analysis.internal.band;

import java.util.Arrays;
import org.indel.analysis.internal.Cascade;
import org.indel.channel.BitWord;
import org.indel.channel.Edit;
import org.indel.channel.InDelChannel;
import org.indel.channel.MarkovSource;
import org.indel.channel.internal.Bits;

/**
 * One channel output y of a Markov input, ready for the banded recursions.
 *
 * <p>Every probability here is divided by Q(y), the probability that the output of an endless input begins with y. That
 * turns a row into a posterior over positions, which peaks at the true alignment and so stays within a double's range.
 */
public final class Received {
    /** Rows start with two zeros, so that position j − 2 always exists. */
    static final int PAD = 2;

    private static final int ROWS_BETWEEN_RESCALING = 64;
    private static final double NEGLIGIBLE = 0x1p-400;

    private final double deletion;
    private final int m;
    private final double[][] single;
    private final double[][] pair;
    private final BandKernel kernel;
    private final double[] row;
    private final double log2Scale;

    public Received(InDelChannel channel, MarkovSource source, BitWord y, BandKernel kernel) {
        this.deletion = channel.d();
        this.m = y.length();
        this.kernel = kernel;
        this.row = newRow();
        this.single = new double[][] {newRow(), newRow()};
        this.pair = new double[][] {newRow(), newRow()};
        this.log2Scale = weigh(channel, Cascade.of(channel, source.gamma()), y);
    }

    /** log₂ Q(y). */
    public double log2Scale() {
        return log2Scale;
    }

    /**
     * Fills in the weights, and returns log₂ Q(y). The output is a Markov(q) word with insertions, so a forward pass needs
     * two states: the last bit was inserted, or it was not.
     */
    private double weigh(InDelChannel channel, Cascade cascade, BitWord y) {
        double kept = channel.probability(Edit.NONE);
        double[] repeatOrChange = {cascade.q(), 1 - cascade.q()};
        double[] insertedKind = {channel.alpha(), 1 - channel.alpha()};
        double inserted = 0;
        double original = 1;
        double previousGain = 2;
        double product = 1;
        double log2Product = 0;
        for (int j = 0, last = 0, beforeLast = 0; j < m; j++) {
            int bit = y.bit(j);
            double gain = 2;
            if (j > 0) {
                double nowInserted = original * cascade.i() * insertedKind[bit ^ last];
                double nowOriginal = original * (1 - cascade.i()) * repeatOrChange[bit ^ last]
                        + inserted * repeatOrChange[bit ^ beforeLast];
                gain = 1 / (nowInserted + nowOriginal);
                inserted = nowInserted * gain;
                original = nowOriginal * gain;
                pair[last][PAD + j + 1] = channel.i() * insertedKind[bit ^ last] * gain * previousGain;
            }
            single[bit][PAD + j + 1] = kept * gain;
            previousGain = gain;
            beforeLast = last;
            last = bit;
            product *= gain;
            if (product > 1 / NEGLIGIBLE) {
                log2Product += Bits.log2(product);
                product = 1;
            }
        }
        return -(log2Product + Bits.log2(product));
    }

    /** log₂ (P(y | x)/Q(y)), over the alignments within the band. */
    public double log2Likelihood(BitWord x, Band band) {
        Arrays.fill(row, 0);
        row[PAD] = 1;
        long exponent = 0;
        for (int k = 1; k <= x.length(); k++) {
            step(row, x.bit(k - 1), band, k);
            if (k % ROWS_BETWEEN_RESCALING == 0) {
                exponent += rescale(PAD + band.start(k), band.width());
            }
        }
        return exponent + Bits.log2(row[PAD + m]);
    }

    /** Takes a row over input bit k, counted from 1, and clears what the band has left behind. */
    void step(double[] cells, int bit, Band band, int k) {
        int from = PAD + band.start(k);
        kernel.step(cells, deletion, single[bit], pair[bit], from, band.width());
        cells[from - 1] = 0;
        cells[from - 2] = 0;
    }

    // Flushing the tiny cells keeps them from decaying into subnormals, which are very slow.
    private int rescale(int from, int count) {
        double sum = 0;
        for (int j = from; j < from + count; j++) {
            sum += row[j];
        }
        int exponent = Math.getExponent(sum);
        double scale = Math.scalb(1.0, -exponent);
        for (int j = from; j < from + count; j++) {
            row[j] = row[j] * scale < NEGLIGIBLE ? 0 : row[j] * scale;
        }
        return exponent;
    }

    /** The weight of a bit's giving the {@code length} output bits that end at position j. */
    double weight(int bit, int length, int j) {
        return length == 0 ? deletion : (length == 1 ? single : pair)[bit][PAD + j];
    }

    double[] newRow() {
        return new double[PAD + m + 1 + BandKernel.BLOCK];
    }

    int length() {
        return m;
    }

    BandKernel kernel() {
        return kernel;
    }
}
