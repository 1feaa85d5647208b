package org.indel.codec.internal.trie;

import static org.indel.codec.internal.trie.PackedWords.CHUNK_VALUES;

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
    public int lanes() {
        return LANES;
    }

    @Override
    public void lookBack(ChunkLaw law, int[] segments, float[] next, int first, int last, float[] table, float[] row) {
        float[] probabilities = law.table();
        for (int j = first; j <= last; j++) {
            int largest = 0;
            for (int chunk = 0; chunk < CHUNK_VALUES; chunk += LANES) {
                var sum = threeTerms(probabilities, segments, j, 3, chunk, next).add(FLOOR);
                if (law.shortest() < 3) {
                    sum = sum.add(threeTerms(probabilities, segments, j, 0, chunk, next));
                }
                if (law.longest() >= 6) {
                    sum = sum.add(threeTerms(probabilities, segments, j, 6, chunk, next));
                }
                sum.intoArray(table, (j - first) * CHUNK_VALUES + chunk);
                largest = Math.max(largest, sum.reinterpretAsInts().reduceLanes(VectorOperators.MAX));
            }
            row[PAD + j] = Float.intBitsToFloat(largest);
        }
    }

    private static FloatVector threeTerms(float[] law, int[] segments, int j, int length, int chunk, float[] next) {
        int row = j * SegmentRows.LENGTHS + length;
        int end = PAD + j + length;
        return load(law, segments[row] + chunk)
                .mul(next[end])
                .add(load(law, segments[row + 1] + chunk).mul(next[end + 1]))
                .add(load(law, segments[row + 2] + chunk).mul(next[end + 2]));
    }

    @Override
    public void lookAhead(Batch batch, float[] table, int origin) {
        float[] rows = batch.rows;
        for (int node = 0; node < batch.size; node += Batch.GROUP) {
            int a = batch.start(node);
            int b = batch.start(node + 1);
            int c = batch.start(node + 2);
            int d = batch.start(node + 3);
            for (int chunk = 0; chunk < CHUNK_VALUES; chunk += LANES) {
                var sumA = FloatVector.zero(FLOATS);
                var sumB = sumA;
                var sumC = sumA;
                var sumD = sumA;
                for (int j = 0; j < batch.width; j++) {
                    var after = load(table, (batch.first - origin + j) * CHUNK_VALUES + chunk);
                    sumA = sumA.add(after.mul(rows[a + j]));
                    sumB = sumB.add(after.mul(rows[b + j]));
                    sumC = sumC.add(after.mul(rows[c + j]));
                    sumD = sumD.add(after.mul(rows[d + j]));
                }
                sumA.intoArray(batch.bounds, node * CHUNK_VALUES + chunk);
                sumB.intoArray(batch.bounds, (node + 1) * CHUNK_VALUES + chunk);
                sumC.intoArray(batch.bounds, (node + 2) * CHUNK_VALUES + chunk);
                sumD.intoArray(batch.bounds, (node + 3) * CHUNK_VALUES + chunk);
            }
        }
        closeLowChunks(batch);
    }

    private static void closeLowChunks(Batch batch) {
        for (int node = 0; node < batch.size; node++) {
            var threshold = IntVector.broadcast(INTS, Float.floatToRawIntBits(batch.thresholds[node]));
            int passed = 0;
            for (int chunk = 0; chunk < CHUNK_VALUES; chunk += LANES) {
                passed |= isBelow(
                                threshold,
                                load(batch.bounds, node * CHUNK_VALUES + chunk).reinterpretAsInts())
                        .and(IntVector.fromArray(INTS, CHUNK_BIT, chunk))
                        .reduceLanes(VectorOperators.OR);
            }
            batch.open[node] &= passed;
        }
    }

    @Override
    public void advance(Transfer transfer, Batch parents, int firstEdge, Batch children) {
        float[] weights = transfer.weights();
        float[] rows = parents.rows;
        int stride = transfer.stride();
        int shortest = transfer.shortest();
        boolean nineLengths = transfer.longest() - shortest > 4;
        // Children in the inner loop, whose steps are then alike and independent.
        for (int j = 0; j < children.width; j += LANES) {
            int rowOffset = children.first - parents.first + j - shortest;
            int weightOffset = children.first + j + shortest * stride;
            var inBand =
                    isBelow(IntVector.fromArray(INTS, LANE_INDEX, 0), IntVector.broadcast(INTS, children.width - j));
            for (int child = 0; child < children.size; child++) {
                int edge = parents.edges[firstEdge + child];
                int at = parents.start(Batch.node(edge)) + rowOffset;
                int weight = transfer.start(Batch.chunk(edge)) + weightOffset;
                var sum = fourTerms(weights, weight, stride, rows, at)
                        .add(load(weights, weight + 4 * stride).mul(load(rows, at - 4)));
                if (nineLengths) {
                    sum = sum.add(fourTerms(weights, weight + 5 * stride, stride, rows, at - 5));
                }
                var kept =
                        isBelow(IntVector.zero(INTS), sum.reinterpretAsInts()).and(inBand);
                sum.mul(children.scales[child])
                        .reinterpretAsInts()
                        .max(FLOOR_BITS)
                        .and(kept)
                        .reinterpretAsFloats()
                        .intoArray(children.rows, children.start(child) + j);
            }
        }
    }

    private static FloatVector fourTerms(float[] weights, int weight, int stride, float[] rows, int at) {
        return load(weights, weight)
                .mul(load(rows, at))
                .add(load(weights, weight + stride).mul(load(rows, at - 1)))
                .add(load(weights, weight + 2 * stride)
                        .mul(load(rows, at - 2))
                        .add(load(weights, weight + 3 * stride).mul(load(rows, at - 3))));
    }

    @Override
    public float dot(Batch batch, int node, float[] guide) {
        var sum = FloatVector.zero(FLOATS);
        for (int j = 0; j < batch.width; j += LANES) {
            sum = sum.add(load(batch.rows, batch.start(node) + j).mul(load(guide, PAD + batch.first + j)));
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
