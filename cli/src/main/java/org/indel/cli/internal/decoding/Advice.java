package org.indel.cli.internal.decoding;

import static org.indel.channel.internal.BadInputException.checkInput;

import com.google.common.primitives.Longs;
import java.util.Locale;
import java.util.OptionalInt;
import org.indel.analysis.experiments.Experiment;
import org.indel.analysis.experiments.Shard;
import org.indel.analysis.experiments.StoppingRule;
import org.indel.analysis.experiments.Tally;
import org.indel.analysis.experiments.TreeRate;
import org.indel.analysis.rates.Estimate;
import org.indel.analysis.rates.RateMeter;
import org.indel.channel.InDelChannel;
import org.indel.channel.MarkovSource;
import org.indel.channel.internal.BadInputException;
import org.indel.cli.internal.options.SourceOption;
import org.indel.cli.internal.terminal.Console;
import org.indel.cli.internal.terminal.Monitor;
import org.indel.cli.internal.terminal.Progress;
import org.indel.codec.Codebook;
import org.indel.codec.FrameCodec;
import org.indel.codec.Metric;
import org.indel.codec.TreeCode;

/** Says which rate a channel allows, and tells a user whose file did not come back which parity or rate would have carried it. */
public final class Advice {
    /** The share of its frames that a well-chosen tree code loses. */
    static final double LOSS_RATE = 0.01;

    public static final String NOISELESS =
            "the channel is noiseless by default, so only codewords can be decoded; give it with -d, -i and --sub";

    private static final int SUGGESTED_LENGTH = 1024;
    private static final int ERRORS_FOR_AN_ESTIMATE = 30;
    private static final int FEWEST_TRIALS = 100;
    private static final int MOST_TRIALS = 10_000;

    private final InDelChannel channel;
    private final int threads;
    private final Console console;

    public Advice(InDelChannel channel, int threads, Console console) {
        this.channel = channel;
        this.threads = threads;
        this.console = console;
    }

    public static boolean isNoiseless(InDelChannel channel) {
        return channel.d() + channel.i() + channel.sub() == 0;
    }

    static String onParity(FrameCodec.Report report) {
        int arrived = report.frames() - report.missing();
        if (report.missing() > FrameCodec.MAX_PARITY * report.frames()) {
            return "too many frames are missing for any --parity";
        }
        // A fifth is added, since the share that is lost varies from one sending to the next.
        double parity = Math.min(FrameCodec.MAX_PARITY, Math.ceil(120 * report.parityNeeded()) / 100);
        return "`encode --parity " + parity + "` would have served. Frames that are lost at the end leave no trace, so"
                + " check that against the number that you sent: " + arrived
                + " arrived, and the parity must be at least the share that did not";
    }

    String onRate(TreeCode code) {
        if (isNoiseless(channel)) {
            return NOISELESS;
        }
        OptionalInt k = largestK(code.source().orElseThrow(), code.length(), 1);
        return k.isPresent() && k.getAsInt() >= code.messageLength()
                ? "on " + channel + " this code loses about 1 frame in 100 or fewer, so "
                        + (code.listSize() < TreeCode.DEFAULT_LIST_SIZE ? "--list is too small, or " : "")
                        + "the words met another channel or code"
                : describe(k, code.length());
    }

    /** A codebook cannot tell which of its words were wrong, so their number is estimated from no more trials than there were words. */
    public String forCodebook(Codebook codebook, Metric metric, long words) {
        if (isNoiseless(channel)) {
            return NOISELESS;
        }
        var rule = new StoppingRule(ERRORS_FOR_AN_ESTIMATE, Longs.constrainToRange(words, FEWEST_TRIALS, MOST_TRIALS));
        Tally tally;
        try (var monitor = new Monitor(console, 1, rule, Shard.WHOLE, row -> {})) {
            tally = Experiment.of(codebook, channel, metric, 1)
                    .withThreads(threads)
                    .resume(Tally.EMPTY, rule, monitor::progressed);
        }
        return String.format(
                Locale.ROOT,
                "by simulation, %.0f to %.0f of the %d words fail on this channel, and a codebook has no parity to restore one, or one that is missing; `indel codebook --tree` has, and %s",
                Math.floor(tally.low() * words),
                Math.ceil(tally.high() * words),
                words,
                describe(largestK(SourceOption.byDefault(channel), SUGGESTED_LENGTH, 1), SUGGESTED_LENGTH));
    }

    /** The k for a new tree code. A note sets its rate beside the channel's. */
    public int chooseK(MarkovSource source, int n, long seed) {
        checkInput(!isNoiseless(channel), "give -k, or a channel to choose it for, with -d, -i and --sub");
        int k = largestK(source, n, seed)
                .orElseThrow(() -> new BadInputException(describe(OptionalInt.empty(), n) + " to carry a bit"));
        RateMeter meter = RateMeter.of(channel)
                .withDecoder(Metric.ML)
                .withPrecision(0.001)
                .withSeed(seed)
                .withThreads(threads);
        Estimate rate = Progress.during(
                        console,
                        "measuring the channel's rate",
                        done -> meter.withProgress(done).limit(source))
                .informationRate();
        console.note(String.format(
                Locale.ROOT,
                "chose k = %d, a rate of %.3f, to lose about 1 frame in 100; that is %.0f%% of the channel's measured rate for this source, %.3f +- %.3f",
                k,
                (double) k / n,
                100.0 * k / n / rate.value(),
                rate.value(),
                rate.standardError()));
        return k;
    }

    private OptionalInt largestK(MarkovSource source, int n, long seed) {
        return Progress.during(
                console, "choosing k", done -> TreeRate.largestK(source, n, channel, LOSS_RATE, seed, threads, done));
    }

    private String describe(OptionalInt k, int n) {
        return k.isEmpty()
                ? "on " + channel + " a tree code needs more than " + n + " letters"
                : String.format(
                        Locale.ROOT,
                        "a tree code with -n %d -k %d (rate %.3f) would lose about 1 frame in 100",
                        n,
                        k.getAsInt(),
                        (double) k.getAsInt() / n);
    }
}
