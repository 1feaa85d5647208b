package org.indel.analysis.bounds;

import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import org.eclipse.collections.impl.list.mutable.primitive.DoubleArrayList;
import org.indel.analysis.internal.Logit;
import org.indel.analysis.internal.Searches;
import org.indel.channel.InDelChannel;
import org.indel.channel.internal.Bits;
import org.indel.codec.internal.law.Cascade;

/** Maximises a bound over γ: a grid first, since a bound need not have one peak, and then Brent's method at each peak. */
final class GammaSearch {
    private static final double STEP = 0.125;
    private static final double LOWEST = -3;
    private static final double HIGHEST = Logit.of(1 - Logit.MARGIN);
    // Once the runs that survive deletion are this long, the search goes on only while a positive bound still rises.
    private static final double LONGEST_MEAN_RUN = 100;

    private GammaSearch() {}

    static LowerBound maximise(InDelChannel channel, DoubleFunction<LowerBound> boundAt) {
        DoubleUnaryOperator value = logit -> boundAt.apply(Logit.inverse(logit)).sum();
        var grid = new DoubleArrayList();
        for (double logit = LOWEST; logit <= HIGHEST; logit += STEP) {
            grid.add(value.applyAsDouble(logit));
            double gamma = Logit.inverse(logit);
            boolean outOfReach = gamma > 0.5 && Bits.binaryEntropy(gamma) < grid.max();
            boolean rising = grid.getLast() > 0 && grid.getLast() == grid.max();
            if (outOfReach || (!rising && 1 / (1 - Cascade.of(channel, gamma).q()) > LONGEST_MEAN_RUN)) {
                break;
            }
        }
        // A bound that is nowhere positive rises towards 0 at both ends of the grid, where γ is of no use. So an end
        // counts only if the bound is positive there, or if there is no peak in between.
        var peaks = new DoubleArrayList();
        for (int index = 1; index < grid.size() - 1; index++) {
            if (grid.get(index) >= Math.max(grid.get(index - 1), grid.get(index + 1))) {
                peaks.add(Searches.peakNear(value, LOWEST + index * STEP, STEP, 1e-7));
            }
        }
        if (peaks.isEmpty() || grid.max() > 0) {
            peaks.add(LOWEST + STEP * grid.indexOf(grid.max()));
        }
        return peaks.collect(logit -> boundAt.apply(Logit.toRoundedGamma(logit)))
                .maxBy(LowerBound::sum);
    }
}
