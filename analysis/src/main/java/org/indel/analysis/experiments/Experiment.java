package org.indel.analysis.experiments;

import static org.indel.channel.internal.BadInputException.checkInput;

import java.util.function.Consumer;
import java.util.function.LongFunction;
import org.apache.commons.rng.UniformRandomProvider;
import org.indel.analysis.internal.Outcome;
import org.indel.analysis.internal.Parallel;
import org.indel.analysis.internal.ensemble.EnsembleTrials;
import org.indel.channel.BitWord;
import org.indel.channel.InDelChannel;
import org.indel.channel.Seed;
import org.indel.channel.Word;
import org.indel.channel.internal.BadInputException;
import org.indel.channel.internal.Bits;
import org.indel.codec.BlockCode;
import org.indel.codec.Codebook;
import org.indel.codec.Metric;
import org.indel.codec.ReadDecoder;

/**
 * Trials of one code, channel and decoder. It is immutable.
 *
 * <p>Trial t is a function of the seed, the channel, the code's size and t, and the stopping rule is applied in trial
 * order. So threads, a resume and shards all give the same counts, and different decoders see the same trials.
 */
public final class Experiment {
    /** Makes the read that a decoder is given, from the channel's output. */
    private interface Reading {
        Reading WHOLE = (y, random) -> y;

        Word of(Word y, UniformRandomProvider random);
    }

    private final LongFunction<Outcome> trial;
    private final Shard shard;
    private final int threads;
    private final Runnable onWrongMessage;

    private Experiment(LongFunction<Outcome> trial, Shard shard, int threads, Runnable onWrongMessage) {
        Parallel.checkThreads(threads);
        this.trial = trial;
        this.shard = shard;
        this.threads = threads;
        this.onWrongMessage = onWrongMessage;
    }

    /** Sends uniformly drawn messages of one codebook, on all cores. */
    public static Experiment of(Codebook codebook, InDelChannel channel, Metric metric, long seed) {
        return of(codebook.decodedBy(metric), channel, trialStreams(seed, channel, codebook));
    }

    /**
     * The same trials, decoded by a {@link ReadDecoder} that declines no read.
     *
     * @param openEnd whether each output runs on into uniform letters; see {@link ReadDecoder#withOpenEnd}
     * @param quick see {@link ReadDecoder#withQuickSearch}
     */
    public static Experiment ofReads(
            Codebook codebook, InDelChannel channel, boolean openEnd, boolean quick, long seed) {
        ReadDecoder closed = ReadDecoder.of(codebook, channel).withMinPosterior(0);
        ReadDecoder exact = openEnd ? closed.withOpenEnd() : closed;
        ReadDecoder decoder = quick ? exact.withQuickSearch() : exact;
        BlockCode code = codebook.decodedBy(Metric.ML);
        Reading runningOn = (y, random) -> Word.of(
                code.alphabet(),
                2 * code.length(),
                j -> j < y.length()
                        ? y.letter(j)
                        : random.nextInt(code.alphabet().size()));
        return of(
                code,
                channel,
                openEnd ? runningOn : Reading.WHOLE,
                read -> decoder.decode(read)
                        .decision()
                        .map(found -> BitWord.ofNumber(found.message(), code.messageLength())),
                trialStreams(seed, channel, codebook));
    }

    /** Sends uniformly drawn messages of any code, on all cores. A trial on which the decoder gives up is an error. */
    public static Experiment of(BlockCode code, InDelChannel channel, long seed) {
        return of(
                code,
                channel,
                trialStreams(seed, channel, code.length()).child("message bits").child(code.messageLength()));
    }

    private static Seed trialStreams(long seed, InDelChannel channel, Codebook codebook) {
        return trialStreams(seed, channel, codebook.length()).child(codebook.size());
    }

    private static Seed trialStreams(long seed, InDelChannel channel, int n) {
        return Seed.of(seed).child("trial").child(channel).child(n);
    }

    private static Experiment of(BlockCode code, InDelChannel channel, Seed streams) {
        return of(code, channel, Reading.WHOLE, code.decoder(channel), streams);
    }

    /** Every decoder is measured here, as a function from a read to a message. */
    private static Experiment of(
            BlockCode code, InDelChannel channel, Reading reading, BlockCode.MessageDecoder decoder, Seed streams) {
        return onAllCores(number -> {
            var random = streams.child(number).generator();
            BitWord message = code.drawMessage(random);
            Word x = code.encode(message);
            if (x.length() != code.length()) {
                throw new BadInputException("the code " + code.name() + " has the length " + code.length()
                        + ", but gave a word of " + x.length());
            }
            return decoder.decode(reading.of(channel.transmit(x, random).y(), random))
                    .map(decoded -> decoded.equals(message) ? Outcome.CORRECT : Outcome.ERROR)
                    .orElse(Outcome.GAVE_UP);
        });
    }

    /** Gives each trial, in effect, a fresh codebook of 2^k words, on all cores. None is ever stored. */
    public static Experiment of(Ensemble ensemble, int k, InDelChannel channel, Metric metric, long seed) {
        ensemble.checkSize(k);
        var trials = EnsembleTrials.fast(ensemble.source(), ensemble.n(), ensemble.maxDraws(), channel, metric, seed);
        return onAllCores(number -> trials.run(number, k).outcome());
    }

    /** The same for a fresh codebook of this many words, which need not be a power of 2. */
    public static Experiment ofWords(Ensemble ensemble, int words, InDelChannel channel, Metric metric, long seed) {
        checkInput(words >= 1, "a codebook needs at least one word");
        var trials = EnsembleTrials.fast(ensemble.source(), ensemble.n(), ensemble.maxDraws(), channel, metric, seed);
        return onAllCores(number -> trials.run(number, Bits.log2(words)).outcome());
    }

    private static Experiment onAllCores(LongFunction<Outcome> trial) {
        return new Experiment(trial, Shard.WHOLE, Parallel.allCores(), () -> {});
    }

    public Experiment withThreads(int threads) {
        return new Experiment(trial, shard, threads, onWrongMessage);
    }

    /** Runs only one part of a fixed number of trials. The tallies of all parts add up to that of the whole. */
    public Experiment withShard(Shard shard) {
        return new Experiment(trial, shard, threads, onWrongMessage);
    }

    /** Tells the listener of each error in which the decoder did not give up, before the tally with that error is shown. */
    public Experiment withWrongMessageListener(Runnable listener) {
        return new Experiment(trial, shard, threads, listener);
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
                    if (outcome == Outcome.ERROR) {
                        onWrongMessage.run();
                    }
                    boolean error = outcome == Outcome.ERROR || outcome == Outcome.GAVE_UP;
                    tally[0] = tally[0].plus(new Tally(1, error ? 1 : 0, outcome == Outcome.UNDECIDED ? 1 : 0));
                    progress.accept(tally[0]);
                    return !rule.isMetBy(tally[0], shard);
                });
        return tally[0];
    }
}
