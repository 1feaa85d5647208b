package org.indel.codec.internal.frames;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * A Reed–Solomon erasure code over GF(2^m). The symbols of the data frames are the values of polynomials at the points 0, 1, 2
 * and so on, and each parity frame holds their values at one more point. Any frames, as many as the data frames, fix the
 * polynomials, so encoding and repair are the same job: interpolation.
 */
final class ReedSolomon {
    static final int FEWEST_BITS = 13;
    static final int MOST_BITS = 16;

    private static final int[] PRIMITIVE_POLYNOMIALS = {0x201B, 0x4443, 0x8003, 0x1100B};

    private final int order;
    private final char[] powers;
    // The logarithm of 0 points past the powers, at zeros, so that a product needs no branch.
    private final int[] logarithms;

    ReedSolomon(int symbolBits) {
        this.order = (1 << symbolBits) - 1;
        this.powers = new char[3 * order];
        this.logarithms = new int[order + 1];
        logarithms[0] = 2 * order;
        for (int exponent = 0, value = 1; exponent < order; exponent++) {
            powers[exponent] = (char) value;
            powers[order + exponent] = (char) value;
            logarithms[value] = exponent;
            value = value << 1 ^ (value > order / 2 ? PRIMITIVE_POLYNOMIALS[symbolBits - FEWEST_BITS] : 0);
        }
    }

    /** The frames at the wanted points, from those at the known ones, by Lagrange's formula. Subtraction here is exclusive or. */
    char[][] interpolate(int[] known, IntFunction<char[]> frameAt, int[] wanted, int symbols) {
        char[][] frames = new char[wanted.length][symbols];
        int[] numerators = IntStream.of(wanted)
                .map(point -> logarithmOfDistances(point, known))
                .toArray();
        int[] values = new int[symbols];
        for (int point : wanted.length == 0 ? wanted : known) {
            char[] frame = frameAt.apply(point);
            Arrays.setAll(values, symbol -> logarithms[frame[symbol]]);
            int denominator = logarithmOfDistances(point, known);
            for (int index = 0; index < wanted.length; index++) {
                int factor = Math.floorMod(numerators[index] - denominator - logarithms[point ^ wanted[index]], order);
                char[] sum = frames[index];
                for (int symbol = 0; symbol < symbols; symbol++) {
                    sum[symbol] ^= powers[factor + values[symbol]];
                }
            }
        }
        return frames;
    }

    /** The logarithm of the product of a point's distances from the others. */
    private int logarithmOfDistances(int point, int[] others) {
        long sum = 0;
        for (int other : others) {
            sum += logarithms[point ^ other]; // The point's own term is a multiple of the order.
        }
        return (int) (sum % order);
    }
}
