package org.indel.analysis.internal.band;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorSpecies;

/** The banded recursions on the Vector API. It does not fuse multiplications, so that it rounds as the scalar one does. */
final class VectorBandKernel implements BandKernel {
    private static final VectorSpecies<Double> DOUBLES =
            DoubleVector.SPECIES_PREFERRED.length() > BLOCK ? DoubleVector.SPECIES_512 : DoubleVector.SPECIES_PREFERRED;
    private static final VectorSpecies<Float> FLOATS = DOUBLES.withLanes(float.class);
    private static final int LANES = DOUBLES.length();

    @Override
    public void step(double[] row, double deletion, double[] single, double[] pair, int from, int count) {
        for (int j = from + count - LANES; j >= from; j -= LANES) {
            load(row, j)
                    .mul(deletion)
                    .add(load(single, j).mul(load(row, j - 1)))
                    .add(load(pair, j).mul(load(row, j - 2)))
                    .intoArray(row, j);
        }
    }

    @Override
    public void step(float[] row, float deletion, float[] single, float[] pair, int from, int count) {
        for (int j = from + count - 2 * LANES; j >= from; j -= 2 * LANES) {
            load(row, j)
                    .mul(deletion)
                    .add(FLOOR)
                    .add(load(single, j).mul(load(row, j - 1)).add(load(pair, j).mul(load(row, j - 2))))
                    .intoArray(row, j);
        }
    }

    @Override
    public void mix(double[] zero, double[] one, double stay, int from, int count) {
        for (int j = from; j < from + count; j += LANES) {
            var oldZero = load(zero, j);
            var oldOne = load(one, j);
            oldZero.mul(stay).add(oldOne.mul(1 - stay)).intoArray(zero, j);
            oldOne.mul(stay).add(oldZero.mul(1 - stay)).intoArray(one, j);
        }
    }

    @Override
    public void addScaled(double[] to, double[] row, double factor, int from, int count) {
        for (int j = from; j < from + count; j += LANES) {
            load(row, j).mul(factor).add(load(to, j)).intoArray(to, j);
        }
    }

    private static FloatVector load(float[] array, int index) {
        return FloatVector.fromArray(FLOATS, array, index);
    }

    private static DoubleVector load(double[] array, int index) {
        return DoubleVector.fromArray(DOUBLES, array, index);
    }
}
