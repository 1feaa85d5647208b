package org.indel.analysis.internal.pairs;

import org.apache.commons.statistics.distribution.BetaDistribution;

/**
 * The mean of trials that score from 0 to 1, with a 95% interval.
 *
 * <p>The interval extends Clopper and Pearson's, and is theirs where every score is 0 or 1. Each end adds one more
 * trial, which scores 0 for the lower end and high for the upper, weighs all trials at random, and takes a quantile of the
 * beta law with the mean and variance of that weighted mean.
 *
 * <p>The high score stands for what has not been drawn yet. It is twice the largest so far, or if that is more, twice what the
 * average trial would have scored in a tie. The second matters where the closest words cannot tie, as with three rare substitutions
 * between them: their outputs are then nearly all the draws and score little, while a seldom drawn tie scores much.
 */
public final class Scores {
    private static final double TAIL = 0.025;
    // Long words have scores with a heavy tail. On 8 words of 64 bits at d = i = 0.01 and 0.15, the upper end fell
    // short in 5% of runs with a factor of 1 here, and in 2 to 3% with this one. ConfusablePairsTest counts misses.
    private static final double UNSEEN_FACTOR = 2;

    /** What a trial scored, and what it would have scored if its two words had been equally likely. */
    public record Score(double value, double ifTied) {
        public static final Score NONE = new Score(0, 0);
    }

    private long count;
    private double sum;
    // The root of the sum of squares, since the squares themselves can underflow.
    private double norm;
    private double largest;
    private double sumIfTied;

    public void add(Score score) {
        count++;
        sum += score.value;
        norm = Math.hypot(norm, score.value);
        largest = Math.max(largest, score.value);
        sumIfTied += score.ifTied;
    }

    public long count() {
        return count;
    }

    public double mean() {
        return sum / count;
    }

    /** The count of errors that has the same relative variance, with that of one more high score. */
    public long effectiveErrors() {
        return sum == 0 ? 0 : (long) Math.pow(sum / Math.hypot(norm, highScore()), 2);
    }

    public double low() {
        return sum == 0 ? 0 : quantile(largest, 0, TAIL);
    }

    public double high() {
        return sum == 0 ? 1 : quantile(highScore(), 1, 1 - TAIL);
    }

    private double highScore() {
        return Math.max(largest, Math.min(1, UNSEEN_FACTOR * Math.max(largest, sumIfTied / count)));
    }

    /** Scores count in units of {@code top}, and the added trial scores {@code added}. */
    private double quantile(double top, double added, double probability) {
        double mean = (sum / top + added) / (count + 1);
        double variance = ((Math.pow(norm / top, 2) + added) / (count + 1) - mean * mean) / (count + 2);
        double size = mean * (1 - mean) / variance - 1;
        return mean < 1 && variance > 0
                ? top * BetaDistribution.of(mean * size, (1 - mean) * size).inverseCumulativeProbability(probability)
                : top;
    }
}
