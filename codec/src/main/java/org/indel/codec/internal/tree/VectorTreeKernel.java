package org.indel.codec.internal.tree;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorSpecies;

/** The list decoder's inner loops on the Vector API. Bands are narrow, so it uses at most 256 bits. */
final class VectorTreeKernel implements TreeKernel {
    private static final VectorSpecies<Float> FLOATS =
            FloatVector.SPECIES_PREFERRED.length() > BLOCK ? FloatVector.SPECIES_256 : FloatVector.SPECIES_PREFERRED;
    private static final int LANES = FLOATS.length();

    @Override
    public void step(
            float[] out, float[] in, float scale, float deletion, float[] single, float[] pair, int at, int count) {
        for (int j = count - LANES; j >= 0; j -= LANES) {
            load(in, PAD + j)
                    .mul(deletion)
                    .add(load(in, PAD + j - 1).mul(load(single, at + j)))
                    .add(load(in, j).mul(load(pair, at + j)))
                    .mul(scale)
                    .add(FLOOR)
                    .intoArray(out, PAD + j);
        }
    }

    @Override
    public void dot(float[] sums, float[] row, float[] weights, int count) {
        for (int lane = 0; lane < BLOCK; lane += LANES) {
            var sum = FloatVector.zero(FLOATS);
            for (int j = lane; j < count; j += BLOCK) {
                sum = sum.add(load(row, PAD + j).mul(load(weights, j)));
            }
            sum.intoArray(sums, lane);
        }
    }

    @Override
    public void keep(float[] list, int to, float[] columns, float[] row, float[] weights, int count) {
        for (int j = 0; j < count; j += LANES) {
            var cells = load(row, PAD + j);
            cells.intoArray(list, to + j);
            load(columns, j).add(cells.mul(load(weights, j))).intoArray(columns, j);
        }
    }

    private static FloatVector load(float[] array, int index) {
        return FloatVector.fromArray(FLOATS, array, index);
    }
}
