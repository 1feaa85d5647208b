package org.indel.codec.internal.search;

import static org.indel.codec.internal.search.PackedWords.CHUNK_VALUES;

import java.util.stream.IntStream;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;

/**
 * The search's inner loops on the Vector API: lanes run across chunks in a table, and across positions in a row.
 *
 * <p>Floats that are not negative order as their bits do, and are compared as ints here: on JDK 17 that is much faster
 * than a float maximum or the bits of a mask.
 */
final class VectorSearchKernel implements SearchKernel {
    private static final VectorSpecies<Float> FLOATS = FloatVector.SPECIES_PREFERRED.length() > CHUNK_VALUES
            ? FloatVector.SPECIES_512
            : FloatVector.SPECIES_PREFERRED;
    private static final VectorSpecies<Integer> INTS = FLOATS.withLanes(int.class);
    private static final int LANES = FLOATS.length();
    private static final int FLOOR_BITS = Float.floatToRawIntBits(FLOOR);
    private static final int[] LANE_INDEX = IntStream.range(0, CHUNK_VALUES).toArray();
    private static final int[] CHUNK_BIT =
            IntStream.range(0, CHUNK_VALUES).map(chunk -> 1 << chunk).toArray();

    @Override
    public void lookBack(ChunkLaw law, int[] windows, float[] next, int first, int last, float[] table, float[] row) {
        float[] probabilities = law.table();
        for (int j = first; j <= last; j++) {
            int largest = 0;
            for (int chunk = 0; chunk < CHUNK_VALUES; chunk += LANES) {
                var sum = FloatVector.broadcast(FLOATS, FLOOR);
                for (int length = law.shortest(); length <= law.longest(); length++) {
                    sum = sum.add(load(probabilities, ChunkLaw.offset(windows[j], length) + chunk)
                            .mul(next[PAD + j + length]));
                }
                sum.intoArray(table, j * CHUNK_VALUES + chunk);
                largest = Math.max(largest, sum.reinterpretAsInts().reduceLanes(VectorOperators.MAX));
            }
            row[PAD + j] = Float.intBitsToFloat(largest);
        }
    }

    @Override
    public int lookAhead(float[] row, float[] table, int first, int last, int wanted, float threshold, float[] bounds) {
        int passed = 0;
        for (int chunk = 0; chunk < CHUNK_VALUES; chunk += LANES) {
            var sum = FloatVector.zero(FLOATS);
            for (int j = first; j <= last; j++) {
                sum = sum.add(load(table, j * CHUNK_VALUES + chunk).mul(row[PAD + j]));
            }
            sum.intoArray(bounds, chunk);
            passed |= isBelow(IntVector.broadcast(INTS, Float.floatToRawIntBits(threshold)), sum.reinterpretAsInts())
                    .and(IntVector.fromArray(INTS, CHUNK_BIT, chunk))
                    .reduceLanes(VectorOperators.OR);
        }
        return passed & wanted;
    }

    @Override
    public void advance(Transfer transfer, int chunk, float[] row, float scale, int first, int last, float[] next) {
        float[] weights = transfer.weights(chunk);
        int stride = transfer.stride();
        for (int cell = PAD + first; cell <= PAD + last; cell += LANES) {
            var sum = FloatVector.zero(FLOATS);
            for (int length = transfer.shortest(); length <= transfer.longest(); length++) {
                sum = sum.add(load(weights, length * stride + cell).mul(load(row, cell - length)));
            }
            var inBand =
                    isBelow(IntVector.fromArray(INTS, LANE_INDEX, 0), IntVector.broadcast(INTS, PAD + last + 1 - cell));
            var positive = isBelow(IntVector.zero(INTS), sum.reinterpretAsInts());
            sum.mul(scale)
                    .reinterpretAsInts()
                    .max(FLOOR_BITS)
                    .and(inBand)
                    .and(positive)
                    .reinterpretAsFloats()
                    .intoArray(next, cell);
        }
    }

    @Override
    public float dot(float[] row, float[] other, int first, int last) {
        var sum = FloatVector.zero(FLOATS);
        for (int cell = PAD + first; cell <= PAD + last; cell += LANES) {
            sum = sum.add(load(row, cell).mul(load(other, cell)));
        }
        return sum.reduceLanes(VectorOperators.ADD);
    }

    private static FloatVector load(float[] array, int index) {
        return FloatVector.fromArray(FLOATS, array, index);
    }

    /** All ones in the lanes where a is less than b. */
    private static IntVector isBelow(IntVector a, IntVector b) {
        return a.sub(b).lanewise(VectorOperators.ASHR, Integer.SIZE - 1);
    }
}
