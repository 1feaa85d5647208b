package org.indel.codec.internal.lattice;

import static org.indel.codec.internal.lattice.ReceivedWord.PAD;

import java.util.Arrays;

/** The loops over a row where the Vector API is absent. */
final class ScalarRowKernel implements RowKernel {
    @Override
    public void step(double[] row, double deletion, double[] single, double[] pair, int from, int count) {
        for (int j = from + count - 1; j >= from; j--) {
            row[j] = deletion * row[j] + single[j] * row[j - 1] + pair[j] * row[j - 2];
        }
    }

    @Override
    public void step(float[] row, float deletion, float[] single, float[] pair, int from, int count) {
        for (int j = from + count - 1; j >= from; j--) {
            row[j] = (deletion * row[j] + FLOOR) + (single[j] * row[j - 1] + pair[j] * row[j - 2]);
        }
    }

    @Override
    public void mix(double[] zero, double[] one, double stay, int from, int count) {
        for (int j = from; j < from + count; j++) {
            double oldZero = zero[j];
            zero[j] = stay * oldZero + (1 - stay) * one[j];
            one[j] = stay * one[j] + (1 - stay) * oldZero;
        }
    }

    @Override
    public void addScaled(double[] to, double[] row, double factor, int from, int count) {
        for (int j = from; j < from + count; j++) {
            to[j] += factor * row[j];
        }
    }

    @Override
    public void stepScaled(
            float[] out, float[] in, float scale, ReceivedWord.FloatTable y, int letter, int first, int count) {
        float[] single = y.single()[letter];
        float[] pair = y.pair()[letter];
        for (int j = PAD + count - 1; j >= PAD; j--) {
            out[j] = (in[j] * y.deletion() + in[j - 1] * single[first + j] + in[j - 2] * pair[first + j]) * scale
                    + SCALED_FLOOR;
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
