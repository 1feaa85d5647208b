package org.indel.analysis.internal.pairs;

import org.apache.commons.rng.UniformRandomProvider;

/** Weights that are not negative, and are drawn from too seldom to pay for a sampler's tables. */
public final class Weights {
    private Weights() {}

    public static double sum(double... weights) {
        double sum = 0;
        for (double weight : weights) {
            sum += weight;
        }
        return sum;
    }

    /** An index, in proportion to its weight. */
    public static int draw(UniformRandomProvider random, double... weights) {
        double left = random.nextDouble() * sum(weights);
        int drawn = 0;
        for (int index = 0; index < weights.length && left >= 0; index++) {
            drawn = weights[index] > 0 ? index : drawn;
            left -= weights[index];
        }
        return drawn;
    }
}
