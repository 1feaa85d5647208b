package org.indel.channel;

import java.util.Arrays;
import org.indel.channel.internal.Bits;

/**
 * A row of the likelihood recursion in which every cell has its own exponent.
 *
 * <p>One scale for the whole row is not enough: between long, unrelated words, the cells that decide the result can lie
 * more than a double's range below the largest of their row.
 */
final class WideRow {
    // A cell is mantissa * 2^(-STEP * depth), with the mantissa 0 or in [2^-STEP, 1].
    private static final int STEP = 256;
    private static final int DEPTH_OF_ZERO = Integer.MAX_VALUE;
    private static final double[] WEIGHT_AT_DEPTH = {1, 0x1p-256, 0x1p-512, 0};

    private final double[] mantissa;
    private final int[] depth;

    /** A row of zeros with a single 1. */
    WideRow(int size, int one) {
        mantissa = new double[size];
        depth = new int[size];
        Arrays.fill(depth, DEPTH_OF_ZERO);
        mantissa[one] = 1;
        depth[one] = 0;
    }

    /** f[j] = a·f[j] + b·f[j−1] + c·f[j−2]. */
    void update(int j, double a, double b, double c) {
        int top = Math.min(depthOf(j, a), Math.min(depthOf(j - 1, b), depthOf(j - 2, c)));
        if (top == DEPTH_OF_ZERO) {
            mantissa[j] = 0;
            depth[j] = DEPTH_OF_ZERO;
            return;
        }
        double sum = a * seenFrom(top, j) + b * seenFrom(top, j - 1) + c * seenFrom(top, j - 2);
        if (sum < WEIGHT_AT_DEPTH[1]) {
            sum /= WEIGHT_AT_DEPTH[1];
            top++;
        } else if (sum > 1 && top > 0) {
            sum *= WEIGHT_AT_DEPTH[1];
            top--;
        }
        mantissa[j] = sum;
        depth[j] = top;
    }

    double log2(int j) {
        return Bits.log2(mantissa[j]) - (double) STEP * depth[j];
    }

    private int depthOf(int j, double coefficient) {
        return coefficient > 0 ? depth[j] : DEPTH_OF_ZERO;
    }

    // The cell j as a mantissa at the depth top. A cell of a smaller depth has the coefficient 0, so any value will do.
    private double seenFrom(int top, int j) {
        return mantissa[j] * WEIGHT_AT_DEPTH[Math.max(0, Math.min(depth[j] - top, WEIGHT_AT_DEPTH.length - 1))];
    }
}
