package org.indel.codec;

import java.util.Optional;
import org.indel.channel.Edit;
import org.indel.channel.InDelChannel;
import org.indel.channel.internal.BadInputException;
import org.indel.channel.internal.Labels;
import org.indel.codec.internal.scoring.PairScorer;

/** What a decoder maximises over the codebook. Each is at most P(y | x). */
public enum Metric {
    /** P(y | x): maximum likelihood, the optimal decoder. */
    ML,
    /** The largest P(y, S, T | x): the paper's decoder. It sums the edit patterns that share an (S, T). */
    JOINT,
    /** The largest P(y, S, I | x): the decoder behind the paper's Theorem 1. */
    JOINT_I,
    /** The largest P(y, the types of y's runs | x): Drinea and Mitzenmacher's decoder, in the paper's Section V-B. */
    JIGSAW,
    /** The probability of the likeliest single way to give each letter of x its own part of y. */
    VITERBI;

    /** The metric with this {@link #label}. */
    public static Metric parse(String label) {
        return Labels.parse(label, values(), "decoder");
    }

    /** The name on the command line and in result files, such as {@code joint-i}. */
    public String label() {
        return Labels.of(this);
    }

    /** Whether this metric has a meaning on the channel. ml, joint and viterbi always have. */
    public boolean isDefinedOn(InDelChannel channel) {
        return objectionTo(channel).isEmpty();
    }

    /** Throws an {@code IllegalArgumentException}, with the reason, if this metric has no meaning on the channel. */
    public void checkDefinedOn(InDelChannel channel) {
        objectionTo(channel).ifPresent(reason -> {
            throw new BadInputException(reason);
        });
    }

    private Optional<String> objectionTo(InDelChannel channel) {
        if ((this == JOINT_I || this == JIGSAW) && !channel.isBinaryWithoutSubstitutions()) {
            return Optional.of(
                    label()
                            + " is defined only for bits without substitutions, where the runs of x alternate and keep their letter; ml, joint and viterbi work on every channel");
        }
        if (this == JIGSAW && channel.probability(Edit.COMPLEMENTARY_INSERTION) > 0) {
            return Optional.of(
                    "jigsaw needs i = 0 or alpha = 1: a complementary insertion splits a run, so output runs no longer come from whole input runs");
        }
        return Optional.empty();
    }

    /** A new scorer, for one thread. */
    public Scorer scorer(InDelChannel channel) {
        return new MetricScorer(this, channel);
    }

    PairScorer pairScorer(InDelChannel channel) {
        checkDefinedOn(channel);
        return switch (this) {
            case ML -> PairScorer.likelihood(channel);
            case JOINT -> PairScorer.joint(channel);
            case JOINT_I -> PairScorer.jointI(channel);
            case JIGSAW -> PairScorer.jigsaw(channel);
            case VITERBI -> PairScorer.viterbi(channel);
        };
    }
}
