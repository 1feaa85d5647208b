package org.indel.analysis.capacity;

import java.util.function.DoubleConsumer;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import org.indel.analysis.bounds.LowerBound;
import org.indel.analysis.internal.Logit;
import org.indel.analysis.internal.Parallel;
import org.indel.analysis.internal.Searches;
import org.indel.analysis.internal.Shares;
import org.indel.analysis.internal.band.JointLaw;
import org.indel.channel.InDelChannel;
import org.indel.channel.MarkovSource;
import org.indel.channel.internal.Labels;
import org.indel.codec.internal.Memory;
import org.indel.codec.internal.OutputLength;

/**
 * Proven bounds on a channel's capacity, in bits for each input letter, from windows of its input. It is immutable, uses no
 * random numbers, and the number of threads never changes a result.
 *
 * <pre>var bounds = CapacityBounds.of(channel).withEffort(Effort.QUICK);
 * double lower = bounds.lower(bounds.bestSource());
 * double upper = bounds.upper();</pre>
 */
public final class CapacityBounds {
    // Taken off the lower bound to cover rounding, and the error of the stationary law, which is about 1e-10.
    private static final double ROUNDING = 1e-7;
    private static final double QUICK_PAIRS = 1e7;
    private static final double QUICK_STATE_VISITS = 1e7;
    // What the lower bound's outputs hold with the quick effort, on a channel that inserts or substitutes. It grows
    // about as the square root of the work. Both were measured at d = i = 0.2, as the live heap less the program's own.
    private static final double QUICK_BYTES = 10e6;
    // The search for γ tries this grid of logits, and then looks around the best point.
    private static final double LOWEST_LOGIT = -3;
    private static final double HIGHEST_LOGIT = 6;
    private static final double LOGIT_STEP = 0.75;
    // Each γ that it tries gets this share of the effort's work.
    private static final double SHARE_FOR_ONE_GAMMA = 0.01;

    private final InDelChannel channel;
    private final Effort effort;
    private final int threads;
    private final DoubleConsumer progress;

    private CapacityBounds(InDelChannel channel, Effort effort, int threads, DoubleConsumer progress) {
        Parallel.checkThreads(threads);
        this.channel = channel;
        this.effort = effort;
        this.threads = threads;
        this.progress = progress;
    }

    /** Bounds with the normal effort, on all cores. */
    public static CapacityBounds of(InDelChannel channel) {
        return new CapacityBounds(channel, Effort.NORMAL, Parallel.allCores(), share -> {});
    }

    public CapacityBounds withEffort(Effort effort) {
        return new CapacityBounds(channel, effort, threads, progress);
    }

    public CapacityBounds withThreads(int threads) {
        return new CapacityBounds(channel, effort, threads, progress);
    }

    /** Each computation will report the share of it that is done, from 0 to 1, on the thread that called it. */
    public CapacityBounds withProgress(DoubleConsumer progress) {
        return new CapacityBounds(channel, effort, threads, progress);
    }

    /** The source of one state whose {@link #lower} bound is about the largest. */
    public MarkovSource bestSource() {
        DoubleFunction<MarkovSource> sourceAt =
                logit -> MarkovSource.of(Logit.toRoundedGamma(logit)).over(channel.alphabet());
        double work = SHARE_FOR_ONE_GAMMA * effort.work();
        DoubleUnaryOperator bound = logit -> lower(sourceAt.apply(logit), work, share -> {});
        double best = 0;
        double highest = Double.NEGATIVE_INFINITY;
        for (double logit = LOWEST_LOGIT; logit <= HIGHEST_LOGIT; logit += LOGIT_STEP) {
            double value = bound.applyAsDouble(logit);
            best = value > highest ? logit : best;
            highest = Math.max(highest, value);
            progress.accept(0.5 * (logit - LOWEST_LOGIT) / (HIGHEST_LOGIT - LOWEST_LOGIT));
        }
        MarkovSource found = sourceAt.apply(Searches.peakNear(bound, best, LOGIT_STEP, 0.005));
        if (!channel.isBinaryWithoutSubstitutions()) {
            return found;
        }
        // Where nearly all letters are deleted, windows prove less than the paper does, and at another γ.
        LowerBound paper = LowerBound.best(channel);
        return paper.rate() > lower(found, work, share -> {}) && paper.rate() > lower(found, effort.work(), share -> {})
                ? paper.source()
                : found;
    }

    /**
     * A rate that this source achieves, from windows as long as the effort allows. It rises to the source's information rate, and is
     * never below the paper's bound.
     */
    public double lower(MarkovSource source) {
        checkLowerEffort();
        double windows = lower(source, effort.work(), progress);
        boolean hasTheorem = channel.isBinaryWithoutSubstitutions() && source.isBinaryFirstOrder();
        return Math.max(windows, hasTheorem ? LowerBound.best(channel, source).rate() : 0);
    }

    /** A rate that this source achieves, from the window of exactly this many input letters alone. */
    public double lower(MarkovSource source, int window) {
        checkLowerWindow(window);
        JointLaw.checkAlphabets(channel, source);
        double ambiguity =
                new AmbiguityFloor(channel, source).inWindow(window, threads, Shares.between(0, 0.5, progress));
        return Math.max(0, rate(source, ambiguity, effort.work(), Shares.between(0.5, 1, progress)));
    }

    private double lower(MarkovSource source, double work, DoubleConsumer done) {
        JointLaw.checkAlphabets(channel, source);
        double ambiguity =
                new AmbiguityFloor(channel, source).within(work * QUICK_PAIRS, threads, Shares.between(0, 0.5, done));
        return rate(source, ambiguity, work, Shares.between(0.5, 1, done));
    }

    /** The information H(Y) − H(Y | X) for each input letter, where H(Y | X) = H(e) − H(e | Y, X). */
    private double rate(MarkovSource source, double ambiguity, double work, DoubleConsumer done) {
        double outputEntropy = OutputEntropy.atLeast(channel, source, work * QUICK_STATE_VISITS, threads, done);
        return OutputLength.mean(channel) * outputEntropy - LetterOutput.entropy(channel) + ambiguity - ROUNDING;
    }

    /** A rate that no code exceeds, from as many windows as the effort pays for. */
    public double upper() {
        return upper(upperWindow());
    }

    /**
     * The same, from windows of up to this many input letters. Up to 29 bits or 15 DNA letters, every window is that long, and each
     * further bit doubles the time and the memory. Beyond that, the effort sets their number, and only those that bind grow.
     */
    public double upper(int window) {
        checkUpperWindow(window);
        // A decoder that is told how many letters each input letter gave learns nothing of a deleted one, and at
        // most log₂ q bits of any other. So the capacity is at most (1 − d)·log₂ q.
        double erasures =
                Math.min(1, Math.nextUp(1 - channel.d())) * channel.alphabet().bitsPerLetter();
        return Math.min(
                erasures, ExtraDeletions.upper(channel, UpperPlan.of(channel, window, effort), threads, progress));
    }

    /** The most letters that a window of {@link #upper()} may have. */
    public int upperWindow() {
        return UpperPlan.window(channel.alphabet(), effort);
    }

    /** Throws an {@code IllegalArgumentException} unless the lower bound's windows usually fit, when the effort chooses them. */
    public void checkLowerEffort() {
        Memory.require(
                channel.i() + channel.sub() > 0 ? QUICK_BYTES * Math.sqrt(effort.work()) : 0,
                "a lower bound with the " + Labels.of(effort) + " effort");
    }

    /** Throws an {@code IllegalArgumentException} unless the lower bound's window fits. */
    public void checkLowerWindow(int window) {
        AmbiguityFloor.checkFits(channel, window, threads);
    }

    /** Throws an {@code IllegalArgumentException} unless the upper bound's window fits. */
    public void checkUpperWindow(int window) {
        UpperPlan.of(channel, window, effort).checkFits(channel, threads);
    }
}
