package org.indel.codec.internal.lattice;

import static org.indel.codec.internal.lattice.ReceivedWord.PAD;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorSpecies;

/** The loops over a row on the Vector API. It does not fuse multiplications, so that it rounds as the scalar one does. */
final class VectorRowKernel implements RowKernel {
    private static final VectorSpecies<Double> DOUBLES =
            DoubleVector.SPECIES_PREFERRED.length() > BLOCK ? DoubleVector.SPECIES_512 : DoubleVector.SPECIES_PREFERRED;
    private static final VectorSpecies<Float> FLOATS = DOUBLES.withLanes(float.class);
    private static final int LANES = DOUBLES.length();

    // The list decoder's bands are narrow, so its loops take at most one block of floats at a time.
    private static final VectorSpecies<Float> NARROW = FLOATS.length() > BLOCK ? FloatVector.SPECIES_256 : FLOATS;
    private static final int NARROW_LANES = NARROW.length();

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

    @Override
    public void stepScaled(
            float[] out, float[] in, float scale, ReceivedWord.FloatTable y, int letter, int first, int count) {
        float[] single = y.single()[letter];
        float[] pair = y.pair()[letter];
        for (int j = PAD + count - NARROW_LANES; j >= PAD; j -= NARROW_LANES) {
            narrow(in, j)
                    .mul(y.deletion())
                    .add(narrow(in, j - 1).mul(narrow(single, first + j)))
                    .add(narrow(in, j - 2).mul(narrow(pair, first + j)))
                    .mul(scale)
                    .add(SCALED_FLOOR)
                    .intoArray(out, j);
        }
    }

    @Override
    public void dot(float[] sums, float[] row, float[] weights, int count) {
        for (int lane = 0; lane < BLOCK; lane += NARROW_LANES) {
            var sum = FloatVector.zero(NARROW);
            for (int j = lane; j < count; j += BLOCK) {
                sum = sum.add(narrow(row, PAD + j).mul(narrow(weights, j)));
            }
            sum.intoArray(sums, lane);
        }
    }

    @Override
    public void keep(float[] list, int to, float[] columns, float[] row, float[] weights, int count) {
        for (int j = 0; j < count; j += NARROW_LANES) {
            var cells = narrow(row, PAD + j);
            cells.intoArray(list, to + j);
            narrow(columns, j).add(cells.mul(narrow(weights, j))).intoArray(columns, j);
        }
    }

    private static FloatVector narrow(float[] array, int index) {
        return FloatVector.fromArray(NARROW, array, index);
    }

    private static FloatVector load(float[] array, int index) {
        return FloatVector.fromArray(FLOATS, array, index);
    }

    private static DoubleVector load(double[] array, int index) {
        return DoubleVector.fromArray(DOUBLES, array, index);
    }
}
