package org.indel.codec.internal.reads;

import static org.indel.codec.internal.reads.ReadBand.PAD;

import java.util.stream.IntStream;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;

/** The inner loops on the Vector API. Floats that are not negative order as their bits do, and an int maximum is faster. */
final class VectorTableKernel implements TableKernel {
    private static final VectorSpecies<Float> FLOATS =
            FloatVector.SPECIES_PREFERRED.length() > WORDS ? FloatVector.SPECIES_512 : FloatVector.SPECIES_PREFERRED;
    private static final VectorSpecies<Integer> INTS = FLOATS.withLanes(int.class);
    private static final int LANES = FLOATS.length();
    private static final int[] BITS =
            IntStream.range(0, Integer.SIZE).map(bit -> 1 << bit).toArray();

    @Override
    public void mixRows(float[] out, int to, float[] in, int from, int step, float a, float b, float c, int count) {
        if (count < LANES) {
            SCALAR.mixRows(out, to, in, from, step, a, b, c, count);
            return;
        }
        for (int x = 0; x < count; x += LANES) {
            load(in, from + x)
                    .mul(a)
                    .add(FLOOR)
                    .add(load(in, from + step + x)
                            .mul(b)
                            .add(load(in, from + 2 * step + x).mul(c)))
                    .intoArray(out, to + x);
        }
    }

    @Override
    public float sumRows(
            float[] out, int to, float[] rows, int[] offsets, float[] factors, int terms, float constant, int count) {
        if (count < 4 * LANES) {
            return SCALAR.sumRows(out, to, rows, offsets, factors, terms, constant, count);
        }
        var largest = IntVector.zero(INTS);
        for (int x = 0; x < count; x += 4 * LANES) {
            var a = FloatVector.broadcast(FLOATS, constant);
            var b = a;
            var c = a;
            var d = a;
            for (int term = 0; term < terms; term++) {
                var factor = FloatVector.broadcast(FLOATS, factors[term]);
                int at = offsets[term] + x;
                a = a.add(load(rows, at).mul(factor));
                b = b.add(load(rows, at + LANES).mul(factor));
                c = c.add(load(rows, at + 2 * LANES).mul(factor));
                d = d.add(load(rows, at + 3 * LANES).mul(factor));
            }
            a.intoArray(out, to + x);
            b.intoArray(out, to + x + LANES);
            c.intoArray(out, to + x + 2 * LANES);
            d.intoArray(out, to + x + 3 * LANES);
            largest = largest.max(a.reinterpretAsInts()
                    .max(b.reinterpretAsInts())
                    .max(c.reinterpretAsInts().max(d.reinterpretAsInts())));
        }
        return Float.intBitsToFloat(largest.reduceLanes(VectorOperators.MAX));
    }

    @Override
    public float largest(float[] values, int from, int count) {
        if (count < LANES) {
            return SCALAR.largest(values, from, count);
        }
        var largest = IntVector.zero(INTS);
        for (int x = from; x < from + count; x += LANES) {
            largest = largest.max(load(values, x).reinterpretAsInts());
        }
        return Float.intBitsToFloat(largest.reduceLanes(VectorOperators.MAX));
    }

    @Override
    public int listAbove(float[] values, int from, int count, float threshold, int[] indices, int size) {
        if (count < Integer.SIZE) {
            return SCALAR.listAbove(values, from, count, threshold, indices, size);
        }
        var limit = IntVector.broadcast(INTS, Float.floatToRawIntBits(threshold));
        int found = size;
        for (int start = from; start < from + count; start += Integer.SIZE) {
            var above = IntVector.zero(INTS);
            for (int lane = 0; lane < Integer.SIZE; lane += LANES) {
                above = above.or(limit.sub(load(values, start + lane).reinterpretAsInts())
                        .lanewise(VectorOperators.ASHR, Integer.SIZE - 1)
                        .and(IntVector.fromArray(INTS, BITS, lane)));
            }
            for (int rest = above.reduceLanes(VectorOperators.OR); rest != 0; rest &= rest - 1) {
                indices[found++] = start + Integer.numberOfTrailingZeros(rest);
            }
        }
        return found;
    }

    @Override
    public void stepWords(
            float[] rows,
            int[] received,
            float deletion,
            float[] alone,
            float[] inserted,
            int first,
            int last,
            int words) {
        for (int word = 0; word < words; word += LANES) {
            var own = load(rows, (PAD + last) * WORDS + word);
            var before = load(rows, (PAD + last - 1) * WORDS + word);
            var single = before.mul(load(alone, received[PAD + last - 1] + word));
            for (int j = PAD + last; j >= PAD + first; j--) {
                var earlier = load(rows, (j - 2) * WORDS + word);
                var earlierSingle = earlier.mul(load(alone, received[j - 2] + word));
                own.mul(deletion)
                        .add(FLOOR)
                        .add(single.add(earlierSingle.mul(load(inserted, received[j - 1] + word))))
                        .intoArray(rows, j * WORDS + word);
                own = before;
                before = earlier;
                single = earlierSingle;
            }
        }
    }

    @Override
    public void matchLetters(float[] out, int[] letters, int from, int q, float same, float other) {
        for (int word = 0; word < WORDS; word += LANES) {
            var own = IntVector.fromArray(INTS, letters, from + word);
            for (int letter = 0; letter < q; letter++) {
                IntVector.broadcast(INTS, Float.floatToRawIntBits(other))
                        .blend(IntVector.broadcast(INTS, Float.floatToRawIntBits(same)), own.eq(letter))
                        .reinterpretAsFloats()
                        .intoArray(out, letter * WORDS + word);
            }
        }
    }

    private static FloatVector load(float[] array, int index) {
        return FloatVector.fromArray(FLOATS, array, index);
    }
}
