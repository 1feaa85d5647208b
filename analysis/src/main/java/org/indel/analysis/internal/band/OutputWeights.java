package org.indel.analysis.internal.band;

import org.indel.channel.Word;
import org.indel.channel.internal.Bits;
import org.indel.codec.internal.lattice.Band;
import org.indel.codec.internal.lattice.ReceivedWord;
import org.indel.codec.internal.lattice.Recursion;
import org.indel.codec.internal.lattice.RowKernel;

/**
 * One output y of a source on a channel, ready for the banded recursions.
 *
 * <p>Every probability here is divided by Q(y), the probability that the output of an endless input begins with y. That
 * turns a row into a posterior over positions, which peaks at the true alignment and so stays within a double's range.
 */
public final class OutputWeights {
    private static final double LARGEST_PRODUCT = 0x1p400;

    final JointLaw law;
    final RowKernel kernel;
    final ReceivedWord word;
    final Recursion recursion;
    private final double log2Scale;

    public OutputWeights(JointLaw law, Word y, RowKernel kernel) {
        int[] letters = y.letters();
        double[] gains = law.output().inverseConditionals(letters);
        this.law = law;
        this.kernel = kernel;
        this.word = ReceivedWord.closed(law.channel(), letters).withGains(gains);
        this.recursion = new Recursion(word, kernel);
        this.log2Scale = -log2Product(gains);
    }

    private static double log2Product(double[] factors) {
        double product = 1;
        double log2Product = 0;
        for (double factor : factors) {
            product *= factor;
            if (product > LARGEST_PRODUCT) {
                log2Product += Bits.log2(product);
                product = 1;
            }
        }
        return log2Product + Bits.log2(product);
    }

    /** log₂ Q(y). */
    public double log2Scale() {
        return log2Scale;
    }

    /** log₂ (P(y | x)/Q(y)), over the alignments within the band. */
    public double log2Likelihood(Word x, Band band) {
        return recursion.log2Weight(x, band);
    }

    /** See {@link Recursion#log2PrefixWeights}. */
    public double[] log2PrefixWeights(Word x, Band band) {
        return recursion.log2PrefixWeights(x, band);
    }
}
