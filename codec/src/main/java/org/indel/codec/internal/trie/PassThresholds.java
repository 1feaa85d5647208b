package org.indel.codec.internal.trie;

import org.indel.channel.internal.Bits;
import org.indel.codec.internal.WordScores;

/**
 * The thresholds of one pass over both tries, which scores every codeword whose likelihood reaches a target.
 *
 * <p>A word whose first half passes its threshold is followed to its end even below the target, while its bound is the highest
 * of such words. That word, the <i>leader</i>, is scored when the pass ends, and often gives the next pass its final target.
 */
final class PassThresholds {
    // A bound may fall short of the likelihood: by 1/16 of the target outside the live band, by 1/64 outside the
    // feasible one, and by under 1% from rounding. Comparing bounds with 0.9 of the target covers all three.

    private static final double LOG2_BAND_LOSS = -4;
    private static final double LOG2_MARGIN = Bits.log2(0.9);

    private static final long NOBODY = -1;

    private final WordScores scores;
    private final Threshold head = new Threshold();
    private final Threshold tail = new Threshold();
    private final Threshold whole = new Threshold();

    private double target;
    private double floor;
    private long leader = NOBODY;
    private double leaderBound;

    PassThresholds(WordScores scores) {
        this.scores = scores;
    }

    /** No possible codeword has a metric below 2^floor. */
    void reset(double floor) {
        this.floor = floor;
    }

    void begin(double log2Target) {
        target = log2Target;
        leader = NOBODY;
        leaderBound = floor + LOG2_MARGIN;
        updateThresholds();
    }

    void end() {
        if (leader != NOBODY && leaderBound > scores.log2Needed()) {
            score(leader);
        }
    }

    double log2AllowedLoss() {
        return LOG2_BAND_LOSS + Math.max(target, scores.log2Needed());
    }

    Threshold head() {
        return head;
    }

    Threshold tail() {
        return tail;
    }

    /** For a search from one end only, which has no test of the first half and follows no leader. */
    Threshold whole() {
        return whole;
    }

    /** Takes a word that was followed to its end, with a bound on its likelihood within the band. */
    void arrive(long leaf, double log2Bound) {
        if (log2Bound >= log2Cutoff()) {
            score(leaf);
        } else if (log2Bound > leaderBound) {
            leader = leaf;
            leaderBound = log2Bound;
            updateThresholds();
        }
    }

    private void score(long leaf) {
        if (scores.score(Trie.message(leaf), Trie.isRepeated(leaf))) {
            updateThresholds();
        }
    }

    private double log2Cutoff() {
        return Math.max(target, scores.log2Needed()) + LOG2_MARGIN;
    }

    private void updateThresholds() {
        whole.set(log2Cutoff());
        head.set(log2Cutoff() / 2);
        tail.set(Math.min(log2Cutoff(), Math.max(leaderBound, scores.log2Needed() + LOG2_MARGIN)));
    }
}
