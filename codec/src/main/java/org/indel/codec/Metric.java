package org.indel.codec;

import static org.indel.channel.internal.BadInputException.checkInput;

import org.indel.channel.Edit;
import org.indel.channel.InDelChannel;
import org.indel.channel.internal.Labels;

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
    /** The probability of the likeliest single edit pattern. */
    VITERBI;

    /** The metric with this {@link #label}. */
    public static Metric parse(String label) {
        return Labels.parse(label, values(), "decoder");
    }

    /** The name on the command line and in result files, such as {@code joint-i}. */
    public String label() {
        return Labels.of(this);
    }

    /** Whether this metric has a meaning on the channel. Only jigsaw may have none. */
    public boolean isDefinedOn(InDelChannel channel) {
        return this != JIGSAW || channel.probability(Edit.COMPLEMENTARY_INSERTION) == 0;
    }

    /** Throws an {@code IllegalArgumentException} if this metric has no meaning on the channel. */
    public void checkDefinedOn(InDelChannel channel) {
        checkInput(
                isDefinedOn(channel),
                "jigsaw needs i = 0 or alpha = 1: a complementary insertion splits a run, so output runs no longer come from whole input runs");
    }

    /** A new scorer, for one thread. */
    public Scorer scorer(InDelChannel channel) {
        checkDefinedOn(channel);
        return switch (this) {
            case ML -> new LikelihoodScorer(channel);
            case JOINT -> new CutScorer(new SummedSegments(channel));
            case JOINT_I -> new CutScorer(new BestSegments(channel, true));
            case JIGSAW -> new JigsawScorer(channel);
            case VITERBI -> new CutScorer(new BestSegments(channel, false));
        };
    }
}
