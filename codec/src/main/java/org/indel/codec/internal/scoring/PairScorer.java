package org.indel.codec.internal.scoring;

import java.util.Optional;
import org.indel.channel.Alignment;
import org.indel.channel.InDelChannel;
import org.indel.channel.Word;

/** Computes one metric from two words alone. It keeps its tables for the last y, so it serves one thread. */
public interface PairScorer {
    static PairScorer likelihood(InDelChannel channel) {
        return new LikelihoodScorer(channel);
    }

    /** The same, and faster for short words, where x has n letters and y at most twice as many. */
    static PairScorer likelihood(InDelChannel channel, int n) {
        return ShortLikelihood.suits(channel, n) ? new ShortLikelihood(channel, n) : likelihood(channel);
    }

    static PairScorer joint(InDelChannel channel) {
        return new CutScorer(new SummedSegments(channel));
    }

    static PairScorer jointI(InDelChannel channel) {
        return new CutScorer(new CountedSegments(channel, true));
    }

    static PairScorer jigsaw(InDelChannel channel) {
        return new JigsawScorer(channel);
    }

    static PairScorer viterbi(InDelChannel channel) {
        return new CutScorer(
                channel.isBinaryWithoutSubstitutions()
                        ? new CountedSegments(channel, false)
                        : new LikeliestSegments(channel));
    }

    /** log₂ of the metric; negative infinity where x cannot give y. */
    double log2Metric(Word x, Word y);

    /**
     * The same where it reaches what is needed, and otherwise any lower value, which can save time.
     *
     * @param log2Hope a value that the metric probably reaches, for when nothing is needed yet. It affects only the time.
     */
    default double log2MetricIfNeeded(Word x, Word y, double log2Needed, double log2Hope) {
        return log2Metric(x, y);
    }

    /** The cut that attains the metric. Empty where x cannot give y, and for a metric that chooses none. */
    default Optional<Alignment> alignment(Word x, Word y) {
        return Optional.empty();
    }

    /** log₂ of the best that the metric can do within one cut, or with what that cut implies. */
    double log2MetricAt(Alignment cut);
}
