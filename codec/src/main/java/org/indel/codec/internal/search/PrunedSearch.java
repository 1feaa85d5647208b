package org.indel.codec.internal.search;

import java.util.stream.Stream;
import org.indel.channel.Word;
import org.indel.codec.internal.Candidates;

/**
 * Scores every codeword that could win or tie. An instance serves one thread.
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
    private final Candidates candidates;
    private final PassThresholds pass;
    private int capacity;
    private double[] weights;
    private Walk forward;
    private Walk backward;

    public PrunedSearch(SearchPlan plan, Candidates candidates) {
        this.plan = plan;
        this.candidates = candidates;
        this.pass = new PassThresholds(candidates);
        makeRoom(0);
    }

    public void run(Word y) {
        int m = y.length();
        if (m < plan.fewestOutputs(plan.length()) || m > plan.mostOutputs(plan.length())) {
            return;
        }
        double floor = plan.log2SmallestMetric();
        double target = receive(y.letters());
        pass.reset(floor);
        double step = FIRST_STEP;
        long work = 0;
        do {
            double lowestNeeded = Math.max(candidates.log2Best(), floor);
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
        } while (target > Math.max(candidates.log2Best(), floor));
    }

    /** Builds the tables, and returns the level from which the targets fall. */
    private double receive(int[] y) {
        if (y.length > capacity) {
            makeRoom(y.length + y.length / 8);
        }
        forward.lattice().receive(y);
        backward.lattice().receive(y);
        Split.weigh(plan.alphabet(), y, forward.lattice(), backward.lattice(), weights);
        return forward.lattice().whole().log2AtRoot();
    }

    private void makeRoom(int letters) {
        capacity = letters;
        weights = new double[letters + 1];
        Batch[] batches =
                Stream.generate(() -> new Batch(letters)).limit(plan.levels()).toArray(Batch[]::new);
        forward = new Walk(plan, Direction.FORWARD, pass, batches, letters);
        backward = new Walk(plan, Direction.BACKWARD, pass, batches, letters);
    }
}
