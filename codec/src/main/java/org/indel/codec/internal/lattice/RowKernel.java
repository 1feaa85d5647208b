package org.indel.codec.internal.lattice;

import org.indel.codec.internal.Kernels;

/**
 * The inner loops over the cells of one row, {@code count} of them from {@code from}. All kernels give the same bits.
 *
 * <p>There are two steps in floats, which add their terms in different orders. Released results fix the rounding of each.
 */
public interface RowKernel {
    /** A vector kernel needs each count to be a multiple of this. */
    int BLOCK = 8;

    /** These keep floats from decaying into subnormals, which are very slow. */
    float FLOOR = 0x1p-90f;

    float SCALED_FLOOR = 0x1p-70f;

    RowKernel SCALAR = new ScalarRowKernel();
    RowKernel BEST = Kernels.choose(RowKernel.class, SCALAR);

    /** row[j] = deletion·row[j] + single[j]·row[j−1] + pair[j]·row[j−2], with the old values on the right. */
    void step(double[] row, double deletion, double[] single, double[] pair, int from, int count);

    /** The same in floats, for twice {@link #BLOCK} cells at a time, and plus {@link #FLOOR}. */
    void step(float[] row, float deletion, float[] single, float[] pair, int from, int count);

    /**
     * The step from one row to another, or to itself, times a scale and plus {@link #SCALED_FLOOR}. These rows hold only the
     * positions from {@code first} on.
     */
    void stepScaled(float[] out, float[] in, float scale, ReceivedWord.FloatTable y, int letter, int first, int count);

    /** Sets each of the {@link #BLOCK} sums to that of row[j]·weights[j] over every eighth j. A fixed order makes rounding the same. */
    void dot(float[] sums, float[] row, float[] weights, int count);

    /** Copies a row into a list of rows at {@code to}, and adds row[j]·weights[j] to columns[j]. */
    void keep(float[] list, int to, float[] columns, float[] row, float[] weights, int count);

    /** to[j] += factor·row[j]. */
    void addScaled(double[] to, double[] row, double factor, int from, int count);

    /** Each row becomes {@code stay} times itself plus {@code 1 - stay} times the other. */
    void mix(double[] zero, double[] one, double stay, int from, int count);
}
