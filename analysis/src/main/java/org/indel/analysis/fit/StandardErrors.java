package org.indel.analysis.fit;

import static org.indel.analysis.fit.EditTally.Count.KNOWN_INSERTIONS;
import static org.indel.analysis.fit.EditTally.Count.KNOWN_LETTERS;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.indel.channel.Alphabet;
import org.indel.channel.InDelChannel;

/** The standard errors of a fit, from the curvature of its likelihood and the spread between its observations. */
final class StandardErrors {
    // With fewer expected events than this, a parameter lies on the edge of its range, where curvature says nothing.
    private static final double FEWEST_EVENTS = 0.5;
    private static final double RELATIVE_STEP = 1e-3;

    private StandardErrors() {}

    /** For each of the five parameters. On an edge it is the effect of one event, and infinite if nothing bears on it. */
    static double[] of(
            ExpectationMaximisation fit, Alphabet alphabet, double[] top, List<Observation.Expectation> atTop) {
        EditTally total = ExpectationMaximisation.total(atTop);
        double[] trials = {
            total.letters(), total.letters(), total.get(KNOWN_INSERTIONS), total.get(KNOWN_LETTERS), atTop.size()
        };
        double[] errors = DoubleStream.of(trials)
                .map(count -> count < FEWEST_EVENTS ? Double.POSITIVE_INFINITY : 1 / count)
                .toArray();
        int[] free = IntStream.range(0, top.length)
                .filter(index -> !isOnEdge(top[index], errors[index]))
                .toArray();
        if (free.length == 0) {
            return errors;
        }
        RealMatrix gradients = gradients(atTop, alphabet, top, free);
        RealMatrix curvature = MatrixUtils.createRealMatrix(free.length, free.length);
        for (int row = 0; row < free.length; row++) {
            double[] moved = top.clone();
            double step = RELATIVE_STEP * Math.min(top[free[row]], 1 - top[free[row]]);
            moved[free[row]] -= step;
            RealMatrix change =
                    gradients(fit.expect(moved), alphabet, moved, free).subtract(gradients);
            curvature.setRow(
                    row,
                    change.preMultiply(DoubleStream.generate(() -> 1 / step)
                            .limit(atTop.size())
                            .toArray()));
        }
        var solver = new LUDecomposition(curvature.add(curvature.transpose()).scalarMultiply(0.5)).getSolver();
        RealMatrix ifModelHolds = solver.isNonSingular() ? solver.getInverse() : curvature.scalarMultiply(0);
        // Huber's sandwich allows for edits that cluster, but needs many reads. The larger variance is used.
        RealMatrix sandwich =
                ifModelHolds.multiply(gradients.transpose().multiply(gradients)).multiply(ifModelHolds);
        for (int row = 0; row < free.length; row++) {
            double variance = Math.max(ifModelHolds.getEntry(row, row), sandwich.getEntry(row, row));
            errors[free[row]] = variance > 0 ? Math.sqrt(variance) : Double.POSITIVE_INFINITY;
        }
        return errors;
    }

    private static boolean isOnEdge(double value, double oneEvent) {
        return Math.min(value, 1 - value) < FEWEST_EVENTS * oneEvent;
    }

    /** A row for each observation, and a column for each free parameter. */
    private static RealMatrix gradients(
            List<Observation.Expectation> expectations, Alphabet alphabet, double[] at, int[] free) {
        InDelChannel channel = ExpectationMaximisation.channel(alphabet, at);
        double share = at[ExpectationMaximisation.FOREIGN];
        return MatrixUtils.createRealMatrix(expectations.stream()
                .map(expectation -> {
                    double[] all = Arrays.copyOf(expectation.tally().gradient(channel), at.length);
                    all[ExpectationMaximisation.FOREIGN] = (expectation.foreign() - share) / (share * (1 - share));
                    return IntStream.of(free).mapToDouble(index -> all[index]).toArray();
                })
                .toArray(double[][]::new));
    }
}
