package org.indel.analysis.internal.pairs;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/** The recursion over two words on the Vector API. It does not fuse multiplications, so that it rounds as the scalar one does. */
final class VectorPairKernel implements PairKernel {
    private static final VectorSpecies<Double> DOUBLES =
            DoubleVector.SPECIES_PREFERRED.length() > LANES ? DoubleVector.SPECIES_512 : DoubleVector.SPECIES_PREFERRED;

    @Override
    public void step(double[] row, double[] weights, double deletion, int first, int last, double edge) {
        for (int lane = 0; lane < LANES; lane += DOUBLES.length()) {
            stepLanes(row, weights, deletion, first * SLOTS * LANES + lane, (last + 1) * SLOTS * LANES, edge);
        }
    }

    private static void stepLanes(double[] row, double[] weights, double deletion, int from, int to, double edge) {
        var deleted = DoubleVector.broadcast(DOUBLES, deletion);
        var floor = DoubleVector.broadcast(DOUBLES, FLOOR);
        var diagonal = load(row, from - LANES);
        var whole = DoubleVector.broadcast(DOUBLES, edge);
        var owed = DoubleVector.broadcast(DOUBLES, 0.0);
        for (int at = from; at < to; at += SLOTS * LANES) {
            var owing = load(row, at);
            var both = diagonal.mul(load(weights, at)).add(floor);
            var pays = load(weights, at + LANES);
            var paysOwed = owed.mul(pays);
            var paysOwing = owing.mul(pays);
            var half = both.mul(load(weights, at + 2 * LANES))
                    .add(paysOwing)
                    .add(load(row, at + LANES).mul(deleted).add(paysOwed));
            diagonal = load(row, at + 2 * LANES);
            owed = both.add(paysOwing).add(owed.mul(deleted));
            whole = half.add(whole.mul(deleted));
            both.add(paysOwed).add(owing.mul(deleted)).intoArray(row, at);
            half.intoArray(row, at + LANES);
            whole.intoArray(row, at + 2 * LANES);
        }
    }

    private static DoubleVector load(double[] array, int index) {
        return DoubleVector.fromArray(DOUBLES, array, index);
    }
}
