package org.indel.analysis.capacity;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleFunction;
import org.indel.analysis.internal.Parallel;
import org.indel.analysis.internal.Shares;

/**
 * A sum over a tree in which a node may either stop or be split, and splitting never lowers the sum. A threshold decides
 * which nodes are split, so any threshold gives a lower bound, and a lower one gives a better bound for more work.
 */
record TreeSum(double value, double work) {
    private static final TreeSum ZERO = new TreeSum(0, 0);
    // Subtrees with less probability than this are the threads' tasks.
    private static final double TASK_PROBABILITY = 1.0 / 64;
    private static final int MOST_TASKS = 256;
    private static final double FIRST_THRESHOLD = 1e-3;
    private static final double LAST_THRESHOLD = 1e-14;
    private static final double LARGEST_REFINEMENT = 16;

    interface Node {
        double probability();

        /** Passes on the children that are worth splitting further, and returns the sum of all the others. */
        TreeSum split(Consumer<Node> children);

        /** What this node adds to the sum if it is not split. */
        double stop();
    }

    TreeSum plus(TreeSum other) {
        return new TreeSum(value + other.value, work + other.work);
    }

    /** Sums the tree again and again with ever lower thresholds, until one pass takes at least half of the budget. */
    static double within(double budget, DoubleFunction<Node> rootAt, int threads, DoubleConsumer progress) {
        double threshold = FIRST_THRESHOLD;
        TreeSum sum = of(rootAt.apply(threshold), 2 * budget, threads, share -> {});
        while (sum.work < budget / 2 && threshold > LAST_THRESHOLD) {
            double refinement = Math.min(LARGEST_REFINEMENT, budget / sum.work);
            threshold /= refinement;
            sum = of(
                    rootAt.apply(threshold),
                    2 * budget,
                    threads,
                    Shares.between(sum.work / budget, refinement * sum.work / budget, progress));
        }
        return sum.value;
    }

    /**
     * Sums the tree once. The terms are added in an order that the number of threads does not change.
     *
     * @param limit once a subtree has taken this much work, its remaining nodes are not split
     */
    static TreeSum of(Node root, double limit, int threads, DoubleConsumer progress) {
        Deque<Node> waiting = new ArrayDeque<>(List.of(root));
        var tasks = new ArrayList<Node>();
        TreeSum top = ZERO;
        while (!waiting.isEmpty()) {
            Node node = waiting.remove();
            if (node.probability() < TASK_PROBABILITY || tasks.size() >= MOST_TASKS || top.work > limit) {
                tasks.add(node);
            } else {
                top = top.plus(node.split(waiting::add));
            }
        }
        double each = top.work > limit ? 0 : limit;
        List<TreeSum> parts = Parallel.map(tasks.size(), threads, progress, task -> below(tasks.get(task), each));
        return parts.stream().reduce(top, TreeSum::plus);
    }

    private static TreeSum below(Node root, double limit) {
        Deque<Node> waiting = new ArrayDeque<>(List.of(root));
        TreeSum sum = ZERO;
        while (!waiting.isEmpty()) {
            Parallel.stopIfCancelled();
            Node node = waiting.pop();
            sum = sum.plus(sum.work < limit ? node.split(waiting::push) : new TreeSum(node.stop(), 0));
        }
        return sum;
    }
}
