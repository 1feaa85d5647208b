package org.indel.analysis.experiments;

import java.util.function.Consumer;
import java.util.function.LongFunction;
import org.indel.analysis.internal.EnsembleTrials;
import org.indel.analysis.internal.Outcome;
import org.indel.analysis.internal.Parallel;
import org.indel.channel.BitWord;
import org.indel.channel.InDelChannel;
import org.indel.channel.Seed;
import org.indel.codec.Codebook;
import org.indel.codec.Decoder;
import org.indel.codec.Metric;

/**
 * Trials of one code, channel and decoder. It is immutable.
 *
 * <p>Trial t is a function of the seed, the channel, the code's size and t, and the stopping rule is applied in trial
 * order. So threads, a resume and shards all give the same counts, and different decoders see the same trials.
 */
public final class Experiment {
    private final LongFunction<Outcome> trial;
    private final Shard shard;
    private final int threads;

    private Experiment(LongFunction<Outcome> trial, Shard shard, int threads) {
        Parallel.checkThreads(threads);
        this.trial = trial;
        this.shard = shard;
        this.threads = threads;
    }

    /** Sends uniformly drawn messages of one codebook, on all cores. */
    public static Experiment of(Codebook codebook, InDelChannel channel, Metric metric, long seed) {
        Decoder decoder = Decoder.of(metric, codebook, channel);
        Seed streams = Seed.of(seed)
                .child("trial")
                .child(channel)
                .child(codebook.length())
                .child(codebook.size());
        return onAllCores(number -> {
            var random = streams.child(number).generator();
            int message = random.nextInt(codebook.size());
            BitWord received =
                    channel.transmit(codebook.encode(message), random).output();
            return decoder.decode(received).orElseThrow().message() == message ? Outcome.CORRECT : Outcome.ERROR;
        });
    }

    /** Gives each trial, in effect, a fresh codebook of 2^k words, on all cores. None is ever stored. */
    public static Experiment of(Ensemble ensemble, int k, InDelChannel channel, Metric metric, long seed) {
        ensemble.checkSize(k);
        var trials = EnsembleTrials.fast(ensemble.source(), ensemble.n(), ensemble.maxDraws(), channel, metric, seed);
        return onAllCores(number -> trials.run(number, k).outcome());
    }

    private static Experiment onAllCores(LongFunction<Outcome> trial) {
        return new Experiment(trial, Shard.WHOLE, Parallel.allCores());
    }

    public Experiment withThreads(int threads) {
        return new Experiment(trial, shard, threads);
    }

    /** Runs only one part of a fixed number of trials. The tallies of all parts add up to that of the whole. */
    public Experiment withShard(Shard shard) {
        return new Experiment(trial, shard, threads);
    }

    public Tally run(StoppingRule rule) {
        return resume(Tally.EMPTY, rule, tally -> {});
    }

    /**
     * Goes on from an earlier tally of this experiment.
     *
     * @param progress sees the tally after each trial, on the calling thread; any of them can be resumed
     */
    public Tally resume(Tally done, StoppingRule rule, Consumer<Tally> progress) {
        rule.checkAllows(shard);
        if (rule.isMetBy(done, shard)) {
            return done;
        }
        Tally[] tally = {done};
        Parallel.forEachWhile(
                shard.share(rule.trials()) - done.trials(),
                threads,
                step -> trial.apply((done.trials() + step) * shard.count() + shard.index()),
                outcome -> {
                    tally[0] = tally[0].plus(
                            new Tally(1, outcome == Outcome.ERROR ? 1 : 0, outcome == Outcome.UNDECIDED ? 1 : 0));
                    progress.accept(tally[0]);
                    return !rule.isMetBy(tally[0], shard);
                });
        return tally[0];
    }
}
