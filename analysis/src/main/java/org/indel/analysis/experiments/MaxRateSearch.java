package org.indel.analysis.experiments;

import static org.indel.channel.internal.BadInputException.checkInput;

import java.util.function.DoubleConsumer;
import org.indel.analysis.internal.Parallel;
import org.indel.analysis.internal.band.JointLaw;
import org.indel.analysis.internal.band.Posterior;
import org.indel.analysis.internal.ensemble.EnsembleTrials;
import org.indel.channel.InDelChannel;
import org.indel.codec.Metric;
import org.indel.codec.internal.Memory;

/** Finds a {@link MaxRate}. It is immutable, and the number of threads never changes its result. */
public final class MaxRateSearch {
    private static final int MAX_TRIALS = 1_000_000_000;
    private static final double SHARE_OF_THE_FIRST_PASS = 0.2;

    private final Ensemble ensemble;
    private final InDelChannel channel;
    private final Metric metric;
    private final double errorRate;
    private final int trials;
    private final long seed;
    private final int threads;

    private MaxRateSearch(
            Ensemble ensemble,
            InDelChannel channel,
            Metric metric,
            double errorRate,
            int trials,
            long seed,
            int threads) {
        Parallel.checkThreads(threads);
        this.ensemble = ensemble;
        this.channel = channel;
        this.metric = metric;
        this.errorRate = errorRate;
        this.trials = trials;
        this.seed = seed;
        this.threads = threads;
    }

    /** A search with the seed 1, on all cores. 200/errorRate trials find k to within a few bits. */
    public static MaxRateSearch of(
            Ensemble ensemble, InDelChannel channel, Metric metric, double errorRate, long trials) {
        metric.checkDefinedOn(channel);
        Posterior.checkFits(new JointLaw(channel, ensemble.source()), ensemble.n(), true, Parallel.allCores());
        checkInput(
                errorRate > 0 && errorRate < 1,
                "the target error rate must lie strictly between 0 and 1, but is %s",
                errorRate);
        checkInput(trials <= MAX_TRIALS, "this search takes %s trials, and the limit is 1e9", trials);
        checkInput(
                trials >= 1 && 1.0 / trials <= errorRate,
                "%s trials are too few to show an error rate of %s",
                trials,
                String.valueOf(errorRate));
        Memory.require(GrowingCode.BYTES_PER_TRIAL * (double) trials, "a search over " + trials + " trials");
        return new MaxRateSearch(ensemble, channel, metric, errorRate, (int) trials, 1, Parallel.allCores());
    }

    public MaxRateSearch withSeed(long seed) {
        return new MaxRateSearch(ensemble, channel, metric, errorRate, trials, seed, threads);
    }

    public MaxRateSearch withThreads(int threads) {
        return new MaxRateSearch(ensemble, channel, metric, errorRate, trials, seed, threads);
    }

    /** Raises k over one set of trials. Their errors can only grow with k, so the three answers are well defined. */
    public MaxRate run() {
        return run(share -> {});
    }

    /** As {@link #run()}. It reports about what share of the search is done, from 0 to 1, on the calling thread. */
    public MaxRate run(DoubleConsumer progress) {
        var code = new GrowingCode(
                EnsembleTrials.fast(ensemble.source(), ensemble.n(), ensemble.maxDraws(), channel, metric, seed),
                trials,
                threads);
        double lastFailure = errorRate * trials + 2 * Math.sqrt(errorRate * trials) + 2;
        var best = new MaxRate(0, 0, 0, new Tally(trials, 0, 0));
        for (int k = 1; k <= ensemble.largestK(); k++) {
            // The first pass runs every trial. After it, the work goes on those that fail, until enough of them have.
            Tally tally = code.growTo(
                    k,
                    (seen, failed) -> progress.accept(SHARE_OF_THE_FIRST_PASS * seen
                            + (1 - SHARE_OF_THE_FIRST_PASS) * Math.min(1, failed / lastFailure)));
            if (tally.low() > errorRate) {
                break;
            }
            if (!meetsTarget(tally.undecided())) {
                return new MaxRate(
                        best.k(), best.kLow(), ensemble.largestK(), best.tally()); // No larger k can be ruled out.
            }
            boolean meets = meetsTarget(tally.errors() + tally.undecided());
            best = new MaxRate(
                    meets ? k : best.k(), tally.high() <= errorRate ? k : best.kLow(), k, meets ? tally : best.tally());
        }
        return best;
    }

    private boolean meetsTarget(long failures) {
        return (double) failures / trials <= errorRate;
    }

    public Ensemble ensemble() {
        return ensemble;
    }

    public InDelChannel channel() {
        return channel;
    }

    public Metric decoder() {
        return metric;
    }

    public double errorRate() {
        return errorRate;
    }

    public long seed() {
        return seed;
    }

    public int threads() {
        return threads;
    }
}
