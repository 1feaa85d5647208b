package org.indel.codec.internal.search;

import static org.indel.codec.internal.search.PackedWords.CHUNK_VALUES;

import java.util.Arrays;

/** The search's inner loops where the Vector API is absent. */
final class ScalarSearchKernel implements SearchKernel {
    @Override
    public void lookBack(ChunkLaw law, int[] windows, float[] next, int first, int last, float[] table, float[] row) {
        float[] probabilities = law.table();
        for (int j = first; j <= last; j++) {
            int cell = j * CHUNK_VALUES;
            Arrays.fill(table, cell, cell + CHUNK_VALUES, FLOOR);
            for (int length = law.shortest(); length <= law.longest(); length++) {
                int offset = ChunkLaw.offset(windows[j], length);
                float after = next[PAD + j + length];
                for (int chunk = 0; chunk < CHUNK_VALUES; chunk++) {
                    table[cell + chunk] += probabilities[offset + chunk] * after;
                }
            }
            float largest = 0;
            for (int chunk = 0; chunk < CHUNK_VALUES; chunk++) {
                largest = Math.max(largest, table[cell + chunk]);
            }
            row[PAD + j] = largest;
        }
    }

    @Override
    public int lookAhead(float[] row, float[] table, int first, int last, int wanted, float threshold, float[] bounds) {
        int passed = 0;
        for (int rest = wanted; rest != 0; rest &= rest - 1) {
            int chunk = Integer.numberOfTrailingZeros(rest);
            float bound = 0;
            for (int j = first; j <= last; j++) {
                bound += row[PAD + j] * table[j * CHUNK_VALUES + chunk];
            }
            bounds[chunk] = bound;
            passed |= bound > threshold ? 1 << chunk : 0;
        }
        return passed;
    }

    @Override
    public void advance(Transfer transfer, int chunk, float[] row, float scale, int first, int last, float[] next) {
        float[] weights = transfer.weights(chunk);
        int stride = transfer.stride();
        for (int cell = PAD + first; cell <= PAD + last; cell++) {
            float sum = 0;
            for (int length = transfer.shortest(); length <= transfer.longest(); length++) {
                sum += weights[length * stride + cell] * row[cell - length];
            }
            next[cell] = sum > 0 ? Math.max(sum * scale, FLOOR) : 0;
        }
    }

    @Override
    public float dot(float[] row, float[] other, int first, int last) {
        float sum = 0;
        for (int cell = PAD + first; cell <= PAD + last; cell++) {
            sum += row[cell] * other[cell];
        }
        return sum;
    }
}
