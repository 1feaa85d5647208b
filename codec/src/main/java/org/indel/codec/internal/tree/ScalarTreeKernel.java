package org.indel.codec.internal.tree;

import java.util.Arrays;

/** The list decoder's inner loops where the Vector API is absent. */
final class ScalarTreeKernel implements TreeKernel {
    @Override
    public void step(
            float[] out, float[] in, float scale, float deletion, float[] single, float[] pair, int at, int count) {
        for (int j = count - 1; j >= 0; j--) {
            out[PAD + j] =
                    (in[PAD + j] * deletion + in[PAD + j - 1] * single[at + j] + in[j] * pair[at + j]) * scale + FLOOR;
        }
    }

    @Override
    public void dot(float[] sums, float[] row, float[] weights, int count) {
        Arrays.fill(sums, 0);
        for (int j = 0; j < count; j++) {
            sums[j % BLOCK] += row[PAD + j] * weights[j];
        }
    }

    @Override
    public void keep(float[] list, int to, float[] columns, float[] row, float[] weights, int count) {
        for (int j = 0; j < count; j++) {
            list[to + j] = row[PAD + j];
            columns[j] += row[PAD + j] * weights[j];
        }
    }
}
