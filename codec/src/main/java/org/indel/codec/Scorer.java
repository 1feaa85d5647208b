package org.indel.codec;

import java.util.Optional;
import org.indel.channel.Alignment;
import org.indel.channel.BitWord;
import org.indel.channel.Transmission;
import org.indel.channel.Word;

/**
 * Computes one metric on one channel, exactly. It keeps its tables for the last y, so it serves one thread, and is
 * fastest when many inputs are weighed against one output in turn.
 */
public sealed interface Scorer permits MetricScorer {
    /** log₂ of the metric; negative infinity where x cannot give y. */
    default double log2Metric(Word x, Word y) {
        return log2Metric(x.asBits(), y.asBits());
    }

    /** {@link #log2Metric(Word, Word)}, for bits. */
    double log2Metric(BitWord x, BitWord y);

    /** The S and T that attain the metric. Empty where x cannot give y, and for ml and jigsaw, which choose none. */
    default Optional<Alignment> alignment(Word x, Word y) {
        return alignment(x.asBits(), y.asBits());
    }

    /** {@link #alignment(Word, Word)}, for bits. */
    default Optional<Alignment> alignment(BitWord x, BitWord y) {
        return Optional.empty();
    }

    /**
     * The term that the metric maximises, taken at what really happened: log₂ P(y, S, T | x) at the true S and T for
     * {@link Metric#JOINT}. Its distance below log₂ P(y | x) is the paper's penalty.
     */
    double log2TrueTerm(Transmission transmission);
}
