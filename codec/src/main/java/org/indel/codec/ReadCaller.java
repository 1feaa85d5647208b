package org.indel.codec;

import java.util.Optional;
import java.util.OptionalDouble;

/**
 * Gives the calls of a run their posteriors, declines those that fall short, and counts them. It takes the calls in the order of
 * their reads, on one thread.
 */
public final class ReadCaller {
    /** The posterior from which a call counts as sure. */
    public static final double SURE = 0.99;

    /** The decision, which is empty if the read was declined, and the posterior of the best codeword. */
    public record Verdict(Optional<Decision> decision, double posterior) {}

    /**
     * The counts so far.
     *
     * @param expectedWrong how many of the calls are wrong, by their posteriors
     * @param expectedForeign how many of the reads come from no codeword, by their posteriors
     */
    public record Counts(long reads, long called, long sure, double expectedWrong, double expectedForeign) {}

    private final double minPosterior;
    private final OptionalDouble givenShare;
    private final ForeignShare learnedShare = new ForeignShare();
    private Counts counts = new Counts(0, 0, 0, 0, 0);

    /** @param foreignShare the share of reads that come from no codeword; if empty, it is learned from the reads so far */
    public ReadCaller(double minPosterior, OptionalDouble foreignShare) {
        this.minPosterior = minPosterior;
        this.givenShare = foreignShare;
    }

    public Verdict decide(ReadCall call) {
        double share = givenShare.orElse(learnedShare.value());
        double posterior = call.posterior(share);
        Optional<Decision> decision = call.decision().filter(found -> posterior >= minPosterior);
        int called = decision.isPresent() ? 1 : 0;
        learnedShare.add(call);
        counts = new Counts(
                counts.reads + 1,
                counts.called + called,
                counts.sure + (posterior >= SURE ? called : 0),
                counts.expectedWrong + called * (1 - posterior),
                counts.expectedForeign + call.foreignProbability(share));
        return new Verdict(decision, posterior);
    }

    public Counts counts() {
        return counts;
    }
}
