package org.indel.codec.internal.lattice;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.primitives.Doubles;
import java.util.Arrays;

/**
 * The positions of a received word at which a codeword's output may start, or those at which it may end, each with a weight.
 *
 * @param weights from the position {@code first} on. None is above 1, and any that is not 0 is at least {@link #LEAST}.
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and never changed once built.
public record EndWeights(int first, double[] weights) {
    /** Products with a weight this small still fit a float. */
    public static final double LEAST = 0x1p-30;

    private static final double[] ONE = {1};

    public EndWeights {
        checkArgument(first >= 0 && weights.length > 0, "a word needs some position to start and to end at");
        for (double weight : weights) {
            checkArgument(weight == 0 || (weight >= LEAST && weight <= 1), "an end's weight is out of range");
        }
    }

    /** Exactly this position. */
    public static EndWeights at(int position) {
        return new EndWeights(position, ONE);
    }

    /** Every position up to this one, each with the weight 1. */
    public static EndWeights upTo(int last) {
        double[] ones = new double[last + 1];
        Arrays.fill(ones, 1);
        return new EndWeights(0, ones);
    }

    public int last() {
        return first + weights.length - 1;
    }

    public double weight(int position) {
        return position >= first && position <= last() ? weights[position - first] : 0;
    }

    /** The same ends, for a word of m letters that is read from its back. */
    public EndWeights mirrored(int m) {
        double[] reversed = weights.clone();
        Doubles.reverse(reversed);
        return new EndWeights(m - last(), reversed);
    }

    boolean isOnly(int position) {
        return first == position && Arrays.equals(weights, ONE);
    }
}
