package org.indel.channel.internal;

import com.google.common.primitives.Doubles;

/** Logarithms and entropies to base 2. */
public final class Bits {
    public static final double LN_2 = Math.log(2);

    private Bits() {}

    /** log₂ x, which is exact where x is a power of two. */
    public static double log2(double x) {
        int exponent = x >= Double.MIN_NORMAL && x < Double.POSITIVE_INFINITY ? Math.getExponent(x * 1.5) : 0;
        return exponent + Math.log(Math.scalb(x, -exponent)) / LN_2;
    }

    public static double exp2(double x) {
        return Math.pow(2, x);
    }

    /** log₂(pⁿ) from log₂ p, with 0⁰ = 1. */
    public static double log2Power(double log2P, long n) {
        return n == 0 ? 0 : n * log2P;
    }

    /** log₂(2ᵃ + 2ᵇ). */
    public static double log2Sum(double a, double b) {
        double larger = Math.max(a, b);
        return larger == Double.NEGATIVE_INFINITY ? larger : larger + Math.log1p(exp2(Math.min(a, b) - larger)) / LN_2;
    }

    /** −p·log₂ p, and 0 at p = 0. */
    public static double entropyTerm(double p) {
        return p > 0 ? -p * Math.log(p) / LN_2 : 0;
    }

    /** h(p), the entropy of a coin that shows heads with probability p. */
    public static double binaryEntropy(double p) {
        return entropyTerm(p) + entropyTerm(1 - p);
    }

    /** log₂ of the sum of 2 to each of these powers. */
    public static double log2Sum(double[] terms) {
        double largest = terms.length == 0 ? Double.NEGATIVE_INFINITY : Doubles.max(terms);
        double sum = 0;
        for (double term : terms) {
            // Smaller terms would vanish in the sum's rounding.
            sum += term > largest - Double.SIZE ? Math.exp(LN_2 * (term - largest)) : 0;
        }
        return largest + log2(sum);
    }

    /** log₂(2ᵃ − 2ᵇ), and negative infinity unless a is the larger. */
    public static double log2Difference(double a, double b) {
        return b == Double.NEGATIVE_INFINITY ? a : b + log2(Math.max(0, exp2(a - b) - 1));
    }
}
