package org.indel.codec.internal.tree;

import org.indel.codec.internal.Kernels;

/** The inner loops of the list decoder, on {@code count} cells, a multiple of {@link #BLOCK}. All kernels give the same bits. */
interface TreeKernel {
    int BLOCK = 8;

    /** A row that is worked on starts with two zeros, so that position j − 2 always exists. */
    int PAD = 2;

    /** Keeps floats from decaying into subnormals, which are very slow. */
    float FLOOR = 0x1p-70f;

    TreeKernel SCALAR = new ScalarTreeKernel();
    TreeKernel BEST = Kernels.choose(TreeKernel.class, SCALAR);

    /** out[j] = FLOOR + scale·(deletion·in[j] + single[at + j]·in[j − 1] + pair[at + j]·in[j − 2]). The rows may be the same. */
    void step(float[] out, float[] in, float scale, float deletion, float[] single, float[] pair, int at, int count);

    /** Sets each of the {@link #BLOCK} sums to that of row[j]·weights[j] over every eighth j. A fixed order makes rounding the same. */
    void dot(float[] sums, float[] row, float[] weights, int count);

    /** Copies a row into the list at {@code to}, and adds row[j]·weights[j] to columns[j]. */
    void keep(float[] list, int to, float[] columns, float[] row, float[] weights, int count);
}
