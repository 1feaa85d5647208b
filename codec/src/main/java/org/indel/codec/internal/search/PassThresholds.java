package org.indel.codec.internal.search;

import org.eclipse.collections.impl.set.mutable.primitive.IntHashSet;
import org.indel.channel.internal.Bits;
import org.indel.codec.internal.Candidates;

/**
 * The thresholds of one pass over both tries, which scores every codeword whose likelihood reaches a target.
 *
 * <p>A word that gets through the head is followed to its end even below the target, as long as it leads all such words.
 * The leader is scored when the pass ends, and often gives the next pass its final target.
 */
final class PassThresholds {
    // A bound may fall short of the likelihood: by a sixteenth of the target outside the band, and by under 1% from
    // rounding. Comparing bounds with 0.9 of the target covers both.
    private static final double LOG2_BAND_LOSS = -4;
    private static final double LOG2_MARGIN = Bits.log2(0.9);
    private static final int FEW_SCORED = 64;
    private static final long NOBODY = -1;

    private final Candidates candidates;
    private final Threshold head = new Threshold();
    private final Threshold tail = new Threshold();
    private IntHashSet scored = new IntHashSet();
    private double target;
    private double floor;
    private long leader = NOBODY;
    private double leaderBound;

    PassThresholds(Candidates candidates) {
        this.candidates = candidates;
    }

    /** Forgets the last received word. No possible codeword has a metric below 2^floor. */
    void reset(double floor) {
        this.floor = floor;
        if (scored.size() > FEW_SCORED) {
            scored = new IntHashSet(); // Clearing a set costs its largest size ever.
        }
        scored.clear();
    }

    void begin(double log2Target) {
        target = log2Target;
        leader = NOBODY;
        leaderBound = floor + LOG2_MARGIN;
        updateThresholds();
    }

    void end() {
        if (leader != NOBODY && leaderBound > candidates.log2Best()) {
            score(leader);
        }
    }

    double log2AllowedLoss() {
        return LOG2_BAND_LOSS + Math.max(target, candidates.log2Best());
    }

    Threshold head() {
        return head;
    }

    Threshold tail() {
        return tail;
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
        if (scored.add(Trie.message(leaf)) && candidates.score(Trie.message(leaf), Trie.isRepeated(leaf))) {
            updateThresholds();
        }
    }

    private double log2Cutoff() {
        return Math.max(target, candidates.log2Best()) + LOG2_MARGIN;
    }

    private void updateThresholds() {
        head.set(log2Cutoff() / 2);
        tail.set(Math.min(log2Cutoff(), Math.max(leaderBound, candidates.log2Best() + LOG2_MARGIN)));
    }
}
