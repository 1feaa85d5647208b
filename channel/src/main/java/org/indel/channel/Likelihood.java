package org.indel.channel;

import java.util.Arrays;
import org.indel.channel.internal.Bits;

/**
 * P(y | x) for a fixed output y, by the textbook recursion. An instance serves one thread.
 *
 * <p>After some input bits, f[j] is the probability that they gave the first j bits of y. The next input bit b gives
 *
 * <pre>f'[j] = d·f[j] + P(y[j−1] | b)·f[j−1] + P(y[j−2] y[j−1] | b)·f[j−2].</pre>
 */
public final class Likelihood {
    // ResultRows begin with two zeros, so that f[j-2] always exists.
    private static final int PAD = 2;
    // Starting high doubles the range that lies below.
    private static final int START_EXPONENT = 1000;
    // Cells this small are dropped before they decay into subnormals, which are very slow.
    private static final double NEGLIGIBLE = 0x1p-940;
    private static final int ROWS_BETWEEN_FLUSHES = 8;
    // All that is dropped is nothing beside a result of this size.
    private static final double TRUSTED = 0x1p-840;

    private final int m;
    private final double deletion;
    private final double log2RarestEdit;
    private final double[][] single;
    private final double[][] pair;
    private final double[] row;

    Likelihood(InDelChannel channel, BitWord y) {
        m = y.length();
        deletion = channel.d();
        log2RarestEdit = Bits.log2(channel.rarestEditProbability());
        single = new double[2][PAD + m + 1];
        pair = new double[2][PAD + m + 1];
        row = new double[PAD + m + 1];
        double duplication = channel.probability(Edit.DUPLICATION);
        double complementary = channel.probability(Edit.COMPLEMENTARY_INSERTION);
        for (int j = 1; j <= m; j++) {
            single[y.bit(j - 1)][PAD + j] = channel.probability(Edit.NONE);
            if (j >= 2) {
                pair[y.bit(j - 2)][PAD + j] = y.bit(j - 1) == y.bit(j - 2) ? duplication : complementary;
            }
        }
    }

    /** log₂ P(y | x). It does not underflow at any length: negative infinity means that x cannot give y. */
    public double log2(BitWord x) {
        if (m > 2L * x.length()) {
            return Double.NEGATIVE_INFINITY;
        }
        fillRow(x);
        return row[PAD + m] >= TRUSTED || cannotUnderflow(x)
                ? log2OfCell(m)
                : wideRow(x).log2(PAD + m);
    }

    /** log₂ P(the first j bits of y | x), for each j from 0 to the length of y. */
    public double[] log2OfPrefixes(BitWord x) {
        double[] prefixes = new double[m + 1];
        if (cannotUnderflow(x)) {
            fillRow(x);
            Arrays.setAll(prefixes, this::log2OfCell);
        } else {
            WideRow wide = wideRow(x);
            Arrays.setAll(prefixes, j -> wide.log2(PAD + j));
        }
        return prefixes;
    }

    private void fillRow(BitWord x) {
        double[] f = row;
        Arrays.fill(f, 0);
        f[PAD] = Math.scalb(1.0, START_EXPONENT);
        for (int k = 0; k < x.length(); k++) {
            double[] one = single[x.bit(k)];
            double[] two = pair[x.bit(k)];
            for (int j = PAD + m; j >= PAD; j--) {
                f[j] = deletion * f[j] + one[j] * f[j - 1] + two[j] * f[j - 2];
            }
            if (k % ROWS_BETWEEN_FLUSHES == 0 && !cannotUnderflow(x)) {
                for (int j = PAD; j <= PAD + m; j++) {
                    f[j] = f[j] < NEGLIGIBLE ? 0 : f[j];
                }
            }
        }
    }

    private WideRow wideRow(BitWord x) {
        var wide = new WideRow(PAD + m + 1, PAD);
        for (int k = 0; k < x.length(); k++) {
            double[] one = single[x.bit(k)];
            double[] two = pair[x.bit(k)];
            for (int j = PAD + (int) Math.min(m, 2L * (k + 1)); j >= PAD; j--) {
                wide.update(j, deletion, one[j], two[j]);
            }
        }
        return wide;
    }

    private boolean cannotUnderflow(BitWord x) {
        return x.length() * log2RarestEdit > Double.MIN_EXPONENT - START_EXPONENT;
    }

    private double log2OfCell(int j) {
        int exponent = Math.getExponent(row[PAD + j]);
        return (exponent - START_EXPONENT) + Bits.log2(Math.scalb(row[PAD + j], -exponent));
    }
}
