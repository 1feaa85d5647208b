package org.indel.analysis.experiments;

/**
 * The largest code whose ensemble error rate is at most a target: the empirical achievable rate at a block length.
 *
 * @param k the largest k at which the share of errors and undecided trials is at most the target
 * @param kLow the largest k whose whole 95% interval is at most the target
 * @param kHigh the largest k whose interval reaches down to the target
 * @param tally the counts at k, which are those of an {@link Experiment} of as many trials
 */
public record MaxRate(int k, int kLow, int kHigh, Tally tally) {}
