package org.indel.analysis.rates;

import com.google.common.math.Stats;
import org.indel.analysis.internal.Noise;
import org.indel.analysis.internal.Parallel;
import org.indel.analysis.internal.band.JointLaw;
import org.indel.analysis.internal.band.LongWord;
import org.indel.analysis.internal.band.OutputWeights;
import org.indel.analysis.internal.band.Posterior;
import org.indel.channel.InDelChannel;
import org.indel.channel.MarkovSource;
import org.indel.channel.Seed;
import org.indel.channel.Transmission;
import org.indel.channel.internal.BadInputException;
import org.indel.codec.Metric;
import org.indel.codec.Scorer;
import org.indel.codec.internal.Memory;
import org.indel.codec.internal.Pool;
import org.indel.codec.internal.lattice.Band;

/** Simulates independent words, each a function of its number alone. */
final class WordSampler {
    private static final int NARROWEST_HALF_BAND = 32;
    private static final int WIDEST_HALF_BAND = 4096;
    private static final int PILOT_WORDS = 4;
    // The information that is lost by summing only within a band may be this share of the standard error.
    static final double BAND_BIAS = 0.02;
    private static final int LEAD_IN_PER_HALF_BAND = 32;
    private static final int LEAD_IN_RUNS = 32;
    private static final int WORD_PER_LEAD_IN = 16;
    private static final int BYTES_PER_BIT = 100;

    private final InDelChannel channel;
    private final MarkovSource source;
    private final JointLaw law;
    private final Metric metric;
    private final Pool<Scorer> scorers;
    private final Seed seed;

    WordSampler(InDelChannel channel, MarkovSource source, Metric metric, Seed seed) {
        this.channel = channel;
        this.source = source;
        this.law = new JointLaw(channel, source);
        this.metric = metric;
        this.scorers = new Pool<>(() -> metric.scorer(channel));
        this.seed = seed.child(channel).child(source);
    }

    void checkBlockFits(int n, int threads) {
        Posterior.checkFits(law, n, false, threads);
    }

    /** A block of n letters, whose ends the receiver knows. */
    Sample block(int n, long number) {
        Transmission sent =
                law.send(n, seed.child("block").child(n).child(number).generator());
        OutputWeights received = law.receive(sent.y());
        Band band = Band.diagonal(channel, n, sent.y().length());
        return sample(
                sent,
                received,
                received.log2Likelihood(sent.x(), band),
                new Posterior(received, n, band).log2Marginal());
    }

    /**
     * A long word less its first letters, the lead-in. A sum over n letters has the mean n·rate + c, where the constant
     * c is an effect of the word's ends. Subtracting the sum over the lead-in cancels c.
     */
    Sample longWord(int halfBand, long number) {
        Transmission sent = law.send(
                WORD_PER_LEAD_IN * leadIn(halfBand),
                seed.child("word").child(number).generator());
        return inBand(sent, halfBand).minus(inBand(sent.prefix(leadIn(halfBand)), halfBand));
    }

    // The weights are scaled by the probability that an endless output starts with y, and that serves here as P(y). The
    // two differ only by the law of y's length, which is another effect of the ends.
    private Sample inBand(Transmission sent, int halfBand) {
        OutputWeights received = law.receive(sent.y());
        return sample(sent, received, new LongWord(sent, received, halfBand).log2Likelihood(), 0);
    }

    /** How many bits {@link #longWord} counts. */
    int countedBits(int halfBand) {
        return (WORD_PER_LEAD_IN - 1) * leadIn(halfBand);
    }

    /** Doubles the band until doing so no longer moves the likelihood of some pilot words, and returns the wider one. */
    int chooseHalfBand(double precision, int threads) {
        for (int narrow = NARROWEST_HALF_BAND; narrow < WIDEST_HALF_BAND; narrow *= 2) {
            int half = narrow;
            Memory.require(
                    (double) BYTES_PER_BIT
                            * channel.alphabet().bitsPerLetter()
                            * WORD_PER_LEAD_IN
                            * leadIn(2 * half)
                            * threads,
                    "measuring " + source + " on " + threads + " threads");
            double moved = Stats.meanOf(Parallel.map(PILOT_WORDS, threads, number -> gainFromDoubling(half, number)));
            if (moved <= BAND_BIAS * precision) {
                return 2 * narrow;
            }
        }
        throw new BadInputException("the rate cannot be measured on " + channel + " with " + source
                + ": alignments spread over more than " + WIDEST_HALF_BAND + " letters");
    }

    private double gainFromDoubling(int halfBand, int number) {
        Transmission sent = law.send(
                WORD_PER_LEAD_IN * leadIn(2 * halfBand),
                seed.child("pilot").child(number).generator());
        OutputWeights received = law.receive(sent.y());
        double wide = new LongWord(sent, received, 2 * halfBand).log2Likelihood();
        return (wide - new LongWord(sent, received, halfBand).log2Likelihood())
                / sent.x().length();
    }

    private int leadIn(int halfBand) {
        return Math.max(LEAD_IN_PER_HALF_BAND * halfBand, (int) (LEAD_IN_RUNS * source.meanRunLength()));
    }

    /** From log₂ P(y | x) and log₂ P(y), both on the scale of the received word. */
    private Sample sample(Transmission sent, OutputWeights received, double likelihood, double marginal) {
        double penalty = metric == Metric.ML
                ? 0
                : likelihood + received.log2Scale() - scorers.with(scorer -> scorer.log2TrueTerm(sent));
        double surprisal = -source.log2Probability(sent.x());
        return new Sample(likelihood - marginal, penalty, Noise.log2Probability(channel, sent) + surprisal, surprisal);
    }
}
