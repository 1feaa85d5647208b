package org.indel.analysis.internal.design;

import org.apache.commons.rng.UniformRandomProvider;

/** What the searches share. They use {@code StrictMath}, since one different last bit would send a search elsewhere. */
final class Cooling {
    private Cooling() {}

    /** The value that lies this share of the way from the first to the last, on a logarithmic scale. */
    static double between(double first, double last, double share) {
        return first * StrictMath.pow(last / first, share);
    }

    /** How much worse a move may be and still be taken, by Metropolis's rule. */
    static double tolerance(double temperature, UniformRandomProvider random) {
        return -temperature * StrictMath.log(1 - random.nextDouble());
    }
}
