package org.indel.codec.internal.search;

import org.indel.channel.BitWord;

/**
 * Enters into a contest every codeword that could win or tie it. An instance serves one thread.
 *
 * <p>A word whose likelihood reaches a target has a first half or a second half that reaches the target's square root.
 * So each pass walks the trie of prefixes and the trie of suffixes against that much stricter threshold. The target
 * starts high, and falls until the best metric found is no lower. Every metric is at most the likelihood, so this one
 * search serves them all.
 */
public final class PrunedSearch {
    // The step between targets, in bits, adapts so that each pass costs about GROWTH times the last.
    private static final double FIRST_STEP = Double.parseDouble(System.getProperty("first", "6"));
    private static final double GROWTH = Double.parseDouble(System.getProperty("growth", "3"));
    private static final double JUMP = Double.parseDouble(System.getProperty("jump", "1.5"));
    public static long VISITS, PASSES;

    private final SearchPlan plan;
    private final Contest contest;
    private final Pass pass;
    private int capacity;
    private Walk forward;
    private Walk backward;

    public PrunedSearch(SearchPlan plan, Contest contest) {
        this.plan = plan;
        this.contest = contest;
        this.pass = new Pass(contest);
        this.forward = new Walk(plan, Direction.FORWARD, pass, capacity);
        this.backward = new Walk(plan, Direction.BACKWARD, pass, capacity);
    }

    public void run(BitWord y) {
        int m = y.length();
        if (plan.lengths().first(0, m) > plan.lengths().last(0, m)) {
            return;
        }
        double floor = plan.log2SmallestMetric();
        double target = receive(y);
        pass.reset(floor);
        double step = FIRST_STEP;
        long work = 0;
        do {
            double lowestNeeded = Math.max(contest.log2Best(), floor);
            target = target - JUMP * step < lowestNeeded ? lowestNeeded : target - step;
            pass.begin(target);
            long visits = forward.run(m) + backward.run(m);
            pass.end();
            VISITS += visits;
            PASSES++;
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
            capacity = y.length() + y.length() / 8;
            forward = new Walk(plan, Direction.FORWARD, pass, capacity);
            backward = new Walk(plan, Direction.BACKWARD, pass, capacity);
        }
        forward.lattice().receive(y);
        backward.lattice().receive(y);
        forward.lattice().weighAgainst(backward.lattice());
        backward.lattice().weighAgainst(forward.lattice());
        return forward.lattice().log2Ceiling(backward.lattice());
    }
}
