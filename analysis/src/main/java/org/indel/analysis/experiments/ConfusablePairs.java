package org.indel.analysis.experiments;

import static org.indel.channel.internal.BadInputException.checkInput;

import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import org.indel.analysis.internal.Parallel;
import org.indel.analysis.internal.pairs.PairSums;
import org.indel.analysis.internal.pairs.PairSums.Confusion;
import org.indel.analysis.internal.pairs.Scores;
import org.indel.channel.InDelChannel;
import org.indel.channel.Seed;
import org.indel.channel.internal.Bits;
import org.indel.codec.Codebook;
import org.indel.codec.Decoder;
import org.indel.codec.Metric;
import org.indel.codec.internal.Memory;

/**
 * A proven bound on a codebook's error rate, and a measure of that rate however small it is. It is immutable.
 *
 * <p>Let G(y | x) be the likelihood with every edit at the square root of its probability, and Z the sum of
 * G(y | x)·G(y | x′) over all y and all pairs of codewords. A trial draws a pair and y in proportion to that product, and
 * decodes y. If the decoder picks one of the two, say x′, the trial scores P(y | x) / (G(y | x)·G(y | x′)), and otherwise 0.
 * The error rate is exactly Z/M times the mean score. No score is above 1, so Z/M is a bound.
 */
public final class ConfusablePairs {
    /** The most words that a codebook may have. */
    public static final int MAX_WORDS = 1 << 16;

    // A decoder's tie of 1e-9 can raise a score by half of that. Rounding changes Z by less than 1e-10 of itself:
    // no term is negative or underflows, and none passes through more than 200,000 operations.
    private static final double ALLOWANCE = 1 + 1e-9;
    // Below this a double loses digits, so nothing smaller is claimed.
    private static final double SMALLEST_BOUND = 1e-300;

    private final Codebook codebook;
    private final InDelChannel channel;
    private final int threads;
    private final PairSums sums;

    private ConfusablePairs(Codebook codebook, InDelChannel channel, int threads, PairSums sums) {
        this.codebook = codebook;
        this.channel = channel;
        this.threads = threads;
        this.sums = sums;
    }

    /** Sums over all pairs of codewords, which takes time in proportion to M²n². */
    public static ConfusablePairs of(Codebook codebook, InDelChannel channel, int threads) {
        return of(codebook, channel, threads, share -> {});
    }

    /** The same. It reports the share of the pairs that are done, on the calling thread. */
    public static ConfusablePairs of(Codebook codebook, InDelChannel channel, int threads, DoubleConsumer progress) {
        codebook.checkSuits(channel);
        checkFits(codebook.size(), codebook.length(), threads);
        var sums = new PairSums(codebook, channel, threads, progress);
        checkInput(
                Double.isFinite(sums.total()),
                "words of %s %s are too long for confusable pairs on so noisy a channel: their sums overflow",
                codebook.length(),
                codebook.alphabet().unit());
        return new ConfusablePairs(codebook, channel, threads, sums);
    }

    /** Throws an {@code IllegalArgumentException} unless a codebook of this many words of n letters is within reach. */
    public static void checkFits(int words, int n, int threads) {
        checkInput(
                words <= MAX_WORDS,
                "rare errors are found by a sum over every pair of codewords, so the limit is %s words, not %s",
                MAX_WORDS,
                words);
        Memory.require(PairSums.bytes(words, n, threads), "the sum over pairs of codewords");
    }

    /** An error rate that the code is proven not to exceed, with any {@link Metric}. */
    public double unionBound() {
        return codebook.size() == 1 ? 0 : Math.min(1, Math.max(SMALLEST_BOUND, scale() * ALLOWANCE));
    }

    /** Measures the error rate, until it is as precise as the rule's count of errors would make it, or to its last trial. */
    public RareTally measure(Metric metric, long seed, StoppingRule rule) {
        return measure(metric, seed, rule, tally -> {});
    }

    /** The same. It reports the trials so far, and the errors that they are worth, on the calling thread. */
    public RareTally measure(Metric metric, long seed, StoppingRule rule, Consumer<Tally> progress) {
        Decoder decoder = Decoder.of(metric, codebook, channel);
        if (scale() < SMALLEST_BOUND) {
            return new RareTally(0, 0, 0, 0, unionBound(), unionBound());
        }
        Seed streams = Seed.of(seed)
                .child("rare")
                .child(channel)
                .child(codebook.length())
                .child(codebook.size());
        var scores = new Scores();
        Parallel.forEachWhile(
                rule.trials(),
                threads,
                trial -> sums.draw(streams.child(trial).generator())
                        .map(confusion -> score(confusion, decoder))
                        .orElse(Scores.Score.NONE),
                score -> {
                    scores.add(score);
                    progress.accept(new Tally(scores.count(), scores.effectiveErrors(), 0));
                    return !RareTally.meets(rule, scores.count(), scores.effectiveErrors());
                });
        return new RareTally(
                scores.count(),
                scores.effectiveErrors(),
                errorRate(scores.mean()),
                errorRate(scores.low()),
                errorRate(scores.high()),
                unionBound());
    }

    private Scores.Score score(Confusion confusion, Decoder decoder) {
        int decided = decoder.decode(confusion.y()).orElseThrow().message();
        var likelihood = channel.likelihood(confusion.y());
        double earlier = likelihood.log2(codebook.word(confusion.earlier())) - confusion.log2Weight();
        double later = likelihood.log2(codebook.word(confusion.later())) - confusion.log2Weight();
        return new Scores.Score(
                decided == confusion.later()
                        ? Bits.exp2(earlier)
                        : decided == confusion.earlier() ? Bits.exp2(later) : 0,
                Bits.exp2((earlier + later) / 2));
    }

    private double errorRate(double meanScore) {
        return Math.min(unionBound(), scale() * meanScore);
    }

    private double scale() {
        return sums.total() / codebook.size();
    }
}
