package org.indel.analysis.capacity;

import java.util.function.IntToDoubleFunction;
import org.indel.analysis.internal.Parallel;
import org.indel.channel.InDelChannel;
import org.indel.codec.internal.Pool;
import org.jspecify.annotations.Nullable;

/**
 * For each window, the most that D(P(·|x) ‖ Q) can rise when the window's first letter is put in front of an input that starts
 * with the rest of it. The rise is E[−log₂ Q(e | what follows)] − H(e) + H(e | Y, x).
 */
final class WindowRewards {
    // Every reward is a sum of positive terms less H(e), each under 125 bits and with a relative error under 1e-12.
    private static final double ROUNDING = 1e-9;
    private static final double ROUNDING_OF_A_POTENTIAL = 0x1p-50;
    private static final int WINDOWS_A_TASK = 64;

    private final InDelChannel channel;
    private final int threads;
    private final Pool<AmbiguityCeiling> ceilings;
    private WindowTree tree;
    private double[] ambiguities;
    private @Nullable OutputCost cost;
    private int order;

    /** @param negligible see {@link AmbiguityCeiling} */
    WindowRewards(InDelChannel channel, WindowTree tree, double negligible, int threads) {
        this.channel = channel;
        this.threads = threads;
        this.ceilings = new Pool<>(() -> new AmbiguityCeiling(channel, negligible));
        this.tree = tree;
        this.ambiguities = forEachWindow(tree, window -> ambiguity(tree, window));
    }

    WindowTree tree() {
        return tree;
    }

    /** Moves on to a tree that was split from the present one. What bounds a window's ambiguity also bounds its extensions'. */
    void refine(WindowTree finer) {
        int[] ancestors = finer.ancestorsIn(tree);
        ambiguities = forEachWindow(finer, window -> {
            int stem = window % finer.stems();
            double known = ambiguities[window / finer.stems() * tree.stems() + ancestors[stem]];
            return finer.windowLength(stem) == tree.windowLength(ancestors[stem])
                    ? known
                    : Math.min(known, ambiguity(finer, window));
        });
        tree = finer;
    }

    private double ambiguity(WindowTree of, int window) {
        return ceilings.with(ceiling -> ceiling.of(of.letters(window)));
    }

    private double[] forEachWindow(WindowTree of, IntToDoubleFunction value) {
        double[] values = new double[of.windows()];
        Parallel.forEach(
                (values.length + WINDOWS_A_TASK - 1) / WINDOWS_A_TASK,
                threads,
                task -> {
                    int from = (int) task * WINDOWS_A_TASK;
                    for (int window = from; window < Math.min(values.length, from + WINDOWS_A_TASK); window++) {
                        values[window] = value.applyAsDouble(window);
                    }
                    return task;
                },
                done -> {});
        return values;
    }

    private OutputCost cost(TestLaw law) {
        if (cost == null || order != law.order()) {
            order = law.order();
            cost = new OutputCost(channel, order, threads);
        }
        return cost;
    }

    void evaluate(TestLaw law, double[] rewards) {
        cost(law).evaluate(tree, law, rewards);
        double editEntropy = LetterOutput.entropy(channel);
        for (int window = 0; window < rewards.length; window++) {
            rewards[window] += ambiguities[window] - editEntropy;
        }
    }

    /** See {@link OutputCost#usage}. */
    double[] usage(TestLaw law, double[] weights) {
        return cost(law).usage(tree, law, weights);
    }

    /**
     * Computes the bound that a law and a potential prove. It holds for any law and any potential, so nothing in the
     * search for those two needs to be trusted.
     */
    double provenBound(TestLaw law, double[] potential) {
        double[] rewards = new double[tree.windows()];
        evaluate(law, rewards);
        double bound = Double.NEGATIVE_INFINITY;
        for (int window = 0; window < rewards.length; window++) {
            double next = potential[tree.successor(window)];
            double current = potential[window % tree.stems()];
            double allowance = ROUNDING + ROUNDING_OF_A_POTENTIAL * (Math.abs(next) + Math.abs(current));
            bound = Math.max(bound, rewards[window] + next - current + allowance);
        }
        return Double.isNaN(bound) ? Double.POSITIVE_INFINITY : bound;
    }
}
