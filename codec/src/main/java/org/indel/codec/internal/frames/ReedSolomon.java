package org.indel.codec.internal.frames;

import java.util.Arrays;
import java.util.BitSet;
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

    private final int symbols;
    private final int order;
    private final char[] powers;
    // 0 gets a logarithm so large that it indexes the zeros at the end of the powers, so a product needs no branch.
    private final int[] logarithms;

    ReedSolomon(int symbolBits, int symbols) {
        this.symbols = symbols;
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
    char[][] interpolate(int[] known, IntFunction<char[]> frameAt, int[] wanted) {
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

    /**
     * Adds one frame's terms to the syndromes of some points. Syndrome j is the sum of y·x^j / Π(x − x′) over their frames. For j
     * below the number of points less that of the data frames, it is zero if all those frames belong to one file.
     */
    char[][] addToSyndromes(char[][] syndromes, int point, char[] frame, int[] points) {
        int weight = powers[order - logarithmOfDistances(point, points)];
        for (char[] syndrome : syndromes) {
            for (int symbol = 0; symbol < symbols; symbol++) {
                syndrome[symbol] ^= (char) times(weight, frame[symbol]);
            }
            weight = times(weight, point);
        }
        return syndromes;
    }

    char[][] syndromes(int count, int[] points, IntFunction<char[]> frameAt) {
        char[][] syndromes = new char[count][symbols];
        for (int point : points) {
            addToSyndromes(syndromes, point, frameAt.apply(point), points);
        }
        return syndromes;
    }

    /** The points whose frames disagree with the rest. They are found if there are two spare points for each. */
    IntStream misfits(int[] points, IntFunction<char[]> frameAt, int dataFrames) {
        char[][] syndromes = syndromes(Math.max(0, points.length - dataFrames), points, frameAt);
        var misfits = new BitSet();
        for (int symbol = 0; symbol < symbols; symbol++) {
            int[] locator = locator(syndromes, symbol);
            for (int point : points) {
                if (IntStream.of(locator).reduce(0, (value, coefficient) -> times(value, point) ^ coefficient) == 0) {
                    misfits.set(point);
                }
            }
        }
        return misfits.stream();
    }

    /** The polynomial, highest power first, whose roots are the points at which one symbol is wrong, by Berlekamp and Massey. */
    private int[] locator(char[][] syndromes, int symbol) {
        int[] locator = {1};
        int[] earlier = {1};
        int earlierDiscrepancy = 1;
        for (int next = 0, shift = 1; next < syndromes.length; next++, shift++) {
            int discrepancy = 0;
            for (int index = 0; index < locator.length; index++) {
                discrepancy ^= times(locator[index], syndromes[next - index][symbol]);
            }
            if (discrepancy != 0) {
                int scale = powers[logarithms[discrepancy] + order - logarithms[earlierDiscrepancy]];
                int[] corrected = Arrays.copyOf(locator, Math.max(locator.length, earlier.length + shift));
                for (int index = 0; index < earlier.length; index++) {
                    corrected[index + shift] ^= times(scale, earlier[index]);
                }
                if (corrected.length > locator.length) {
                    earlier = locator;
                    earlierDiscrepancy = discrepancy;
                    shift = 0;
                }
                locator = corrected;
            }
        }
        return locator;
    }

    private int times(int a, int b) {
        return a == 0 ? 0 : powers[logarithms[a] + logarithms[b]];
    }

    /** The logarithm of the product of a point's distances from the others. */
    private int logarithmOfDistances(int point, int[] others) {
        long sum = 0;
        for (int other : others) {
            sum += logarithms[point ^ other]; // Its distance from itself adds 2·order, which drops out.
        }
        return (int) (sum % order);
    }
}
