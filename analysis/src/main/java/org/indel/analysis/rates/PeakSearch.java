package org.indel.analysis.rates;

import com.google.common.primitives.Doubles;
import java.util.function.DoubleFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.fitting.PolynomialCurveFitter;
import org.apache.commons.math3.fitting.WeightedObservedPoints;
import org.eclipse.collections.impl.map.mutable.primitive.IntDoubleHashMap;
import org.indel.analysis.internal.Logit;
import org.indel.channel.MarkovSource;

/** Finds the γ at which a noisy function peaks: climbs a grid, and fits a parabola to the five points around the top. */
final class PeakSearch {
    private static final double STEP = 0.15;
    private static final int RADIUS = 2;
    private static final double EDGE = Logit.of(1 - Logit.MARGIN);

    private PeakSearch() {}

    static MarkovSource climb(double startingGamma, ToDoubleFunction<MarkovSource> function) {
        DoubleFunction<MarkovSource> sourceAt = step -> MarkovSource.of(
                Logit.toRoundedGamma(Doubles.constrainToRange(Logit.of(startingGamma) + step * STEP, -EDGE, EDGE)));
        var values = new IntDoubleHashMap();
        IntToDoubleFunction valueAt =
                step -> values.getIfAbsentPut(step, () -> function.applyAsDouble(sourceAt.apply(step)));
        int top = 0;
        for (int centre = Integer.MIN_VALUE; centre != top; ) {
            centre = top;
            for (int step = centre - RADIUS; step <= centre + RADIUS; step++) {
                top = valueAt.applyAsDouble(step) > valueAt.applyAsDouble(top) ? step : top;
            }
        }
        var points = new WeightedObservedPoints();
        for (int offset = -RADIUS; offset <= RADIUS; offset++) {
            points.add(offset, valueAt.applyAsDouble(top + offset));
        }
        double[] parabola = PolynomialCurveFitter.create(2).fit(points.toList());
        double vertex =
                parabola[2] < 0 ? Doubles.constrainToRange(-parabola[1] / (2 * parabola[2]), -RADIUS, RADIUS) : 0;
        return sourceAt.apply(top + vertex);
    }
}
