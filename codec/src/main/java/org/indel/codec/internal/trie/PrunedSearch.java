package org.indel.codec.internal.trie;

import java.util.stream.Stream;
import org.indel.codec.internal.WordScores;
import org.indel.codec.internal.lattice.Band;
import org.indel.codec.internal.lattice.Bands;
import org.indel.codec.internal.lattice.ReceivedWord;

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
    // within JUMP steps is the next target, and the final one. Benchmarks chose all three values.
    private static final double FIRST_STEP = 7;
    private static final double GROWTH = 6;
    private static final double JUMP = 2;

    // A read that may stop short is searched from its front only, if it has fewer known letters than this share of a
    // codeword.
    private static final double SHORTEST_FOR_TWO_ENDS = 0.8;

    private final TriePlan plan;
    private final WordScores scores;
    private final PassThresholds pass;
    private int capacity;
    private TrieWalk forward;
    private TrieWalk backward;

    public PrunedSearch(TriePlan plan, WordScores scores) {
        this.plan = plan;
        this.scores = scores;
        this.pass = new PassThresholds(scores);
        makeRoom(0);
    }

    /**
     * Searches, and says whether it finished.
     *
     * @param nearlyKnown whether the best word is probably among those already scored, so that one pass will do
     * @param mostVisits it gives up after a pass that visits more nodes than this, once it has found some word
     */
    public boolean run(ReceivedWord y, boolean nearlyKnown, long mostVisits) {
        double floor = plan.log2SmallestMetric(y);
        boolean twoEnds = y.isClosed() || y.knownLetters() >= SHORTEST_FOR_TWO_ENDS * plan.length();
        double target = receive(y, twoEnds);
        pass.reset(floor);
        double step = FIRST_STEP;
        long work = 0;
        do {
            double lowestNeeded = Math.max(scores.log2Needed(), floor);
            if (work > mostVisits && lowestNeeded > floor) {
                return false;
            }
            // Once a pass has seen much of the codebook, the last one will cost little more.
            boolean last =
                    nearlyKnown || target - JUMP * step < lowestNeeded || (work > plan.size() && lowestNeeded > floor);
            target = last ? lowestNeeded : target - step;
            pass.begin(target);
            long visits = forward.run(backward) + (twoEnds ? backward.run(forward) : 0);
            pass.end();
            if (work > 0) {
                double growth = Math.max((double) visits / work, Math.sqrt(GROWTH));
                step *= Math.max(0.5, Math.log(GROWTH) / Math.log(growth));
            }
            work = visits;
        } while (target > Math.max(scores.log2Needed(), floor));
        return true;
    }

    /** Builds the tables, and returns the level from which the targets fall. */
    private double receive(ReceivedWord y, boolean twoEnds) {
        int m = y.length();
        if (m > capacity) {
            makeRoom(m + m / 8);
        }
        Band band = plan.bands().forEveryWord(y, scores.log2Needed() + Bands.LOG2_LOSS);
        forward.receive(y, band);
        backward.receive(y, band);
        if (twoEnds) {
            Split.weigh(plan, y, forward, backward);
        }
        return forward.whole().log2AtRoot(y.start());
    }

    private void makeRoom(int letters) {
        capacity = letters;
        Batch[] batches =
                Stream.generate(() -> new Batch(letters)).limit(plan.levels()).toArray(Batch[]::new);
        forward = new TrieWalk(plan, Direction.FORWARD, pass, batches, letters);
        backward = new TrieWalk(plan, Direction.BACKWARD, pass, batches, letters);
    }
}
