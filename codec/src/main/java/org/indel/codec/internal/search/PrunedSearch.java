package org.indel.codec.internal.search;

import java.util.stream.Stream;
import org.indel.channel.BitWord;
import org.indel.codec.internal.Contest;

/**
 * Enters into a contest every codeword that could win or tie it. An instance serves one thread.
 *
 * <p>A word whose likelihood reaches a target has a first half or a second half that reaches the target's square root.
 * So each pass walks the trie of prefixes and the trie of suffixes against that much stricter threshold. The target
 * starts high, and falls until the best metric found is no lower. Every metric is at most the likelihood, so this one
 * search serves them all.
 */
public final class PrunedSearch {
    // The step between targets, in bits, adapts so that each pass costs about GROWTH times the last. A best metric
    // within JUMP steps is the next target, and the final one. All three were found by benchmark.
    private static final double FIRST_STEP = 7;
    private static final double GROWTH = 6;
    private static final double JUMP = 2;

    private final SearchPlan plan;
    private final Contest contest;
    private final Pass pass;
    private int capacity;
    private double[] weights;
    private Walk forward;
    private Walk backward;

    public PrunedSearch(SearchPlan plan, Contest contest) {
        this.plan = plan;
        this.contest = contest;
        this.pass = new Pass(contest);
        makeRoom(0);
    }

    public void run(BitWord y) {
        int m = y.length();
        if (m < plan.fewestOutputs(plan.length()) || m > plan.mostOutputs(plan.length())) {
            return;
        }
        double floor = plan.log2SmallestMetric();
        double target = receive(y);
        pass.reset(floor);
        double step = FIRST_STEP;
        long work = 0;
        do {
            double lowestNeeded = Math.max(contest.log2Best(), floor);
            // Once a pass has seen much of the codebook, the last one will cost little more.
            boolean last = target - JUMP * step < lowestNeeded || (work > plan.size() && lowestNeeded > floor);
            target = last ? lowestNeeded : target - step;
            pass.begin(target);
            long visits = forward.run(m, backward.lattice()) + backward.run(m, forward.lattice());
            pass.end();
            if (work > 0) {
                double growth = Math.max((double) visits / work, Math.sqrt(GROWTH));
                step *= Math.max(0.5, Math.log(GROWTH) / Math.log(growth));
            }
            work = visits;
        } while (target > Math.max(contest.log2Best(), floor));
    }

    /** Builds the tables, and returns the level from which the targets fall. */
    private double receive(BitWord y) {
        if (y.length() > capacity) {
            makeRoom(y.length() + y.length() / 8);
        }
        forward.lattice().receive(y);
        backward.lattice().receive(y);
        Split.weigh(y, forward.lattice(), backward.lattice(), weights);
        return forward.lattice().whole().log2AtRoot();
    }

    private void makeRoom(int bits) {
        capacity = bits;
        weights = new double[bits + 1];
        Batch[] batches =
                Stream.generate(() -> new Batch(bits)).limit(plan.levels()).toArray(Batch[]::new);
        forward = new Walk(plan, Direction.FORWARD, pass, batches, bits);
        backward = new Walk(plan, Direction.BACKWARD, pass, batches, bits);
    }
}
