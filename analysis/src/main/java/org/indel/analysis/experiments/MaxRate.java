package org.indel.analysis.experiments;

import static com.google.common.base.Preconditions.checkArgument;

import org.indel.analysis.internal.EnsembleTrials;
import org.indel.channel.InDelChannel;
import org.indel.codec.Metric;
import org.indel.codec.internal.Memory;

/**
 * The largest code whose ensemble error rate is at most a target: the empirical achievable rate at a block length.
 *
 * @param k the largest k at which the share of errors and undecided trials is at most the target
 * @param kLow the largest k whose whole 95% interval is at most the target
 * @param kHigh the largest k whose interval reaches down to the target
 * @param tally the counts at k, which are those of an {@link Experiment} of as many trials
 */
public record MaxRate(int k, int kLow, int kHigh, Tally tally) {
    /** The most trials that one search may use. */
    public static final int MAX_TRIALS = 1_000_000_000;

    /** Raises k over one set of trials. Their errors can only grow with k, so the three answers are well defined. */
    public static MaxRate find(
            Ensemble ensemble,
            InDelChannel channel,
            Metric metric,
            double errorRate,
            int trials,
            long seed,
            int threads) {
        checkFits(errorRate, trials);
        var counter = new GrowingCode(
                EnsembleTrials.fast(ensemble.source(), ensemble.n(), ensemble.maxDraws(), channel, metric, seed),
                trials,
                threads);
        var best = new MaxRate(0, 0, 0, new Tally(trials, 0, 0));
        for (int k = 1; k <= ensemble.n(); k++) {
            Tally tally = counter.growTo(k);
            if (tally.low() > errorRate) {
                break;
            }
            if (tally.undecided() > errorRate * trials) {
                return new MaxRate(
                        best.k, best.kLow, ensemble.n(), best.tally); // No larger k can be ruled out in time.
            }
            boolean meets = tally.errors() + tally.undecided() <= errorRate * trials;
            best = new MaxRate(
                    meets ? k : best.k, tally.high() <= errorRate ? k : best.kLow, k, meets ? tally : best.tally);
        }
        return best;
    }

    /** Throws an {@code IllegalArgumentException} unless so many trials can be held, and can show such an error rate. */
    public static void checkFits(double errorRate, long trials) {
        checkArgument(
                errorRate > 0 && errorRate < 1,
                "the target error rate must lie strictly between 0 and 1, but is %s",
                errorRate);
        checkArgument(trials <= MAX_TRIALS, "this error rate takes %s trials, and the limit is 1e9", trials);
        checkArgument(
                trials * errorRate >= 1,
                "%s trials are too few to show an error rate of %s",
                trials,
                String.valueOf(errorRate));
        Memory.require(GrowingCode.BYTES_PER_TRIAL * (double) trials, "a search over " + trials + " trials");
    }
}
