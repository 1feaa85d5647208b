package org.indel.codec.internal.scoring;

import java.util.Arrays;
import org.indel.channel.Alignment;
import org.indel.channel.BitWord;
import org.indel.channel.InDelChannel;
import org.indel.channel.Likelihood;
import org.indel.channel.Word;
import org.indel.channel.internal.Bits;
import org.indel.codec.internal.OutputLength;

/**
 * P(y | x) for words so short that nothing can underflow. It gives the same bits as {@link Likelihood}, whose arithmetic it
 * repeats, but skips the cells that cannot matter, takes two letters in each pass, and allocates no tables.
 */
final class ShortLikelihood implements PairScorer {
    private static final int START_EXPONENT = 1000;

    private final InDelChannel channel;
    private final int mostOutputs;
    private final double[][] singleByLetter;
    private final double[][] pairByLetters;

    // For the current y, by input letter and then by j: the probabilities of the one and of the two letters that end at
    // j.
    private final double[][] single;
    private final double[][] pair;
    private final double[] row;
    private Word output = BitWord.EMPTY;

    /** For x of n letters, and y of at most twice as many. */
    ShortLikelihood(InDelChannel channel, int n) {
        int q = channel.alphabet().size();
        this.channel = channel;
        this.mostOutputs = OutputLength.longest(channel);
        this.singleByLetter = new double[q][q + 1];
        this.pairByLetters = new double[q][(q + 1) * (q + 1)];
        for (int sent = 0; sent < q; sent++) {
            for (int first = 0; first <= q; first++) {
                singleByLetter[sent][first] = channel.probability(sent, first);
                for (int second = 0; second <= q; second++) {
                    pairByLetters[sent][first * (q + 1) + second] = channel.probability(sent, first, second);
                }
            }
        }
        this.single = new double[q][2 * n + 1];
        this.pair = new double[q][2 * n + 1];
        this.row = new double[2 * n + 1];
    }

    static boolean suits(InDelChannel channel, int n) {
        return n * Bits.log2(channel.rarestEditProbability()) > Double.MIN_EXPONENT - START_EXPONENT;
    }

    @Override
    @SuppressWarnings("ReferenceEquality") // An equal word would only be laid out again.
    public double log2Metric(Word x, Word y) {
        if (y != output) {
            layOut(y);
        }
        int n = x.length();
        int m = y.length();
        Arrays.fill(row, 0, m + 1, 0);
        row[0] = Math.scalb(1.0, START_EXPONENT);
        if (n % 2 == 1) {
            takeFirstLetter(x.letter(0), m);
        }
        for (int k = n % 2; k < n; k += 2) {
            takeTwoLetters(
                    x.letter(k),
                    x.letter(k + 1),
                    Math.max(0, m - mostOutputs * (n - k)),
                    Math.min(m, mostOutputs * (k + 2)));
        }
        int exponent = Math.getExponent(row[m]);
        return (exponent - START_EXPONENT) + Bits.log2(Math.scalb(row[m], -exponent));
    }

    private void layOut(Word y) {
        output = y;
        int radix = single.length + 1;
        int[] letters = y.letters();
        for (int sent = 0; sent < single.length; sent++) {
            double[] alone = singleByLetter[sent];
            double[] both = pairByLetters[sent];
            double[] one = single[sent];
            double[] two = pair[sent];
            for (int j = 1, before = 0; j <= letters.length; before = letters[j++ - 1]) {
                one[j] = alone[letters[j - 1]];
                two[j] = both[before * radix + letters[j - 1]];
            }
        }
    }

    private void takeFirstLetter(int letter, int m) {
        for (int j = 1; j <= Math.min(m, 2); j++) {
            row[j] = (j == 1 ? single : pair)[letter][j] * row[0];
        }
        row[0] *= channel.d();
    }

    /** Cells before the first count as 0. That spoils only cells from which the end of y is out of reach. */
    private void takeTwoLetters(int letter, int nextLetter, int first, int last) {
        double deletion = channel.d();
        double[] f = row;
        double[] one = single[letter];
        double[] two = pair[letter];
        double[] nextOne = single[nextLetter];
        double[] nextTwo = pair[nextLetter];
        double old1 = 0;
        double old2 = 0;
        double middle1 = 0;
        double middle2 = 0;
        for (int j = first; j <= last; j++) {
            double old = f[j];
            double middle = deletion * old + one[j] * old1 + two[j] * old2;
            f[j] = deletion * middle + nextOne[j] * middle1 + nextTwo[j] * middle2;
            old2 = old1;
            old1 = old;
            middle2 = middle1;
            middle1 = middle;
        }
    }

    @Override
    public double log2MetricAt(Alignment cut) {
        return log2Metric(cut.x(), cut.y());
    }
}
