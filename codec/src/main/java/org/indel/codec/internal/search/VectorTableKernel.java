package org.indel.codec.internal.search;

import static org.indel.codec.internal.lattice.ReceivedWord.PAD;

import java.util.stream.IntStream;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;
import org.indel.codec.internal.lattice.ReceivedWord;

/**
 * The inner loops on the Vector API. Floats that are not negative order as their bits do, and an int maximum is faster.
 *
 * <p>JDK 17 puts a vector on the heap if it accumulates over two nested loops, or is handed from one loop variable to
 * another. No loop here does either.
 */
final class VectorTableKernel implements TableKernel {
    private static final VectorSpecies<Float> FLOATS =
            FloatVector.SPECIES_PREFERRED.length() > COLUMNS ? FloatVector.SPECIES_512 : FloatVector.SPECIES_PREFERRED;
    private static final VectorSpecies<Integer> INTS = FLOATS.withLanes(int.class);
    private static final int LANES = FLOATS.length();
    private static final int[] BITS =
            IntStream.range(0, LANES).map(bit -> 1 << bit).toArray();

    @Override
    public void branchRows(
            float[] in,
            float[] out,
            int count,
            ReceivedWord.FloatTable y,
            int direction,
            int origin,
            int first,
            int last) {
        int q = y.single().length;
        int ahead = direction > 0 ? 0 : 1;
        for (int row = 0; row < count; row += LANES) {
            for (int j = first; j <= last; j++) {
                int at = (j - origin) * count + row;
                var deleted = load(in, at).mul(y.deletion()).add(FLOOR);
                var one = load(in, at - direction * count);
                var two = load(in, at - 2 * direction * count);
                for (int letter = 0; letter < q; letter++) {
                    deleted.add(one.mul(y.single()[letter][PAD + j + ahead])
                                    .add(two.mul(y.pair()[letter][PAD + j + 2 * ahead])))
                            .intoArray(out, ((j - origin) * q + letter) * count + row);
                }
            }
        }
    }

    @Override
    public void multiply(
            float[] heads, float[] tails, int first, int last, float constant, float[] table, float[] lineMaxima) {
        int lines = lineMaxima.length;
        int lineLength = table.length / lines;
        // Where a line has only one vector, the second repeats the first.
        int second = lineLength > LANES ? LANES : 0;
        // Four heads by two vectors of tails stay in registers.
        for (int head = 0; head < lines; head += 4) {
            var aMost = IntVector.zero(INTS);
            var bMost = aMost;
            var cMost = aMost;
            var dMost = aMost;
            for (int tail = 0; tail < lineLength; tail += 2 * LANES) {
                var a0 = FloatVector.broadcast(FLOATS, constant);
                var a1 = a0;
                var b0 = a0;
                var b1 = a0;
                var c0 = a0;
                var c1 = a0;
                var d0 = a0;
                var d1 = a0;
                for (int j = first; j <= last; j++) {
                    var left = load(tails, j * lineLength + tail);
                    var right = load(tails, j * lineLength + tail + second);
                    int at = j * lines + head;
                    a0 = a0.add(left.mul(heads[at]));
                    a1 = a1.add(right.mul(heads[at]));
                    b0 = b0.add(left.mul(heads[at + 1]));
                    b1 = b1.add(right.mul(heads[at + 1]));
                    c0 = c0.add(left.mul(heads[at + 2]));
                    c1 = c1.add(right.mul(heads[at + 2]));
                    d0 = d0.add(left.mul(heads[at + 3]));
                    d1 = d1.add(right.mul(heads[at + 3]));
                }
                int to = head * lineLength + tail;
                a0.intoArray(table, to);
                a1.intoArray(table, to + second);
                b0.intoArray(table, to + lineLength);
                b1.intoArray(table, to + lineLength + second);
                c0.intoArray(table, to + 2 * lineLength);
                c1.intoArray(table, to + 2 * lineLength + second);
                d0.intoArray(table, to + 3 * lineLength);
                d1.intoArray(table, to + 3 * lineLength + second);
                aMost = aMost.max(a0.reinterpretAsInts().max(a1.reinterpretAsInts()));
                bMost = bMost.max(b0.reinterpretAsInts().max(b1.reinterpretAsInts()));
                cMost = cMost.max(c0.reinterpretAsInts().max(c1.reinterpretAsInts()));
                dMost = dMost.max(d0.reinterpretAsInts().max(d1.reinterpretAsInts()));
            }
            lineMaxima[head] = Float.intBitsToFloat(aMost.reduceLanes(VectorOperators.MAX));
            lineMaxima[head + 1] = Float.intBitsToFloat(bMost.reduceLanes(VectorOperators.MAX));
            lineMaxima[head + 2] = Float.intBitsToFloat(cMost.reduceLanes(VectorOperators.MAX));
            lineMaxima[head + 3] = Float.intBitsToFloat(dMost.reduceLanes(VectorOperators.MAX));
        }
    }

    @Override
    public int listAbove(float[] table, int lineLength, float[] lineMaxima, float threshold, int[] indices) {
        var limit = IntVector.broadcast(INTS, Float.floatToRawIntBits(threshold));
        int[] listedByLane = new int[LANES];
        int found = 0;
        for (int line = 0; line < lineMaxima.length; line++) {
            if (lineMaxima[line] <= threshold) {
                continue;
            }
            int lineMaximum = 0;
            for (int column = 0; column < COLUMNS; column += LANES) {
                int start = line * lineLength + column;
                // Each lane collects a bit for each value of its column, the first value's being the lowest.
                var listed = IntVector.zero(INTS);
                var largest = IntVector.zero(INTS);
                for (int x = lineLength - COLUMNS; x >= 0; x -= COLUMNS) {
                    var bits = load(table, start + x).reinterpretAsInts();
                    var above = limit.sub(bits).lanewise(VectorOperators.ASHR, Integer.SIZE - 1);
                    listed = listed.add(listed).sub(above);
                    largest = largest.max(bits.or(above));
                }
                lineMaximum = Math.max(lineMaximum, largest.reduceLanes(VectorOperators.MAX));
                listed.intoArray(listedByLane, 0);
                int lanes = IntVector.zero(INTS)
                        .sub(listed)
                        .lanewise(VectorOperators.ASHR, Integer.SIZE - 1)
                        .and(IntVector.fromArray(INTS, BITS, 0))
                        .reduceLanes(VectorOperators.OR);
                for (; lanes != 0; lanes &= lanes - 1) {
                    int lane = Integer.numberOfTrailingZeros(lanes);
                    for (int rest = listedByLane[lane]; rest != 0; rest &= rest - 1) {
                        indices[found++] = start + lane + COLUMNS * Integer.numberOfTrailingZeros(rest);
                    }
                }
            }
            lineMaxima[line] = Float.intBitsToFloat(lineMaximum);
        }
        return found;
    }

    private static FloatVector load(float[] array, int index) {
        return FloatVector.fromArray(FLOATS, array, index);
    }
}
