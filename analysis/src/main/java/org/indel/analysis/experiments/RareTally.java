package org.indel.analysis.experiments;

/**
 * An error rate that was measured from {@link ConfusablePairs}.
 *
 * @param effectiveErrors how many errors a plain simulation must count to be as precise
 * @param low the lower end of a 95% interval
 * @param high its upper end
 * @param unionBound an error rate that the code is proven not to exceed
 */
public record RareTally(
        long trials, long effectiveErrors, double errorRate, double low, double high, double unionBound) {
    // Fewer trials say too little about the spread of their scores.
    private static final int FEWEST_TRIALS = 500;

    /** Whether a run with these counts is finished. */
    public static boolean meets(StoppingRule rule, long trials, long effectiveErrors) {
        return trials >= rule.trials() || (trials >= FEWEST_TRIALS && effectiveErrors >= rule.errors());
    }
}
