package org.indel.analysis.internal.band;

import org.indel.codec.internal.Kernels;

/** The inner loops of the banded recursions, on {@code count} cells from {@code from}. Both kernels give the same bits. */
public interface BandKernel {
    /** Every count is a multiple of this, which is a multiple of every vector's length. */
    int BLOCK = 8;

    /** Keeps floats from decaying into subnormals, which are very slow. */
    float FLOOR = 0x1p-90f;

    BandKernel SCALAR = new ScalarBandKernel();
    BandKernel BEST = Kernels.choose(BandKernel.class, SCALAR);

    /** row[j] = deletion·row[j] + single[j]·row[j−1] + pair[j]·row[j−2], with the old values on the right. */
    void step(double[] row, double deletion, double[] single, double[] pair, int from, int count);

    /** The same in floats, for twice {@link #BLOCK} cells at a time, and plus {@link #FLOOR}. */
    void step(float[] row, float deletion, float[] single, float[] pair, int from, int count);

    /** to[j] += factor·row[j]. */
    void addScaled(double[] to, double[] row, double factor, int from, int count);

    /** Each row becomes {@code stay} times itself plus {@code 1 - stay} times the other. */
    void mix(double[] zero, double[] one, double stay, int from, int count);
}
