package org.indel.analysis.rates;

import com.google.common.math.Stats;
import com.google.common.math.StatsAccumulator;
import com.google.common.primitives.Ints;
import java.util.List;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.indel.analysis.internal.Parallel;
import org.indel.analysis.internal.Searches;
import org.indel.analysis.internal.band.JointLaw;
import org.indel.analysis.internal.band.Posterior;
import org.indel.channel.InDelChannel;
import org.indel.channel.MarkovSource;
import org.indel.channel.Seed;
import org.indel.channel.Transmission;
import org.indel.channel.internal.Bits;
import org.indel.codec.Codebook;
import org.indel.codec.internal.lattice.Band;

/**
 * The law of the information density ι = log₂ P(y | x) − log₂ P(y) of a Markov block, by simulation, and what it says about
 * the error rate averaged over all Markov codebooks. One drawn codebook may lie on either side.
 */
public final class InformationSpectrum {
    private static final NormalDistribution NORMAL = NormalDistribution.of(0, 1);
    private static final int BITS_TO_SIMULATE = 1 << 22;
    private static final int FEWEST_SAMPLES = 1 << 13;
    private static final int MOST_SAMPLES = 1 << 16;
    private static final int FEWEST_SAMPLES_OF_MANY_STATES = 1 << 11;
    private static final int STATES_AT_FULL_SIZE = 4;

    private final int n;
    private final int largestK;
    private final List<Draw> draws;
    private final Stats moments;

    private record Draw(double density, double weight, boolean fromTheTrueLaw) {}

    private InformationSpectrum(int n, int largestK, List<Draw> draws) {
        this.largestK = largestK;
        this.n = n;
        this.draws = draws;
        this.moments = Stats.of(draws.stream().filter(Draw::fromTheTrueLaw).mapToDouble(Draw::density));
    }

    /** Simulates from 8,192 to 65,536 blocks, the more the shorter they are. A source of many states gets as few as 2,048. */
    public static InformationSpectrum sample(InDelChannel channel, MarkovSource source, int n, long seed, int threads) {
        Codebook.checkLength(n);
        var truth = new JointLaw(channel, source);
        Posterior.checkFits(truth, n, false, threads);
        var mixture = new TiltedBlocks(source, channel, n);
        Seed streams =
                Seed.of(seed).child("spectrum").child(channel).child(source).child(n);
        int samples = Ints.constrainToRange(BITS_TO_SIMULATE / n, FEWEST_SAMPLES, MOST_SAMPLES);
        samples = Ints.constrainToRange(
                samples * STATES_AT_FULL_SIZE / source.states(), FEWEST_SAMPLES_OF_MANY_STATES, samples);
        return new InformationSpectrum(
                n, n * source.alphabet().bitsPerLetter(), Parallel.map(samples, threads, number -> {
                    var random = streams.child(number).generator();
                    TiltedBlocks.Law law = mixture.pick(random);
                    Transmission sent = law.channel().transmit(law.source().drawWord(n, random), random);
                    var received = truth.receive(sent.y());
                    Band band = Band.diagonal(law.channel(), n, sent.y().length());
                    double density =
                            received.log2Likelihood(sent.x(), band) - new Posterior(received, n, band).log2Marginal();
                    return new Draw(density, mixture.weight(sent), mixture.isTrue(law));
                }));
    }

    /** The dependence-testing bound E[min(1, (M − 1)/2 · 2^−ι)] on the error rate of maximum likelihood, for M = 2^k. */
    public Estimate dtBound(double k) {
        double log2Threshold = k + Bits.log2(1 - Bits.exp2(-k)) - 1;
        // The weights have mean 1, so either the bound or 1 less it can be averaged; the smaller has the smaller error.
        var bound = new StatsAccumulator();
        var complement = new StatsAccumulator();
        for (Draw draw : draws) {
            double term = Math.min(1, Bits.exp2(log2Threshold - draw.density()));
            bound.add(draw.weight() * term);
            complement.add(1 - draw.weight() * (1 - term));
        }
        return Estimate.ofMean(bound.mean() < 0.5 ? bound : complement).widenedBy(k > 0 ? TiltedBlocks.RESOLUTION : 0);
    }

    /** The normal approximation to the error rate of 2^k words: P(ι ≤ k), were ι normal. It is no bound. */
    public double normalErrorRate(double k) {
        double deviation = moments.sampleStandardDeviation();
        if (k == 0) {
            return 0; // One word is never mistaken.
        }
        return deviation > 0
                ? NORMAL.cumulativeProbability((k - moments.mean()) / deviation)
                : k > moments.mean() ? 1 : 0;
    }

    /** k/n for the largest whole k whose DT bound is at most the error rate. */
    public double dtRate(double errorRate) {
        return (double) Searches.largest(largestK, k -> dtBound(k).value() <= errorRate) / n;
    }

    /** The rate at which the normal approximation equals the error rate, and never below 0. */
    public double normalRate(double errorRate) {
        double k = moments.mean() + moments.sampleStandardDeviation() * NORMAL.inverseCumulativeProbability(errorRate);
        return Math.max(0, k) / n;
    }
}
