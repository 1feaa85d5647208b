package org.indel.codec.internal.search;

import static org.indel.codec.internal.lattice.ReceivedWord.PAD;
import static org.indel.codec.internal.search.TableKernel.FLOOR;
import static org.indel.codec.internal.search.WordLanes.cell;

import java.util.Arrays;
import org.indel.codec.internal.lattice.Band;

/** The recursions of words side by side, where the Vector API is absent. */
final class ScalarLaneKernel implements LaneKernel {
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
