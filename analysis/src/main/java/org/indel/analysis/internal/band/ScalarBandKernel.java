package org.indel.analysis.internal.band;

/** The banded recursions where the Vector API is absent. */
final class ScalarBandKernel implements BandKernel {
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
}
