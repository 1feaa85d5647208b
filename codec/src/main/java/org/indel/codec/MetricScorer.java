package org.indel.codec;

import java.util.Collections;
import java.util.Optional;
import org.indel.channel.Alignment;
import org.indel.channel.BitWord;
import org.indel.channel.Edit;
import org.indel.channel.InDelChannel;
import org.indel.channel.Transmission;
import org.indel.channel.Word;
import org.indel.channel.internal.Bits;
import org.indel.codec.internal.Binomials;
import org.indel.codec.internal.scoring.PairScorer;

/**
 * A {@link PairScorer} with the one thing that analysis needs and a decoder must not have: the metric's term at what really
 * happened.
 */
final class MetricScorer implements Scorer {
    private final Metric metric;
    private final InDelChannel channel;
    private final PairScorer pairs;

    MetricScorer(Metric metric, InDelChannel channel) {
        this.metric = metric;
        this.channel = channel;
        this.pairs = metric.pairScorer(channel);
    }

    @Override
    public double log2Metric(Word x, Word y) {
        return pairs.log2Metric(x, y);
    }

    @Override
    public double log2Metric(BitWord x, BitWord y) {
        return pairs.log2Metric(x, y);
    }

    @Override
    public Optional<Alignment> alignment(Word x, Word y) {
        return pairs.alignment(x, y);
    }

    @Override
    public Optional<Alignment> alignment(BitWord x, BitWord y) {
        return pairs.alignment(x, y);
    }

    @Override
    public double log2TrueTerm(Transmission sent) {
        return switch (metric) {
            case ML, JOINT, JIGSAW -> pairs.log2MetricAt(sent.alignment());
            case JOINT_I -> log2WithAnyDeletionsInEachRun(sent);
            // On the paper's channel an edit fixes its output, and counting the edits is faster.
            case VITERBI ->
                channel.isBinaryWithoutSubstitutions() ? channel.log2Probability(sent.edits()) : log2OfEachOutput(sent);
        };
    }

    private double log2WithAnyDeletionsInEachRun(Transmission sent) {
        double sum = channel.log2Probability(sent.edits());
        int k = 0;
        for (int run : sent.x().runLengths().toArray()) {
            sum += Binomials.log2(run, Collections.frequency(sent.edits().subList(k, k + run), Edit.DELETION));
            k += run;
        }
        return sum;
    }

    private double log2OfEachOutput(Transmission sent) {
        double sum = 0;
        for (int k = 0, j = 0; k < sent.x().length(); j += sent.edits().get(k++).outputLength()) {
            int letter = sent.x().letter(k);
            sum += Bits.log2(
                    switch (sent.edits().get(k).outputLength()) {
                        case 0 -> channel.d();
                        case 1 -> channel.probability(letter, sent.y().letter(j));
                        default ->
                            channel.probability(
                                    letter, sent.y().letter(j), sent.y().letter(j + 1));
                    });
        }
        return sum;
    }
}
