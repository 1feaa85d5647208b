package org.indel.analysis.internal.band;

import java.util.Arrays;
import org.indel.channel.InDelChannel;
import org.indel.channel.Word;
import org.indel.channel.internal.Bits;

/**
 * The channel's table laid out along one output y, as the weights of the banded recursions.
 *
 * <p>Every probability here is divided by Q(y), the probability that the output of an endless input begins with y. That
 * turns a row into a posterior over positions, which peaks at the true alignment and so stays within a double's range.
 */
public final class OutputWeights {
    /** Rows start with two zeros, so that position j − 2 always exists. */
    static final int PAD = 2;

    private static final int ROWS_BETWEEN_RESCALING = 64;
    private static final double NEGLIGIBLE = 0x1p-400;

    private final JointLaw law;
    private final double deletion;
    private final int m;
    private final double[][] single;
    private final double[][] pair;
    private final BandKernel kernel;
    private final double[] row;
    private final double log2Scale;

    public OutputWeights(JointLaw law, Word y, BandKernel kernel) {
        this.law = law;
        this.deletion = law.channel().d();
        this.m = y.length();
        this.kernel = kernel;
        this.row = newRow();
        this.single = new double[law.channel().alphabet().size()][row.length];
        this.pair = new double[single.length][row.length];
        this.log2Scale = weigh(y.letters());
    }

    /** log₂ Q(y). */
    public double log2Scale() {
        return log2Scale;
    }

    /** Fills in the weights, and returns log₂ Q(y). */
    private double weigh(int[] y) {
        InDelChannel channel = law.channel();
        double[] gains = law.output().inverseConditionals(y);
        for (int sent = 0; sent < single.length; sent++) {
            for (int j = 0; j < m; j++) {
                single[sent][PAD + j + 1] = channel.probability(sent, y[j]) * gains[j];
                pair[sent][PAD + j + 1] =
                        j == 0 ? 0 : channel.probability(sent, y[j - 1], y[j]) * gains[j] * gains[j - 1];
            }
        }
        double product = 1;
        double log2Product = 0;
        for (double gain : gains) {
            product *= gain;
            if (product > 1 / NEGLIGIBLE) {
                log2Product += Bits.log2(product);
                product = 1;
            }
        }
        return -(log2Product + Bits.log2(product));
    }

    /** log₂ (P(y | x)/Q(y)), over the alignments within the band. */
    public double log2Likelihood(Word x, Band band) {
        Arrays.fill(row, 0);
        row[PAD] = 1;
        long exponent = 0;
        for (int k = 1; k <= x.length(); k++) {
            step(row, x.letter(k - 1), band, k);
            if (k % ROWS_BETWEEN_RESCALING == 0) {
                exponent += rescale(PAD + band.start(k), band.width());
            }
        }
        return exponent + Bits.log2(row[PAD + m]);
    }

    /** For each k from 0, log₂ of the weight of the first k letters of x: their likelihood over Q, summed over where their output ends. */
    public double[] log2PrefixWeights(Word x, Band band) {
        Arrays.fill(row, 0);
        row[PAD] = 1;
        double[] weights = new double[x.length() + 1];
        long exponent = 0;
        for (int k = 1; k <= x.length(); k++) {
            step(row, x.letter(k - 1), band, k);
            weights[k] = exponent + Bits.log2(sum(PAD + band.start(k), band.width()));
            exponent += k % ROWS_BETWEEN_RESCALING == 0 ? rescale(PAD + band.start(k), band.width()) : 0;
        }
        return weights;
    }

    private double sum(int from, int count) {
        double sum = 0;
        for (int j = from; j < from + count; j++) {
            sum += row[j];
        }
        return sum;
    }

    /** Takes a row over input letter k, counted from 1, and clears what the band has left behind. */
    void step(double[] cells, int letter, Band band, int k) {
        int from = PAD + band.start(k);
        kernel.step(cells, deletion, single[letter], pair[letter], from, band.width());
        cells[from - 1] = 0;
        cells[from - 2] = 0;
    }

    // Flushing the tiny cells keeps them from decaying into subnormals, which are very slow.
    private int rescale(int from, int count) {
        int exponent = Math.getExponent(sum(from, count));
        double scale = Math.scalb(1.0, -exponent);
        for (int j = from; j < from + count; j++) {
            row[j] = row[j] * scale < NEGLIGIBLE ? 0 : row[j] * scale;
        }
        return exponent;
    }

    /** The weight of a letter's giving the {@code length} output letters that end at position j. */
    double weight(int letter, int length, int j) {
        return length == 0 ? deletion : (length == 1 ? single : pair)[letter][PAD + j];
    }

    double[] newRow() {
        return new double[PAD + m + 1 + BandKernel.BLOCK];
    }

    JointLaw law() {
        return law;
    }

    int length() {
        return m;
    }

    BandKernel kernel() {
        return kernel;
    }
}
