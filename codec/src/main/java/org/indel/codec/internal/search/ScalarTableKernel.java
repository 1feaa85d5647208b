package org.indel.codec.internal.search;

import static org.indel.codec.internal.lattice.ReceivedWord.PAD;

import java.util.Arrays;
import org.indel.codec.internal.lattice.ReceivedWord;

/** The inner loops where the Vector API is absent. */
final class ScalarTableKernel implements TableKernel {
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
        for (int row = 0; row < count; row++) {
            for (int j = first; j <= last; j++) {
                int at = (j - origin) * count + row;
                float deleted = in[at] * y.deletion() + FLOOR;
                float one = in[at - direction * count];
                float two = in[at - 2 * direction * count];
                for (int letter = 0; letter < q; letter++) {
                    out[((j - origin) * q + letter) * count + row] = deleted
                            + (one * y.single()[letter][PAD + j + ahead] + two * y.pair()[letter][PAD + j + 2 * ahead]);
                }
            }
        }
    }

    @Override
    public void multiply(
            float[] heads, float[] tails, int first, int last, float constant, float[] table, float[] lineMaxima) {
        int lineLength = table.length / lineMaxima.length;
        // The compiler vectorises a loop only if its arrays share one index.
        float[][] tailRows = new float[last + 1][];
        for (int j = first; j <= last; j++) {
            tailRows[j] = Arrays.copyOfRange(tails, j * lineLength, (j + 1) * lineLength);
        }
        float[] line = new float[lineLength];
        for (int head = 0; head < lineMaxima.length; head++) {
            Arrays.fill(line, constant);
            for (int j = first; j <= last; j++) {
                float factor = heads[j * lineMaxima.length + head];
                float[] row = tailRows[j];
                for (int tail = 0; tail < line.length; tail++) {
                    line[tail] += row[tail] * factor;
                }
            }
            System.arraycopy(line, 0, table, head * lineLength, lineLength);
            lineMaxima[head] = largest(line, 0, lineLength);
        }
    }

    static float largest(float[] values, int from, int count) {
        int largest = 0;
        for (int x = from; x < from + count; x++) {
            largest = Math.max(largest, Float.floatToRawIntBits(values[x]));
        }
        return Float.intBitsToFloat(largest);
    }

    @Override
    public int listAbove(float[] table, int lineLength, float[] lineMaxima, float threshold, int[] indices) {
        int found = 0;
        for (int line = 0; line < lineMaxima.length; line++) {
            if (lineMaxima[line] > threshold) {
                int largest = 0;
                for (int column = 0; column < COLUMNS; column++) {
                    for (int index = line * lineLength + column; index < (line + 1) * lineLength; index += COLUMNS) {
                        int bits = Float.floatToRawIntBits(table[index]);
                        int above = (Float.floatToRawIntBits(threshold) - bits) >> (Integer.SIZE - 1);
                        indices[found] = index;
                        found -= above;
                        largest = Math.max(largest, bits & ~above);
                    }
                }
                lineMaxima[line] = Float.intBitsToFloat(largest);
            }
        }
        return found;
    }
}
