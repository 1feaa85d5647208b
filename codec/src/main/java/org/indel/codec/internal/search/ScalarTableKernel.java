package org.indel.codec.internal.search;

import static org.indel.codec.internal.lattice.ReceivedWord.PAD;
import static org.indel.codec.internal.search.WordLanes.cell;

import java.util.Arrays;
import org.indel.codec.internal.lattice.Band;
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
    public void startLanes(WordLanes lanes, float[][] weights, int first) {
        for (int lane = 0; lane < WORDS; lane++) {
            float[] own = weights[lanes.letters[lane] & (weights.length - 1)];
            for (int j = 0; j < own.length; j++) {
                lanes.rows[cell(first + j) + lane] = own[j];
            }
        }
    }

    @Override
    public void stepLanes(WordLanes lanes, Band band, int from, int to) {
        int direction = Integer.signum(to - from);
        for (int k = from, shift = 0; k != to; shift += lanes.bitsPerLetter) {
            k += direction;
            weighLetters(lanes, shift);
            if (direction > 0) {
                stepForward(lanes, band.first(k), band.last(k));
            } else {
                stepBackward(lanes, band.first(k), band.last(k));
            }
        }
    }

    private static void weighLetters(WordLanes lanes, int shift) {
        Arrays.fill(lanes.alone, 0, lanes.q * WORDS, lanes.aloneIfOther);
        Arrays.fill(lanes.inserted, 0, lanes.q * WORDS, lanes.insertedIfOther);
        for (int lane = 0; lane < WORDS; lane++) {
            int same = (lanes.letters[lane] >>> shift & (lanes.q - 1)) * WORDS + lane;
            lanes.alone[same] = lanes.aloneIfSame;
            lanes.inserted[same] = lanes.insertedIfSame;
        }
    }

    private static void stepForward(WordLanes lanes, int first, int last) {
        float[] rows = lanes.rows;
        for (int j = last; j >= first; j--) {
            int latest = lanes.received[PAD + j - 1];
            int earlier = lanes.received[PAD + j - 2];
            for (int lane = 0, at = cell(j); lane < WORDS; lane++, at++) {
                rows[at] = (rows[at] * lanes.deletion + FLOOR)
                        + (rows[at - WORDS] * lanes.alone[latest + lane]
                                + rows[at - 2 * WORDS] * lanes.alone[earlier + lane] * lanes.inserted[latest + lane]);
            }
        }
        Arrays.fill(rows, cell(first - PAD), cell(first), 0);
    }

    private static void stepBackward(WordLanes lanes, int first, int last) {
        float[] rows = lanes.rows;
        for (int j = first; j <= last; j++) {
            int next = lanes.received[PAD + j];
            int later = lanes.received[PAD + j + 1];
            for (int lane = 0, at = cell(j); lane < WORDS; lane++, at++) {
                rows[at] = (rows[at] * lanes.deletion + FLOOR)
                        + (rows[at + 2 * WORDS] * lanes.inserted[later + lane] + rows[at + WORDS])
                                * lanes.alone[next + lane];
            }
        }
        Arrays.fill(rows, cell(last + 1), cell(last + 1 + PAD), 0);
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

    @Override
    public void boundNarrowly(
            NarrowScan scan, float[] weights, NarrowScan.Diagonals diagonals, int[] received, float[] bounds, int to) {
        for (int lane = 0; lane < WORDS; lane++) {
            float[] row = Arrays.copyOf(diagonals.lastRow(), DIAGONALS + 1);
            float leaked = 0;
            for (int k = scan.n - 1; k >= 0; k--) {
                int at = k * scan.rowStride + lane;
                leaked += row[0] * diagonals.leaks()[2 * k]
                        + row[DIAGONALS - 1] * diagonals.leaks()[2 * k + 1];
                float deleted = FLOOR;
                for (int t = 0; t < DIAGONALS; t++) {
                    float rest = weights[at + WORDS + received[k + t + 1]] * row[t + 1] + row[t];
                    float cell = rest * weights[at + received[k + t]] + deleted;
                    deleted = row[t] * scan.deletion;
                    row[t] = cell;
                }
            }
            bounds[to + lane] = row[-diagonals.offset()] + leaked;
        }
    }
}
