package org.indel.codec.internal;

import org.apache.commons.numbers.combinatorics.LogBinomialCoefficient;
import org.indel.channel.internal.Bits;

/** Binomial coefficients too large for a double. */
public final class Binomials {
    private Binomials() {}

    public static double log2(int n, int k) {
        return LogBinomialCoefficient.value(n, k) / Bits.LN_2;
    }
}
