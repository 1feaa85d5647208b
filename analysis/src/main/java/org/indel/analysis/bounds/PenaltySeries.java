package org.indel.analysis.bounds;

import org.eclipse.collections.impl.list.mutable.primitive.DoubleArrayList;
import org.indel.channel.internal.Bits;

/** The sums in the paper's Φ, Γ and Π, in forms that are fast and are defined for every α. */
final class PenaltySeries {
    private PenaltySeries() {}

    /**
     * Φ's sum, over t = z + r. For independent binomials A and B, the mean entropy of A given A + B is H(A) + H(B) −
     * H(A + B), and that replaces the two inner sums.
     */
    static PowerSeries deletion(RunLengthChannel deletions) {
        double[] shorter = {0};
        return new PowerSeries(t -> {
            double coefficient = 2 * shorter[0] - (t - 1) * deletions.noiseEntropy(t);
            shorter[0] += deletions.noiseEntropy(t);
            return coefficient;
        });
    }

    /**
     * The sum in Π if I is decoded, and else the sum in Γ. A run of k₁ bits grows by k₂ either by duplications alone, or by
     * one fewer after a complementary insertion just before it. The paper's bracket is the sum of those two probabilities.
     */
    static PowerSeries insertion(double i, double alpha, boolean decodesI) {
        var duplications = new Convolution(1 - i, i * alpha, 0);
        var log2Factorials = DoubleArrayList.newListWith(0);
        return new PowerSeries(k1 -> {
            duplications.step();
            log2Factorials.add(log2Factorials.getLast() + Bits.log2(k1));
            double sum = 0;
            for (int k2 = Math.max(1, duplications.first()); k2 <= Math.min(k1, duplications.last() + 1); k2++) {
                double alone = (1 - i) * duplications.get(k2);
                double afterComplement = i * (1 - alpha) * duplications.get(k2 - 1);
                sum += BoundTerms.splitEntropy(alone, afterComplement);
                if (decodesI) {
                    sum += alone * log2Binomial(log2Factorials, k1, k2)
                            + afterComplement * log2Binomial(log2Factorials, k1, k2 - 1);
                }
            }
            return sum;
        });
    }

    private static double log2Binomial(DoubleArrayList log2Factorials, int n, int k) {
        return log2Factorials.get(n) - log2Factorials.get(k) - log2Factorials.get(n - k);
    }
}
