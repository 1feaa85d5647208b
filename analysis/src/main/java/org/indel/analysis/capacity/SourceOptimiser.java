package org.indel.analysis.capacity;

import com.google.common.primitives.Doubles;
import com.google.common.primitives.Ints;
import java.util.Arrays;
import java.util.function.DoubleConsumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.indel.analysis.internal.Logit;
import org.indel.analysis.internal.Parallel;
import org.indel.channel.InDelChannel;
import org.indel.channel.MarkovSource;
import org.indel.channel.Seed;
import org.indel.codec.internal.OutputLength;

/**
 * Finds a finite-state source with a high information rate, by a natural gradient that it estimates from simulated words. It
 * is immutable, and the number of threads never changes a result.
 *
 * <pre>MarkovSource source = SourceOptimiser.of(channel).withEffort(Effort.QUICK).optimise();</pre>
 *
 * <p>A {@link org.indel.analysis.rates.RateMeter} shares no samples with it, and so measures that source without a bias upwards.
 */
public final class SourceOptimiser {
    // Work is counted in visits to a state. Each simulated letter also costs WORK_OF_A_LETTER of them.
    private static final double QUICK_WORK = 7e8;
    private static final double WORK_OF_A_LETTER = 40;
    private static final double SHARE_FOR_INDEPENDENT_RUNS = 0.1;
    private static final double MEAN_RUNS_TOLD_APART = 5.2;
    private static final int FEWEST_LENGTHS = 10;
    private static final int MOST_LENGTHS = 256;
    private static final double STEP = 2;
    // A rarely visited state borrows its step from the other states of its run length. At this Fisher weight it borrows
    // half.
    private static final double BORROWED_WEIGHT = 50;
    private static final double LARGEST_LOGIT = 9;
    private static final double LEAST_SHARE = 1e-100;

    private final InDelChannel channel;
    private final Effort effort;
    private final long seed;
    private final int threads;
    private final DoubleConsumer progress;

    private SourceOptimiser(InDelChannel channel, Effort effort, long seed, int threads, DoubleConsumer progress) {
        Parallel.checkThreads(threads);
        this.channel = channel;
        this.effort = effort;
        this.seed = seed;
        this.threads = threads;
        this.progress = progress;
    }

    /** An optimiser with the normal effort and the seed 1, on all cores. */
    public static SourceOptimiser of(InDelChannel channel) {
        return new SourceOptimiser(channel, Effort.NORMAL, 1, Parallel.allCores(), share -> {});
    }

    public SourceOptimiser withEffort(Effort effort) {
        return new SourceOptimiser(channel, effort, seed, threads, progress);
    }

    public SourceOptimiser withSeed(long seed) {
        return new SourceOptimiser(channel, effort, seed, threads, progress);
    }

    public SourceOptimiser withThreads(int threads) {
        return new SourceOptimiser(channel, effort, seed, threads, progress);
    }

    /** The search will report the share of it that is done, from 0 to 1, on the thread that called it. */
    public SourceOptimiser withProgress(DoubleConsumer progress) {
        return new SourceOptimiser(channel, effort, seed, threads, progress);
    }

    /**
     * Starts from the best γ. It then finds the best law for independent run lengths, and last lets that law depend on
     * the two runs before.
     */
    public MarkovSource optimise() {
        MarkovSource start = CapacityBounds.of(channel)
                .withEffort(Effort.QUICK)
                .withThreads(threads)
                .bestSource();
        var independent = RunStates.ofLengths(Ints.constrainToRange(
                (int) Math.ceil(MEAN_RUNS_TOLD_APART * start.meanRunLength()), FEWEST_LENGTHS, MOST_LENGTHS));
        double[] flat = new double[independent.count()];
        Arrays.fill(flat, Logit.of(start.gamma()));
        double[] byLength = climb(independent, flat, 0, SHARE_FOR_INDEPENDENT_RUNS);

        var dependent = RunStates.withClasses(
                DoubleStream.of(byLength).map(Logit::inverse).toArray(), effort.choose(3, 4, 4));
        double[] logits = IntStream.range(0, dependent.count())
                .mapToDouble(state -> byLength[dependent.repeats(state)])
                .toArray();
        return dependent.source(climb(dependent, logits, SHARE_FOR_INDEPENDENT_RUNS, 1), channel.alphabet());
    }

    /**
     * Improves the logits step by step, with the part of the work that lies between the shares {@code from} and {@code
     * to}. The result is an average of the later steps. It averages how often each choice is made, since in an average
     * of the logits one extreme step could rule out a run length.
     */
    private double[] climb(RunStates states, double[] start, double from, double to) {
        double outputs = OutputLength.mean(channel);
        double letters = (to - from)
                * effort.work()
                * QUICK_WORK
                / (WORK_OF_A_LETTER + outputs * channel.alphabet().size() * states.count());
        int steps = effort.choose(40, 120, 240);
        int averaged = 2 * steps / 3;
        Seed streams = Seed.of(seed).child("optimise").child(channel).child(states.count());
        double[] logits = start.clone();
        double[] repeats = new double[logits.length];
        double[] visits = new double[logits.length];
        for (int step = 0; step < steps; step++) {
            MarkovSource source = states.source(logits, channel.alphabet());
            for (int state = 0; step >= steps - averaged && state < logits.length; state++) {
                double share = Math.max(source.stationary(state), LEAST_SHARE);
                visits[state] += share;
                repeats[state] += share * source.repeat(state);
            }
            var measured = Advantages.measure(channel, source, letters / steps, streams.child(step), threads);
            // Shorter steps leave less noise in the sources that are averaged.
            move(states, measured, STEP * Math.min(1, (double) (steps - averaged) / (step + 1)), logits);
            progress.accept(from + (to - from) * (step + 1) / steps);
        }
        return IntStream.range(0, logits.length)
                .mapToDouble(state -> Logit.of(repeats[state] / visits[state]))
                .toArray();
    }

    /**
     * Takes one step. The channel blurs the length of a run, so each state also learns from the samples of nearby
     * lengths.
     */
    private void move(RunStates states, Advantages measured, double stepSize, double[] logits) {
        double blurOfALetter = effort.choose(0.25, 0.04, 0.04)
                * OutputLength.variance(channel)
                / Math.pow(OutputLength.mean(channel), 2);
        for (int repeats = 0; repeats < states.lengths(); repeats++) {
            double[] gradient = new double[states.contexts()];
            double[] weight = new double[states.contexts()];
            for (int other = 0; other < states.lengths(); other++) {
                double likeness = other == repeats
                        ? 1
                        : Math.exp(-Math.pow(other - repeats, 2) / (blurOfALetter * (other + repeats + 2)));
                for (int context = 0; context < gradient.length; context++) {
                    gradient[context] += likeness * measured.gradient[states.state(other, context)];
                    weight[context] += likeness * measured.fisherWeight[states.state(other, context)];
                }
            }
            double pooled =
                    DoubleStream.of(gradient).sum() / (DoubleStream.of(weight).sum() + BORROWED_WEIGHT);
            for (int context = 0; context < gradient.length; context++) {
                int state = states.state(repeats, context);
                double advantage = (gradient[context] + BORROWED_WEIGHT * pooled) / (weight[context] + BORROWED_WEIGHT);
                logits[state] =
                        Doubles.constrainToRange(logits[state] + stepSize * advantage, -LARGEST_LOGIT, LARGEST_LOGIT);
            }
        }
    }
}
