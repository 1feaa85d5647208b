package org.indel.analysis.internal;

import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntPredicate;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;

/** Searches along one number. */
public final class Searches {
    private Searches() {}

    /** Where a function peaks within {@code radius} of a point, by Brent's method. */
    public static double peakNear(DoubleUnaryOperator function, double point, double radius, double tolerance) {
        var objective = new UnivariateObjectiveFunction(function::applyAsDouble);
        var interval = new SearchInterval(point - radius, point + radius);
        return new BrentOptimizer(1e-10, tolerance)
                .optimize(new MaxEval(200), objective, GoalType.MAXIMIZE, interval)
                .getPoint();
    }

    /** The largest k from 1 to {@code most} that passes a test, or 0 if none does. Every smaller k must pass too. */
    public static int largest(int most, IntPredicate passes) {
        int low = 0;
        for (int high = most; low < high; ) {
            int k = (low + high + 1) / 2;
            if (passes.test(k)) {
                low = k;
            } else {
                high = k - 1;
            }
        }
        return low;
    }

    /** The last point on the way from {@code near} to {@code far} that passes a test, found by bisection. */
    public static double furthest(double near, double far, int halvings, DoublePredicate passes) {
        if (halvings == 0) {
            return near;
        }
        double middle = (near + far) / 2;
        return passes.test(middle)
                ? furthest(middle, far, halvings - 1, passes)
                : furthest(near, middle, halvings - 1, passes);
    }
}
