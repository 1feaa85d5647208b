package org.indel.codec.internal.tree;

import com.google.common.primitives.Doubles;
import org.indel.channel.InDelChannel;
import org.indel.channel.MarkovSource;
import org.indel.channel.Word;
import org.indel.channel.internal.Bits;
import org.indel.codec.internal.OutputLength;
import org.indel.codec.internal.lattice.ReceivedWord;

/**
 * A received word as the list decoder sees it from one end. Each letter's gain is 1 over its probability given the letters
 * before it, so that the rows of random prefixes keep a mean of 1, and the true one grows at the information rate.
 */
final class Frame {
    // A floor on the variance of the remaining length, so that its normal law rules out nothing near the end.
    private static final double LEAST_VARIANCE = 1;

    final int m;
    final ReceivedWord.FloatTable weights;
    /** The most letters that one input letter gives. */
    final int mostOutputs;

    private final int n;
    private final double drift;
    private final double variance;
    // By the last input letter and then by j: how much likelier that letter makes y[j] than the letters before y[j] do.
    private final float[][] nextLetter;

    /** @param gainsFromTheFront for each letter of y, the inverse of its probability given those before it */
    Frame(InDelChannel channel, OrientedTree walk, Word received, double[] gainsFromTheFront) {
        Tree tree = walk.tree;
        ReceivedWord forward = ReceivedWord.closed(channel, received.letters());
        ReceivedWord oriented = walk.backward ? forward.reversed() : forward;
        int[] y = oriented.letters();
        double[] gains = gainsFromTheFront.clone();
        if (walk.backward && y.length > 0) {
            // The forward probabilities are reused in reverse. That is approximate, and only steers the search.
            Doubles.reverse(gains, 1, y.length);
        }
        int q = channel.alphabet().size();
        this.n = tree.n();
        this.m = y.length;
        this.weights = oriented.withGains(gains).floats();
        this.mostOutputs = OutputLength.longest(channel);
        this.drift = OutputLength.mean(channel);
        this.variance = OutputLength.variance(channel);
        this.nextLetter = new float[q][m + 1];

        double same = sameLetterNext(channel, tree.source());
        for (int letter = 0; letter < q; letter++) {
            for (int j = 0; j < m; j++) {
                nextLetter[letter][j] =
                        ReceivedWord.toFloat((y[j] == q ? 1 : y[j] == letter ? same : (1 - same) / (q - 1)) * gains[j]);
            }
            nextLetter[letter][m] = 1;
        }
    }

    /** Roughly, the probability that the next output letter is the last input letter. It only steers the search. */
    private static double sameLetterNext(InDelChannel channel, MarkovSource source) {
        double q = channel.alphabet().size();
        double memory = (q * (1 - 1 / source.meanRunLength()) - 1) / (q - 1);
        double surviving = memory * (1 - channel.d()) / (1 - channel.d() * memory) * (1 - channel.sub() * q / (q - 1));
        return Doubles.constrainToRange(1 / q + (1 - 1 / q) * surviving, 0.02, 0.98);
    }

    /**
     * Fills in, for each last letter, about how likely the rest of the source is to give the rest of y from each position: by
     * the next letter, and by a normal law for the length. After the last letter only the end of y is possible.
     *
     * @return log₂ of the factor that these weights lack
     */
    double weighRest(int t, int first, int count, float[][] rest) {
        double spread = 2 * (variance * (n - t) + LEAST_VARIANCE);
        double expected = m - drift * (n - t);
        double nearest = Doubles.constrainToRange(expected, first, first + count - 1) - expected;
        double from = first - expected;
        // Neighbouring values of a normal law differ by a ratio that itself changes by a constant ratio.
        double length = StrictMath.exp(Math.max(-600, (nearest * nearest - from * from) / spread));
        double ratio = StrictMath.exp(Math.min(600, -(2 * from + 1) / spread));
        double change = StrictMath.exp(-2 / spread);
        for (int cell = 0, j = first; cell < count; cell++, j++, length *= ratio, ratio *= change) {
            float factor =
                    j > m || (t == n && j < m) ? 0 : t == n ? 1 : (float) Doubles.constrainToRange(length, 0x1p-30, 1);
            for (int letter = 0; letter < rest.length; letter++) {
                rest[letter][cell] = factor * nextLetter[letter][Math.min(j, m)];
            }
        }
        return (-nearest * nearest / spread - StrictMath.log(spread) / 2) / Bits.LN_2;
    }
}
