package org.indel.analysis.capacity;

import java.util.function.DoubleConsumer;
import org.indel.analysis.internal.Shares;
import org.indel.channel.InDelChannel;

/**
 * The upper bound that follows from a channel with fewer deletions. A channel is a milder one behind a stage that keeps only a
 * share λ of the letters, so its capacity is at most λ times the milder one's. Windows see less of the output as d grows, so for a
 * large d that gives the better bound.
 */
final class ExtraDeletions {
    // The milder channels have a d on this grid. Beyond its end, no window that fits in memory gives output enough.
    private static final int STEPS_OF_D = 20;
    private static final int LAST_STEP = 16;
    private static final int TRIAL_BITS = 5;
    private static final double TRIALS_SHARE_OF_TIME = 0.1;
    private static final double ROUNDING = 1e-12;

    private ExtraDeletions() {}

    /** The bound of the channel itself, or of the milder channel that small trials show to give the best. */
    static double upper(InDelChannel channel, UpperPlan plan, int threads, DoubleConsumer progress) {
        UpperPlan trial = plan.smaller(TRIAL_BITS);
        int step = Math.min(LAST_STEP, (int) Math.round(STEPS_OF_D * channel.d()));
        double lowest = Double.POSITIVE_INFINITY;
        for (; step > 0; step--) {
            double bound = through(step, channel, trial, threads, share -> {});
            if (bound >= lowest) {
                break;
            }
            lowest = bound;
        }
        // The best trial was one step up. The whole plan's longer windows suit one step more.
        double whole = through(step + 2, channel, plan, threads, Shares.between(TRIALS_SHARE_OF_TIME, 1, progress));
        return Math.min(lowest, whole);
    }

    /** The bound that follows from the d at this step of the grid, or from the channel's own d if that is smaller. */
    private static double through(
            int step, InDelChannel channel, UpperPlan plan, int threads, DoubleConsumer progress) {
        double d = Math.min(channel.d(), (double) step / STEPS_OF_D);
        double kept = (1 - channel.d()) / (1 - d);
        InDelChannel milder = InDelChannel.of(d, channel.i() / kept, channel.alpha())
                .over(channel.alphabet())
                .withSubstitutions(channel.sub());
        return kept * (WindowGrowth.bound(milder, plan, threads, progress) + ROUNDING);
    }
}
