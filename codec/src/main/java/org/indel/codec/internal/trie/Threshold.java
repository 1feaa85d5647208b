package org.indel.codec.internal.trie;

import org.indel.channel.internal.Bits;

/** A positive number that may lie far outside the range of a float. It is compared with floats that carry their own exponents. */
public final class Threshold {
    private static final int EXPONENT_BIAS = 127;
    private static final int FRACTION_BITS = 23;

    private float mantissa = 1;
    private int exponent;

    void set(double log2) {
        exponent = (int) Math.floor(log2);
        mantissa = (float) Math.exp(Bits.LN_2 * (log2 - exponent));
    }

    /** This number over 2^{@code scale}. Out of range it is clamped, which leaves it above every bound, or below every bound that is not 0. */
    float over(int scale) {
        return mantissa * powerOfTwo(exponent - scale);
    }

    /** 2^exponent, held within the normal floats. */
    public static float powerOfTwo(int exponent) {
        int held = Math.max(Float.MIN_EXPONENT, Math.min(exponent, Float.MAX_EXPONENT - 1));
        return Float.intBitsToFloat((held + EXPONENT_BIAS) << FRACTION_BITS);
    }
}
