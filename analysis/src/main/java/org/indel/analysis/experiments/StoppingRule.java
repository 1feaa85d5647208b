package org.indel.analysis.experiments;

import static org.indel.channel.internal.BadInputException.checkInput;

/**
 * Stop at so many errors or so many trials, whichever comes first. Undecided trials count towards the errors, or a point
 * beyond the method's reach would never stop.
 */
public record StoppingRule(long errors, long trials) {
    /** The most trials that a point may ask for. */
    static final long MAX_TRIALS = 1_000_000_000_000L;

    /** 100 errors or 1,000,000 trials. */
    public static final StoppingRule DEFAULT = new StoppingRule(100, 1_000_000);

    public StoppingRule {
        checkInput(trials >= 1 && trials <= MAX_TRIALS, "trials must be from 1 to 1e12, not %s", trials);
        checkInput(errors >= 1, "errors must be at least 1, not %s", errors);
    }

    /** Exactly this many trials. */
    public static StoppingRule exactly(long trials) {
        return new StoppingRule(Math.max(1, trials), trials);
    }

    /** Whether the number of trials is known in advance. */
    public boolean isFixed() {
        return errors >= trials;
    }

    /** Throws an {@code IllegalArgumentException} if the rule needs to see trials that this shard does not run. */
    public void checkAllows(Shard shard) {
        checkInput(shard.count() == 1 || isFixed(), "shards need a fixed number of trials");
    }

    /** Whether a shard with these counts is finished. */
    public boolean isMetBy(Tally tally, Shard shard) {
        return tally.trials() >= shard.share(trials) || tally.errors() + tally.undecided() >= errors;
    }
}
