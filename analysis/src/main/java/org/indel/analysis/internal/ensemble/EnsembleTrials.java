package org.indel.analysis.internal.ensemble;

import org.apache.commons.rng.UniformRandomProvider;
import org.indel.analysis.internal.Outcome;
import org.indel.analysis.internal.Parallel;
import org.indel.analysis.internal.band.JointLaw;
import org.indel.analysis.internal.band.OutputWeights;
import org.indel.analysis.internal.band.Posterior;
import org.indel.channel.InDelChannel;
import org.indel.channel.MarkovSource;
import org.indel.channel.Seed;
import org.indel.channel.Word;
import org.indel.channel.internal.Bits;
import org.indel.codec.Metric;
import org.indel.codec.Scorer;
import org.indel.codec.internal.Candidates;
import org.indel.codec.internal.Pool;
import org.indel.codec.internal.lattice.Band;
import org.indel.codec.internal.lattice.RowKernel;

/**
 * Decodes against 2^k − 1 random rival codewords, exactly, while drawing only the few that could matter.
 *
 * <p>Let t be the metric of the sent word. A rival x′ can reach it only if P(y | x′) ≥ t. By Bayes' rule, such a rival
 * has P(x′) ≤ λ·P(x′ | y), where λ = P(y)/t. So each rival is made a <i>candidate</i> with probability λ, is then drawn
 * from P(x′ | y), and is kept with probability t/P(y | x′). The product of those three is P(x′), as it should be. As λ
 * is usually tiny, the trial can skip from one candidate to the next.
 *
 * <p>Rivals come in an order that does not depend on k, so one trial serves every size of code.
 */
public final class EnsembleTrials {
    // Below this λ the gaps between candidates are too long to count exactly in a double. They are then taken as
    // exponential, and not geometric, which changes them by a relative 1e-12.
    private static final double LOG2_SPARSE = -40;

    private final MarkovSource source;
    private final int n;
    private final long maxDraws;
    private final InDelChannel channel;
    private final JointLaw law;
    private final Metric metric;
    private final Seed streams;
    private final boolean plain;
    private final Pool<Scorer> scorers;

    /**
     * How a trial ended.
     *
     * @param log2Rivals the trial is correct for every k up to this. If it failed, it fails for every larger k too.
     */
    public record Result(Outcome outcome, double log2Rivals) {}

    private EnsembleTrials(
            MarkovSource source, int n, long maxDraws, InDelChannel channel, Metric metric, long seed, boolean plain) {
        metric.checkDefinedOn(channel);
        this.source = source;
        this.n = n;
        this.maxDraws = maxDraws;
        this.channel = channel;
        this.law = new JointLaw(channel, source);
        Posterior.checkFits(law, n, true, Parallel.allCores());
        this.metric = metric;
        this.streams =
                Seed.of(seed).child("ensemble").child(channel).child(source).child(n);
        this.plain = plain;
        this.scorers = new Pool<>(() -> metric.scorer(channel));
    }

    /** Trials on banded vector recursions. */
    public static EnsembleTrials fast(
            MarkovSource source, int n, long maxDraws, InDelChannel channel, Metric metric, long seed) {
        return new EnsembleTrials(source, n, maxDraws, channel, metric, seed, false);
    }

    /** The same trials on the plain recursion, for tests and benchmarks. */
    public static EnsembleTrials plain(
            MarkovSource source, int n, long maxDraws, InDelChannel channel, Metric metric, long seed) {
        return new EnsembleTrials(source, n, maxDraws, channel, metric, seed, true);
    }

    public Result run(long number, double k) {
        return scorers.with(scorer -> new Trial(streams.child(number).generator(), scorer).run(k));
    }

    /** One sent word against its rivals. Probabilities are logarithms, relative to {@link OutputWeights}'s scale. */
    private final class Trial {
        private final UniformRandomProvider random;
        private final Scorer scorer;
        private final Word y;
        private final OutputWeights received;
        private final Band band;
        private final double lowestTie;
        private final double highestTie;
        // The share of the messages that lie before the sent one, and so win a tie.
        private final double position;

        Trial(UniformRandomProvider random, Scorer scorer) {
            this.random = random;
            this.scorer = scorer;
            Word x = source.drawWord(n, random);
            y = channel.transmit(x, random).y();
            received = new OutputWeights(law, y, plain ? RowKernel.SCALAR : RowKernel.BEST);
            band = plain ? Band.full(n, y.length()) : Band.diagonal(channel, n, y.length());
            double sent = metric == Metric.ML ? received.log2Likelihood(x, band) : weakerMetric(x);
            lowestTie = sent - Candidates.LOG2_TIE;
            highestTie = sent + Candidates.LOG2_TIE;
            position = random.nextDouble();
        }

        Result run(double k) {
            double wait = exponential();
            // P(y) is at most the scale, which gives a bound on λ. In most trials even that bound leaves no candidate,
            // and then P(y) need not be computed.
            double earliest = Bits.log2(wait / 2) + lowestTie;
            if (lowestTie > 1 && earliest >= k) {
                return new Result(Outcome.CORRECT, earliest);
            }
            var posterior = new Posterior(received, n, band);
            double log2Lambda = Math.min(0, posterior.log2Marginal() - lowestTie);
            double rate = -Math.log1p(-Bits.exp2(log2Lambda));
            double passed = 0;
            for (long draws = 0; ; draws++, wait = exponential()) {
                passed += log2Lambda < LOG2_SPARSE ? wait : Math.floor(wait / rate) + 1;
                double log2Rival =
                        log2Lambda < LOG2_SPARSE ? Bits.log2Sum(Bits.log2(passed) - log2Lambda, 0) : Bits.log2(passed);
                if (log2Rival >= k || draws == maxDraws) {
                    return new Result(log2Rival >= k ? Outcome.CORRECT : Outcome.UNDECIDED, log2Rival);
                }
                boolean beaten = log2Lambda < 0
                        ? wins(posterior.draw(random), lowestTie + exponential() / Bits.LN_2)
                        : wins(source.drawWord(n, random), Double.POSITIVE_INFINITY);
                if (beaten) {
                    return new Result(Outcome.ERROR, log2Rival);
                }
                Parallel.stopIfCancelled();
            }
        }

        /** Whether a rival beats the sent word. It is kept only if its likelihood is below {@code keptBelow}. */
        private boolean wins(Word rival, double keptBelow) {
            double likelihood = received.log2Likelihood(rival, band);
            if (likelihood < lowestTie || likelihood > keptBelow) {
                return false;
            }
            double value = metric == Metric.ML ? likelihood : weakerMetric(rival);
            return value > highestTie || (value >= lowestTie && random.nextDouble() < position);
        }

        private double weakerMetric(Word x) {
            return scorer.log2Metric(x, y) - received.log2Scale();
        }

        private double exponential() {
            return -Math.log1p(-random.nextDouble());
        }
    }
}
