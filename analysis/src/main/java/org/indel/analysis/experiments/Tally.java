package org.indel.analysis.experiments;

import static org.indel.channel.internal.BadInputException.checkInput;

import org.apache.commons.statistics.distribution.BetaDistribution;

/**
 * The counts of an experiment, with their 95% Clopper–Pearson interval.
 *
 * @param undecided ensemble trials that were stopped at their cap; each may or may not have been an error
 */
public record Tally(long trials, long errors, long undecided) {
    /** The counts before the first trial. */
    public static final Tally EMPTY = new Tally(0, 0, 0);

    private static final double TAIL = 0.025;

    public Tally {
        checkInput(
                errors >= 0 && undecided >= 0 && errors <= trials - undecided,
                "%s trials cannot give %s errors and %s undecided",
                trials,
                errors,
                undecided);
    }

    public Tally plus(Tally other) {
        return new Tally(trials + other.trials, errors + other.errors, undecided + other.undecided);
    }

    /** The share of trials known to be errors; 0 if there were none. */
    public double errorRate() {
        return errors == 0 ? 0 : (double) errors / trials;
    }

    /** The interval's lower end, which counts no undecided trial as an error. */
    public double low() {
        return errors == 0
                ? 0
                : BetaDistribution.of((double) errors, trials - errors + 1.0).inverseCumulativeProbability(TAIL);
    }

    /** The interval's upper end, which counts every undecided trial as an error. */
    public double high() {
        long failures = errors + undecided;
        return failures == trials
                ? 1
                : BetaDistribution.of(failures + 1.0, (double) (trials - failures))
                        .inverseSurvivalProbability(TAIL);
    }
}
