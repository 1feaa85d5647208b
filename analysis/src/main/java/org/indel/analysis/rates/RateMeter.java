package org.indel.analysis.rates;

import static org.indel.channel.internal.BadInputException.checkInput;

import java.util.OptionalInt;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleConsumer;
import java.util.function.LongFunction;
import org.indel.analysis.bounds.LowerBound;
import org.indel.analysis.internal.Logit;
import org.indel.analysis.internal.Noise;
import org.indel.analysis.internal.Parallel;
import org.indel.analysis.internal.band.LongWord;
import org.indel.channel.Alphabet;
import org.indel.channel.InDelChannel;
import org.indel.channel.MarkovSource;
import org.indel.channel.Seed;
import org.indel.channel.internal.Bits;
import org.indel.codec.Metric;

/**
 * Measures the information rate of a Markov input, and how it splits into a decoder's rate and a penalty. It is immutable,
 * and the number of threads never changes a result.
 *
 * <pre>RateMeter.of(channel).withPrecision(1e-4).limit(MarkovSource.of(0.78))</pre>
 */
public final class RateMeter {
    /** The standard error to reach, unless another is given. */
    public static final double DEFAULT_PRECISION = 0.0005;

    private static final double FINEST_PRECISION = 1e-6;
    private static final int MAX_BLOCK_LENGTH = 1 << 16;

    // Enough samples for the standard error to be trusted. Short blocks are further from normal, and cheaper.
    private static final int FEWEST_WORDS = 64;
    private static final int FEWEST_BITS = 1 << 20;
    private static final int ENOUGH_EDITS = 100;
    private static final int WORDS_BETWEEN_REPORTS = 8;
    private static final double LONGEST_MEAN_RUN = 1.000001 / Logit.MARGIN;

    private final InDelChannel channel;
    private final Metric metric;
    private final double precision;
    private final long seed;
    private final int threads;
    private final DoubleConsumer progress;

    private RateMeter(
            InDelChannel channel, Metric metric, double precision, long seed, int threads, DoubleConsumer progress) {
        metric.checkDefinedOn(channel);
        checkInput(
                precision >= FINEST_PRECISION && precision < 1,
                "the precision must lie between 1e-6 and 1, but is %s",
                precision);
        Parallel.checkThreads(threads);
        this.channel = channel;
        this.metric = metric;
        this.precision = precision;
        this.seed = seed;
        this.threads = threads;
        this.progress = progress;
    }

    /** A meter for the joint decoder, with the default precision and the seed 1, on all cores. */
    public static RateMeter of(InDelChannel channel) {
        return new RateMeter(channel, Metric.JOINT, DEFAULT_PRECISION, 1, Parallel.allCores(), share -> {});
    }

    public RateMeter withDecoder(Metric metric) {
        return new RateMeter(channel, metric, precision, seed, threads, progress);
    }

    /** Sets the standard error of the information rate at which measuring stops. */
    public RateMeter withPrecision(double precision) {
        return new RateMeter(channel, metric, precision, seed, threads, progress);
    }

    public RateMeter withSeed(long seed) {
        return new RateMeter(channel, metric, precision, seed, threads, progress);
    }

    public RateMeter withThreads(int threads) {
        return new RateMeter(channel, metric, precision, seed, threads, progress);
    }

    /** Each measurement will report about what share of it is done, from 0 to 1, on the thread that called it. */
    public RateMeter withProgress(DoubleConsumer progress) {
        return new RateMeter(channel, metric, precision, seed, threads, progress);
    }

    public InDelChannel channel() {
        return channel;
    }

    public Metric decoder() {
        return metric;
    }

    public double precision() {
        return precision;
    }

    public long seed() {
        return seed;
    }

    /** Throws an {@code IllegalArgumentException} unless {@link #block} takes this length. */
    public static void checkBlockLength(int n) {
        checkInput(
                n >= 1 && n <= MAX_BLOCK_LENGTH, "a block must have from 1 to %s letters, not %s", MAX_BLOCK_LENGTH, n);
    }

    /** The limit of I(X; Y)/n: an achievable rate. */
    public MeasuredRate limit(MarkovSource source) {
        return limit(source, Seed.of(seed).child("rate"));
    }

    /** I(Xⁿ; Y)/n. A block's known ends make it exceed the limit, and even the capacity: it is no achievable rate. */
    public MeasuredRate block(MarkovSource source, int n) {
        checkBlockLength(n);
        var sampler = new WordSampler(channel, source, metric, Seed.of(seed).child("rate"));
        sampler.checkBlockFits(n, threads);
        return measure(source, OptionalInt.of(n), n, number -> sampler.block(n, number));
    }

    /**
     * The source of one state with the largest measured limit: the top of a parabola through five measurements around the best one.
     * These share no samples with {@link #limit}, which therefore reports the rate there without a bias upwards.
     */
    public MarkovSource bestSource() {
        Seed streams = Seed.of(seed).child("search");
        // Where no theorem proves anything, its γ may lie near 1, far from the peak and slow to measure.
        LowerBound proven = LowerBound.best(channel.over(Alphabet.BINARY).withSubstitutions(0));
        double start = proven.rate() > 0
                ? proven.source().gamma()
                : Math.min(proven.source().gamma(), 0.9);
        Alphabet alphabet = channel.alphabet();
        // In uniform bits half of the letters repeat, and in uniform DNA a quarter. This maps the one γ to the other,
        // and 1 to 1.
        double scaled = alphabet == Alphabet.BINARY ? start : Math.max(0.1, 1 - 1.5 * (1 - start));
        var measured = new AtomicInteger();
        return PeakSearch.climb(scaled, source -> {
                    // The search takes at least five measurements, and often one or two more.
                    double before = measured.getAndIncrement();
                    return withDecoder(Metric.ML)
                            .withProgress(
                                    share -> progress.accept((before + Math.min(1, share)) / Math.max(6, before + 2)))
                            .limit(source.over(alphabet), streams)
                            .informationRate()
                            .value();
                })
                .over(alphabet);
    }

    private MeasuredRate limit(MarkovSource source, Seed streams) {
        Logit.checkGamma(source);
        checkInput(
                source.meanRunLength() <= LONGEST_MEAN_RUN,
                "the source's runs must have a mean length of at most 10,000");
        var sampler = new WordSampler(channel, source, metric, streams);
        int halfBand = sampler.chooseHalfBand(precision, threads);
        return measure(
                source,
                OptionalInt.empty(),
                sampler.countedBits(halfBand),
                number -> sampler.longWord(halfBand, number));
    }

    private MeasuredRate measure(MarkovSource source, OptionalInt blockLength, int bits, LongFunction<Sample> sampler) {
        // A block's first letter is uniform. With several states its entropy has no closed form, and is measured too.
        double firstLetter = source.alphabet().bitsPerLetter() - source.entropyRate();
        double sourceEntropy = source.entropyRate() + (blockLength.isPresent() ? firstLetter / bits : 0);
        boolean entropyIsKnown = blockLength.isEmpty() || source.states() == 1;
        double controlMean = (entropyIsKnown ? sourceEntropy : 0) - Noise.entropy(channel);
        var equivocation = new ControlledMean();
        var density = new ControlledMean();
        var penalty = new ControlledMean();
        var decoderRate = new ControlledMean();
        long words = 0;
        // Each round's size is fixed before it starts. Stopping as soon as the standard error looks small would bias it
        // low.
        for (long planned = Math.max(FEWEST_WORDS, FEWEST_BITS / bits); words < planned; ) {
            long done = words;
            long target = planned;
            Parallel.forEach(planned - done, threads, number -> sampler.apply(done + number), sample -> {
                double control = (sample.control() - (entropyIsKnown ? 0 : sample.surprisal())) / bits - controlMean;
                equivocation.add((sample.surprisal() - sample.density()) / bits, control);
                density.add(sample.density() / bits, control);
                penalty.add(sample.penalty() / bits, control);
                decoderRate.add((sample.density() - sample.penalty()) / bits, control);
                if (density.count() % WORDS_BETWEEN_REPORTS == 0) {
                    progress.accept(Math.min(
                            (double) density.count() / target,
                            Math.pow(precision / density.estimate().standardError(), 2)));
                }
            });
            words = planned;
            double shortfall = Math.pow(
                    density.estimate()
                                    .widenedBy(hiddenError(words * bits, blockLength))
                                    .standardError()
                            / precision,
                    2);
            planned = shortfall > 1 ? (long) Math.ceil(1.1 * shortfall * words) : words;
        }
        double hidden = hiddenError(words * bits, blockLength);
        Estimate rate = density.estimate().widenedBy(hidden);
        Estimate lost = penalty.estimate().widenedBy(metric == Metric.ML ? 0 : hidden);
        return new MeasuredRate(
                source,
                blockLength,
                rate,
                new Estimate(rate.value() - lost.value(), decoderRate.estimate().standardError()).widenedBy(hidden),
                lost,
                entropyIsKnown
                        ? new Estimate(sourceEntropy - rate.value(), rate.standardError())
                        : equivocation.estimate().widenedBy(hidden),
                words * bits);
    }

    /**
     * The error that the spread between words cannot show. It comes from rounding, from the band, and from edits so
     * rare that few or none were simulated. The number of such edits has a Poisson law, and each costs about −log₂ of
     * its probability.
     */
    private double hiddenError(long bits, OptionalInt blockLength) {
        double error = blockLength.isEmpty() ? LongWord.ROUNDING : 0;
        if (blockLength.isEmpty() && channel.sub() > 0 && channel.d() + channel.i() > 0) {
            // Substitutions can leave so little information that the words' spread is less than what the band loses.
            error = Math.hypot(error, WordSampler.BAND_BIAS * precision);
        }
        for (double probability : Noise.eventProbabilities(channel)) {
            double expected = bits * probability;
            if (expected > 0 && expected < ENOUGH_EDITS) {
                error = Math.hypot(error, Math.sqrt(expected + 1) * Bits.log2(probability) / bits);
            }
        }
        return error;
    }
}
