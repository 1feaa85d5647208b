package org.indel.codec.internal.reads;

import static org.indel.codec.internal.reads.ReadBand.PAD;

import java.util.Arrays;

/** The inner loops where the Vector API is absent, and for rows shorter than a vector. */
final class ScalarTableKernel implements TableKernel {
    @Override
    public void mixRows(float[] out, int to, float[] in, int from, int step, float a, float b, float c, int count) {
        for (int x = 0; x < count; x++) {
            out[to + x] = (in[from + x] * a + FLOOR) + (in[from + step + x] * b + in[from + 2 * step + x] * c);
        }
    }

    @Override
    public float sumRows(
            float[] out, int to, float[] rows, int[] offsets, float[] factors, int terms, float constant, int count) {
        Arrays.fill(out, to, to + count, constant);
        for (int term = 0; term < terms; term++) {
            for (int x = 0; x < count; x++) {
                out[to + x] += rows[offsets[term] + x] * factors[term];
            }
        }
        return largest(out, to, count);
    }

    @Override
    public float largest(float[] values, int from, int count) {
        int largest = 0;
        for (int x = from; x < from + count; x++) {
            largest = Math.max(largest, Float.floatToRawIntBits(values[x]));
        }
        return Float.intBitsToFloat(largest);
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
        for (int j = PAD + last; j >= PAD + first; j--) {
            for (int word = 0; word < words; word++) {
                int cell = j * WORDS + word;
                rows[cell] = (rows[cell] * deletion + FLOOR)
                        + (rows[cell - WORDS] * alone[received[j - 1] + word]
                                + rows[cell - 2 * WORDS]
                                        * alone[received[j - 2] + word]
                                        * inserted[received[j - 1] + word]);
            }
        }
    }

    @Override
    public void matchLetters(float[] out, int[] letters, int from, int q, float same, float other) {
        Arrays.fill(out, 0, q * WORDS, other);
        for (int word = 0; word < WORDS; word++) {
            out[letters[from + word] * WORDS + word] = same;
        }
    }

    @Override
    public int listAbove(float[] values, int from, int count, float threshold, int[] indices, int size) {
        int found = size;
        for (int index = from; index < from + count; index++) {
            indices[found] = index;
            found += (Float.floatToRawIntBits(threshold) - Float.floatToRawIntBits(values[index]))
                    >>> (Integer.SIZE - 1);
        }
        return found;
    }
}
