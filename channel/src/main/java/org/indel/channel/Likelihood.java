package org.indel.channel;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.indel.channel.internal.Bits;

/**
 * P(y | x) for a fixed output y, by the textbook recursion. An instance serves one thread.
 *
 * <p>After some input letters, f[j] is the probability that they gave the first j letters of y. The next letter b gives
 *
 * <pre>f'[j] = d·f[j] + P(y[j−1] | b)·f[j−1] + P(y[j−2] y[j−1] | b)·f[j−2].</pre>
 */
public final class Likelihood {
    // Rows begin with two zeros, so that f[j-2] always exists.
    private static final int PAD = 2;
    // Probabilities only fall, so starting at 2^1000 and not at 1 lets them fall twice as far before they underflow.
    private static final int START_EXPONENT = 1000;
    // Cells this small are dropped before they decay into subnormals, which are very slow.
    private static final double NEGLIGIBLE = 0x1p-940;
    private static final int ROWS_BETWEEN_FLUSHES = 8;
    // A result of at least this size dwarfs all the cells that were dropped. A smaller one is computed again in a
    // WideRow.
    private static final double TRUSTED = 0x1p-840;

    private final InDelChannel channel;
    private final int m;
    private final double deletion;
    private final double log2RarestEdit;
    private final double[][] single;
    private final double[][] pair;
    private final double[] row;
    private final int[] letters;

    Likelihood(InDelChannel channel, Word y) {
        channel.checkOutput(y);
        this.channel = channel;
        m = y.length();
        deletion = channel.d();
        log2RarestEdit = Bits.log2(channel.rarestEditProbability());
        single = new double[channel.alphabet().size()][PAD + m + 1];
        pair = new double[single.length][PAD + m + 1];
        row = new double[PAD + m + 1];
        letters = y.letters();
        for (int sent = 0; sent < single.length; sent++) {
            for (int j = 1; j <= m; j++) {
                single[sent][PAD + j] = channel.probability(sent, letters[j - 1]);
                pair[sent][PAD + j] = j < 2 ? 0 : channel.probability(sent, letters[j - 2], letters[j - 1]);
            }
        }
    }

    /** log₂ P(y | x). It does not underflow at any length: negative infinity means that x cannot give y. */
    public double log2(Word x) {
        channel.checkSendable(x);
        if (m > 2L * x.length()) {
            return Double.NEGATIVE_INFINITY;
        }
        fillRow(x, false);
        return row[PAD + m] >= TRUSTED || cannotUnderflow(x)
                ? log2OfCell(m)
                : wideRow(x, false).log2(PAD + m);
    }

    /** {@link #log2(Word)}, for bits. */
    public double log2(BitWord x) {
        return log2((Word) x);
    }

    /** log₂ P(the first j letters of y | x), for each j from 0 to the length of y. */
    public double[] log2OfPrefixes(Word x) {
        channel.checkSendable(x);
        double[] prefixes = new double[m + 1];
        if (cannotUnderflow(x)) {
            fillRow(x, false);
            Arrays.setAll(prefixes, this::log2OfCell);
        } else {
            WideRow wide = wideRow(x, false);
            Arrays.setAll(prefixes, j -> wide.log2(PAD + j));
        }
        return prefixes;
    }

    /** {@link #log2OfPrefixes(Word)}, for bits. */
    public double[] log2OfPrefixes(BitWord x) {
        return log2OfPrefixes((Word) x);
    }

    /**
     * For a read y that starts with the output of x, log₂ of its probability over that of as many uniform letters. The
     * read may stop before that output ends, or run on into uniform letters.
     */
    public double log2OpenEndedRatio(Word x) {
        channel.checkSendable(x);
        fillRow(x, true);
        double ratio = log2SumAgainstUniform(this::log2OfCell);
        if (cannotUnderflow(x)
                || ratio - m * channel.alphabet().bitsPerLetter() >= Math.getExponent(TRUSTED) - START_EXPONENT) {
            return ratio;
        }
        WideRow wide = wideRow(x, true);
        return log2SumAgainstUniform(j -> wide.log2(PAD + j));
    }

    private double log2SumAgainstUniform(IntToDoubleFunction log2OfPrefix) {
        double[] terms = new double[m + 1];
        for (int j = 0, bits = 0; j <= m; j++) {
            bits += j == 0 || letters[j - 1] == channel.alphabet().size()
                    ? 0
                    : channel.alphabet().bitsPerLetter();
            terms[j] = log2OfPrefix.applyAsDouble(j) + bits;
        }
        return Bits.log2Sum(terms);
    }

    /** The probability that a letter's output starts with the last letter of y, and goes past it. */
    private double overshoot(int sent) {
        return m == 0
                ? 0
                : channel.probability(sent, letters[m - 1], channel.alphabet().size());
    }

    /** Runs the recursion over x. If {@code open}, the last cell counts every output that starts with y, not only y. */
    private void fillRow(Word x, boolean open) {
        double[] f = row;
        Arrays.fill(f, 0);
        f[PAD] = Math.scalb(1.0, START_EXPONENT);
        for (int k = 0; k < x.length(); k++) {
            int sent = x.letter(k);
            double[] one = single[sent];
            double[] two = pair[sent];
            double beyond = open ? (1 - deletion) * f[PAD + m] + overshoot(sent) * f[PAD + m - 1] : 0;
            for (int j = PAD + m; j >= PAD; j--) {
                f[j] = deletion * f[j] + one[j] * f[j - 1] + two[j] * f[j - 2];
            }
            if (open) {
                f[PAD + m] += beyond;
            }
            if (k % ROWS_BETWEEN_FLUSHES == 0 && !cannotUnderflow(x)) {
                for (int j = PAD; j <= PAD + m; j++) {
                    f[j] = f[j] < NEGLIGIBLE ? 0 : f[j];
                }
            }
        }
    }

    private WideRow wideRow(Word x, boolean open) {
        var wide = new WideRow(PAD + m + 1, PAD);
        for (int k = 0; k < x.length(); k++) {
            double[] one = single[x.letter(k)];
            double[] two = pair[x.letter(k)];
            for (int j = PAD + (int) Math.min(m, 2L * (k + 1)); j >= PAD; j--) {
                boolean last = open && j == PAD + m;
                wide.update(j, last ? 1 : deletion, one[j] + (last ? overshoot(x.letter(k)) : 0), two[j]);
            }
        }
        return wide;
    }

    private boolean cannotUnderflow(Word x) {
        return x.length() * log2RarestEdit > Double.MIN_EXPONENT - START_EXPONENT;
    }

    private double log2OfCell(int j) {
        int exponent = Math.getExponent(row[PAD + j]);
        return (exponent - START_EXPONENT) + Bits.log2(Math.scalb(row[PAD + j], -exponent));
    }
}
