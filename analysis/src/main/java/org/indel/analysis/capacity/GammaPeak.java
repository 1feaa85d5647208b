package org.indel.analysis.capacity;

import java.util.function.DoubleConsumer;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;

/** Finds where a window bound peaks as a function of γ: a coarse grid, and then Brent's method around its best point. */
final class GammaPeak {
    private static final double STEP = 0.75;
    private static final int LOWEST = -4;
    private static final int HIGHEST = 8;
    private static final double TOLERANCE = 0.005;

    private GammaPeak() {}

    /** The argument and the result are logits. */
    static double find(DoubleUnaryOperator bound, DoubleConsumer progress) {
        double best = 0;
        double highest = Double.NEGATIVE_INFINITY;
        for (int point = LOWEST; point <= HIGHEST; point++) {
            double value = bound.applyAsDouble(point * STEP);
            best = value > highest ? point * STEP : best;
            highest = Math.max(highest, value);
            progress.accept(0.5 * (point - LOWEST) / (HIGHEST - LOWEST));
        }
        return new BrentOptimizer(1e-10, TOLERANCE)
                .optimize(
                        new MaxEval(100),
                        new UnivariateObjectiveFunction(bound::applyAsDouble),
                        GoalType.MAXIMIZE,
                        new SearchInterval(best - STEP, best + STEP))
                .getPoint();
    }
}
