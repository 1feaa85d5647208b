package org.indel.codec.internal.search;

import static org.indel.codec.internal.lattice.ReceivedWord.PAD;
import static org.indel.codec.internal.search.TableKernel.FLOOR;
import static org.indel.codec.internal.search.WordLanes.cell;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorSpecies;
import org.indel.codec.internal.lattice.Band;

/**
 * The recursions of words side by side, on the Vector API. JDK 17 puts vectors on the heap where it gives up inlining, so these
 * large methods call the API directly, and use no helper.
 */
final class VectorLaneKernel implements LaneKernel {
    private static final VectorSpecies<Float> FLOATS =
            FloatVector.SPECIES_PREFERRED.length() > WORDS ? FloatVector.SPECIES_512 : FloatVector.SPECIES_PREFERRED;
    private static final VectorSpecies<Integer> INTS = FLOATS.withLanes(int.class);
    private static final int LANES = FLOATS.length();

    @Override
    public void stepLanes(WordLanes lanes, Band band, int from, int to) {
        float[] rows = lanes.rows;
        float[] alone = lanes.alone;
        float[] inserted = lanes.inserted;
        int[] received = lanes.received;
        var deletion = FloatVector.broadcast(FLOATS, lanes.deletion);
        var floor = FloatVector.broadcast(FLOATS, FLOOR);
        var aloneIfSame = FloatVector.broadcast(FLOATS, lanes.aloneIfSame).reinterpretAsInts();
        var aloneIfOther = FloatVector.broadcast(FLOATS, lanes.aloneIfOther).reinterpretAsInts();
        var insertedIfSame = FloatVector.broadcast(FLOATS, lanes.insertedIfSame).reinterpretAsInts();
        var insertedIfOther =
                FloatVector.broadcast(FLOATS, lanes.insertedIfOther).reinterpretAsInts();
        int direction = Integer.signum(to - from);
        for (int k = from + direction, shift = 0; k != to + direction; k += direction, shift += lanes.bitsPerLetter) {
            int first = band.first(k);
            int last = band.last(k);
            for (int lane = 0; lane < WORDS; lane += LANES) {
                var sent = IntVector.fromArray(INTS, lanes.letters, lane).and((lanes.q - 1) << shift);
                for (int letter = 0; letter < lanes.q; letter++) {
                    var same = sent.eq(letter << shift);
                    aloneIfOther.blend(aloneIfSame, same).reinterpretAsFloats().intoArray(alone, letter * WORDS + lane);
                    insertedIfOther
                            .blend(insertedIfSame, same)
                            .reinterpretAsFloats()
                            .intoArray(inserted, letter * WORDS + lane);
                }
                // Each old cell is read once. What it gives to the next two cells is carried in registers.
                var zero = FloatVector.zero(FLOATS);
                var toNext = zero;
                var toSecond = zero;
                if (direction > 0) {
                    for (int j = band.first(k - 1); j <= last; j++) {
                        int letter = received[PAD + j] + lane;
                        var old = FloatVector.fromArray(FLOATS, rows, cell(j) + lane);
                        old.mul(deletion).add(floor).add(toNext).intoArray(rows, cell(j) + lane);
                        var single = old.mul(FloatVector.fromArray(FLOATS, alone, letter));
                        toNext = single.add(toSecond.mul(FloatVector.fromArray(FLOATS, inserted, letter)));
                        toSecond = single;
                    }
                    for (int j = band.first(k - 1); j < first; j++) {
                        zero.intoArray(rows, cell(j) + lane);
                    }
                } else {
                    for (int j = band.last(k + 1); j >= first; j--) {
                        var old = FloatVector.fromArray(FLOATS, rows, cell(j) + lane);
                        var kept = toNext.mul(FloatVector.fromArray(FLOATS, alone, received[PAD + j] + lane));
                        old.mul(deletion).add(floor).add(kept).intoArray(rows, cell(j) + lane);
                        toNext = toSecond.add(old);
                        toSecond = old.mul(FloatVector.fromArray(FLOATS, inserted, received[PAD + j - 1] + lane));
                    }
                    for (int j = band.last(k + 1); j > last; j--) {
                        zero.intoArray(rows, cell(j) + lane);
                    }
                }
            }
        }
    }

    @Override
    public void startLanes(WordLanes lanes, float[][] weights, int first) {
        for (int lane = 0; lane < WORDS; lane += LANES) {
            var sent = IntVector.fromArray(INTS, lanes.letters, lane).and(lanes.q - 1);
            for (int j = 0; j < weights[0].length; j++) {
                FloatVector.broadcast(FLOATS, weights[0][j]).intoArray(lanes.rows, cell(first + j) + lane);
            }
            for (int letter = 1; letter < weights.length; letter++) {
                var same = sent.eq(letter);
                for (int j = 0; j < weights[0].length; j++) {
                    var others = FloatVector.fromArray(FLOATS, lanes.rows, cell(first + j) + lane)
                            .reinterpretAsInts();
                    others.blend(Float.floatToRawIntBits(weights[letter][j]), same)
                            .reinterpretAsFloats()
                            .intoArray(lanes.rows, cell(first + j) + lane);
                }
            }
        }
    }

    @Override
    public void boundNarrowly(
            NarrowScan scan, float[] weights, NarrowScan.Diagonals diagonals, int[] received, float[] bounds, int to) {
        float[] leaks = diagonals.leaks();
        float[] lastRow = diagonals.lastRow();
        float[] starts = diagonals.starts();
        float deletion = scan.deletion;
        for (int lane = 0; lane < WORDS; lane += LANES) {
            var f0 = FloatVector.broadcast(FLOATS, lastRow[0]);
            var f1 = FloatVector.broadcast(FLOATS, lastRow[1]);
            var f2 = FloatVector.broadcast(FLOATS, lastRow[2]);
            var f3 = FloatVector.broadcast(FLOATS, lastRow[3]);
            var f4 = FloatVector.broadcast(FLOATS, lastRow[4]);
            var f5 = FloatVector.broadcast(FLOATS, lastRow[5]);
            var f6 = FloatVector.broadcast(FLOATS, lastRow[6]);
            var f7 = FloatVector.broadcast(FLOATS, lastRow[7]);
            var leaked = FloatVector.zero(FLOATS);
            for (int k = scan.n - 1; k >= 0; k--) {
                int alone = k * scan.rowStride + lane;
                int inserted = alone + WORDS;
                leaked = leaked.add(f0.mul(leaks[2 * k]).add(f7.mul(leaks[2 * k + 1])));
                var g0 = FloatVector.fromArray(FLOATS, weights, inserted + received[k + 1])
                        .mul(f1)
                        .add(f0)
                        .mul(FloatVector.fromArray(FLOATS, weights, alone + received[k]))
                        .add(FLOOR);
                var g1 = FloatVector.fromArray(FLOATS, weights, inserted + received[k + 2])
                        .mul(f2)
                        .add(f1)
                        .mul(FloatVector.fromArray(FLOATS, weights, alone + received[k + 1]))
                        .add(f0.mul(deletion));
                var g2 = FloatVector.fromArray(FLOATS, weights, inserted + received[k + 3])
                        .mul(f3)
                        .add(f2)
                        .mul(FloatVector.fromArray(FLOATS, weights, alone + received[k + 2]))
                        .add(f1.mul(deletion));
                var g3 = FloatVector.fromArray(FLOATS, weights, inserted + received[k + 4])
                        .mul(f4)
                        .add(f3)
                        .mul(FloatVector.fromArray(FLOATS, weights, alone + received[k + 3]))
                        .add(f2.mul(deletion));
                var g4 = FloatVector.fromArray(FLOATS, weights, inserted + received[k + 5])
                        .mul(f5)
                        .add(f4)
                        .mul(FloatVector.fromArray(FLOATS, weights, alone + received[k + 4]))
                        .add(f3.mul(deletion));
                var g5 = FloatVector.fromArray(FLOATS, weights, inserted + received[k + 6])
                        .mul(f6)
                        .add(f5)
                        .mul(FloatVector.fromArray(FLOATS, weights, alone + received[k + 5]))
                        .add(f4.mul(deletion));
                var g6 = FloatVector.fromArray(FLOATS, weights, inserted + received[k + 7])
                        .mul(f7)
                        .add(f6)
                        .mul(FloatVector.fromArray(FLOATS, weights, alone + received[k + 6]))
                        .add(f5.mul(deletion));
                var g7 = f7.mul(FloatVector.fromArray(FLOATS, weights, alone + received[k + 7]))
                        .add(f6.mul(deletion));
                f0 = g0;
                f1 = g1;
                f2 = g2;
                f3 = g3;
                f4 = g4;
                f5 = g5;
                f6 = g6;
                f7 = g7;
            }
            leaked.add(f0.mul(starts[0]))
                    .add(f1.mul(starts[1]))
                    .add(f2.mul(starts[2]))
                    .add(f3.mul(starts[3]))
                    .add(f4.mul(starts[4]))
                    .add(f5.mul(starts[5]))
                    .add(f6.mul(starts[6]))
                    .add(f7.mul(starts[7]))
                    .intoArray(bounds, to + lane);
        }
    }
}
