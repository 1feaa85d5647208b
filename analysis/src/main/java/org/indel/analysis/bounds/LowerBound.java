package org.indel.analysis.bounds;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.indel.channel.InDelChannel;
import org.indel.channel.MarkovSource;

/**
 * One theorem at one γ, term by term, in bits for each input bit. Its series are cut off with an error below 1e-9.
 *
 * @param insertionEntropy an upper bound on H(T | Y)/n, or on H(I | Y)/n for a theorem that decodes I
 * @param deletedRunEntropy an upper bound on the further bits that describe S, the deleted runs
 * @param runLengthEntropy an upper bound on the further bits that describe the lengths of the input's runs
 * @param insertionPenalty (1 − d)·Γ, or (1 − d)·Π for a theorem that decodes I
 * @param deletionPenalty Φ
 */
public record LowerBound(
        Theorem theorem,
        MarkovSource source,
        double insertionEntropy,
        double deletedRunEntropy,
        double runLengthEntropy,
        double insertionPenalty,
        double deletionPenalty) {

    /** The largest bound over every theorem and γ. */
    public static LowerBound best(InDelChannel channel) {
        return best(channel, theorem -> theorem.maximise(channel));
    }

    /** The largest bound over every theorem, for this source. */
    public static LowerBound best(InDelChannel channel, MarkovSource source) {
        return best(channel, theorem -> theorem.at(channel, source));
    }

    private static LowerBound best(InDelChannel channel, Function<Theorem, LowerBound> evaluate) {
        // The general theorems add nothing where a special one applies.
        List<Theorem> theorems = channel.i() == 0
                ? List.of(Theorem.DELETION)
                : channel.d() == 0
                        ? List.of(Theorem.INSERTION_2, Theorem.INSERTION_1)
                        : List.of(Theorem.INDEL, Theorem.INDEL_I);
        return Collections.max(theorems.stream().map(evaluate).toList(), Comparator.comparingDouble(LowerBound::sum));
    }

    /**
     * A lower bound on the rate of the theorem's decoder, which is exact on the deletion channel. It may be negative.
     */
    public double decoderRate() {
        return source.entropyRate() - insertionEntropy - deletedRunEntropy - runLengthEntropy;
    }

    /** A lower bound on the rate that the theorem's decoder loses against maximum likelihood. */
    public double penalty() {
        return insertionPenalty + deletionPenalty;
    }

    /** The proven achievable rate: the decoder's rate plus the penalty, and never below 0. */
    public double rate() {
        return Math.max(0, sum());
    }

    double sum() {
        return decoderRate() + penalty();
    }
}
