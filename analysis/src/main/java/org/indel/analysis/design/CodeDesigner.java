package org.indel.analysis.design;

import static org.indel.channel.internal.BadInputException.checkInput;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import org.indel.analysis.capacity.Effort;
import org.indel.analysis.design.DesignedCode.ErrorRate;
import org.indel.analysis.experiments.ConfusablePairs;
import org.indel.analysis.experiments.Tally;
import org.indel.analysis.internal.Parallel;
import org.indel.analysis.internal.Shares;
import org.indel.analysis.internal.band.JointLaw;
import org.indel.analysis.internal.design.AllowedWords;
import org.indel.analysis.internal.design.Search;
import org.indel.channel.InDelChannel;
import org.indel.channel.MarkovSource;
import org.indel.channel.Seed;
import org.indel.channel.Word;
import org.indel.channel.internal.Bits;
import org.indel.codec.Codebook;
import org.jspecify.annotations.Nullable;

/**
 * Finds a codebook with a low error rate on a channel, under maximum-likelihood decoding. It is immutable, and the number of
 * threads never changes a result.
 *
 * <pre>Codebook code = CodeDesigner.of(channel, source, 12, 64).withEffort(Effort.QUICK).design().codebook();</pre>
 */
public final class CodeDesigner {
    private static final int MAX_LENGTH = 256;
    private static final double SHARE_OF_THE_SEARCH = 0.8;
    private static final double SHARE_BEFORE_THE_CONVERSE = 0.93;
    // Exact error rates that are this close differ only in their rounding.
    private static final double ROUNDING = 1e-9;

    private record Goal(
            InDelChannel channel,
            MarkovSource source,
            int words,
            AllowedWords allowed,
            @Nullable Codebook start) {
        Goal {
            checkInput(
                    words <= allowed.count(),
                    "%s different words are wanted, and only %s of length %s meet the limits",
                    words,
                    Math.round(allowed.count()),
                    allowed.length());
            if (start != null) {
                start.checkSuits(channel);
                checkInput(
                        start.length() == allowed.length() && start.size() == words,
                        "the code to start from has %s words of length %s, not %s of length %s",
                        start.size(),
                        start.length(),
                        words,
                        allowed.length());
                wordsOf(start)
                        .forEach(word -> checkInput(
                                allowed.contains(word.letters()),
                                "the code to start from has the word %s, which breaks the limits",
                                word));
            }
        }
    }

    private final Goal goal;
    private final Effort effort;
    private final long seed;
    private final int threads;

    private CodeDesigner(Goal goal, Effort effort, long seed, int threads) {
        Parallel.checkThreads(threads);
        this.goal = goal;
        this.effort = effort;
        this.seed = seed;
        this.threads = threads;
    }

    /**
     * A designer of up to 2^16 words of up to 256 letters, with the normal effort and the seed 1, on all cores.
     *
     * @param source draws the code that the search starts from, and the random codes that the result is compared with
     */
    public static CodeDesigner of(InDelChannel channel, MarkovSource source, int n, int words) {
        JointLaw.checkAlphabets(channel, source);
        checkInput(n >= 1 && n <= MAX_LENGTH, "a designed word has from 1 to %s letters, not %s", MAX_LENGTH, n);
        checkInput(
                words >= 1 && words <= ConfusablePairs.MAX_WORDS,
                "a designed code has from 1 to %s words, not %s",
                ConfusablePairs.MAX_WORDS,
                words);
        var all = new AllowedWords(channel.alphabet(), n, n, 0, 1);
        checkInput(words <= all.count(), "there are only %s different words of length %s", Math.round(all.count()), n);
        return new CodeDesigner(new Goal(channel, source, words, all, null), Effort.NORMAL, 1, Parallel.allCores());
    }

    /**
     * Keeps every word within limits, which are refused if too few words meet them.
     *
     * @param maxRun the most equal letters in a row
     * @param minGc the least share of a DNA word's letters that are G or C; 0 for bits
     * @param maxGc the greatest; 1 for bits
     */
    public CodeDesigner withLimits(int maxRun, double minGc, double maxGc) {
        var allowed = new AllowedWords(goal.channel.alphabet(), goal.allowed.length(), maxRun, minGc, maxGc);
        return new CodeDesigner(
                new Goal(goal.channel, goal.source, goal.words, allowed, goal.start), effort, seed, threads);
    }

    /** Starts from this code, which must meet the limits. It is itself the result, unless another is measured to be better. */
    public CodeDesigner withStart(Codebook start) {
        return new CodeDesigner(
                new Goal(goal.channel, goal.source, goal.words, goal.allowed, start), effort, seed, threads);
    }

    public CodeDesigner withEffort(Effort effort) {
        return new CodeDesigner(goal, effort, seed, threads);
    }

    public CodeDesigner withSeed(long seed) {
        return new CodeDesigner(goal, effort, seed, threads);
    }

    public CodeDesigner withThreads(int threads) {
        return new CodeDesigner(goal, effort, seed, threads);
    }

    public DesignedCode design() {
        return design(share -> {}, code -> {});
    }

    /**
     * The same, with two listeners that are called on this thread.
     *
     * @param progress hears the share of the work that is done
     * @param improved hears each code that is the best so far by the search's own measure, before any is measured
     */
    public DesignedCode design(DoubleConsumer progress, Consumer<Codebook> improved) {
        double work = switch (effort) {
            case QUICK -> 1;
            case NORMAL -> 15;
            case LONG -> 150;
        };
        var search = new Search(
                goal.channel,
                goal.allowed,
                Seed.of(seed).child("design"),
                work,
                threads,
                Shares.between(0, SHARE_OF_THE_SEARCH, progress),
                words -> improved.accept(Codebook.of(words)));
        Codebook start = goal.start;
        Codebook code =
                Codebook.of(search.improve(start == null ? search.draw(goal.source, goal.words) : wordsOf(start)));

        var meter = new CodeMeter(goal.channel, work, seed, threads);
        ErrorRate rate = meter.measure(code);
        ErrorRate startRate = start == null ? null : meter.measure(start);
        if (start != null && startRate != null && !isClearlyBelow(rate, startRate)) {
            code = start;
            rate = startRate;
            improved.accept(start);
        }
        Tally random = meter.measureRandom(goal.source, code.length(), goal.words);
        OptionalDouble converse = Converse.of(
                goal.channel,
                code.length(),
                Bits.log2(goal.words),
                threads,
                Shares.between(SHARE_BEFORE_THE_CONVERSE, 1, progress));
        return new DesignedCode(code, rate, Optional.ofNullable(startRate), random, converse);
    }

    /** Whether the 95% interval of the difference of two error rates lies below 0. */
    private static boolean isClearlyBelow(ErrorRate one, ErrorRate other) {
        return other.value() * (1 - ROUNDING) - one.value()
                > Math.hypot(one.high() - one.value(), other.value() - other.low());
    }

    private static List<Word> wordsOf(Codebook code) {
        return IntStream.range(0, code.size()).mapToObj(code::word).toList();
    }
}
