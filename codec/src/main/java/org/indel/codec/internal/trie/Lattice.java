package org.indel.codec.internal.trie;

import org.indel.codec.internal.lattice.Band;
import org.indel.codec.internal.lattice.EndWeights;
import org.indel.codec.internal.lattice.ReceivedWord;

/** One received word as seen from one direction: where alignments may go, and the chunks' laws along it. */
final class Lattice {
    private final TriePlan plan;
    private final Direction direction;
    private final SegmentRows segments;
    private final LiveBand feasible;
    private final Transfer firstTransfer;
    private final Transfer laterTransfer;
    private int length;
    private EndWeights start = EndWeights.at(0);
    private EndWeights end = start;

    /** Tables for received words of at most {@code capacity} letters. */
    Lattice(TriePlan plan, Direction direction, int capacity) {
        this.plan = plan;
        this.direction = direction;
        this.segments = new SegmentRows(plan.alphabet(), plan.metric(), capacity);
        this.feasible = new LiveBand(plan.levels());
        this.laterTransfer = new Transfer(law(1), capacity);
        this.firstTransfer = law(0).equals(law(1)) ? laterTransfer : new Transfer(law(0), capacity);
    }

    void receive(ReceivedWord y, Band band) {
        ReceivedWord oriented = direction == Direction.FORWARD ? y : y.reversed();
        length = y.length();
        start = oriented.start();
        end = oriented.end();
        segments.read(oriented.letters());
        feasible.allow(plan, direction, band, length);
        firstTransfer.layOut(segments(), feasible.last(0), length);
        laterTransfer.layOut(segments(), length, length);
    }

    /** The last position. */
    int length() {
        return length;
    }

    EndWeights start() {
        return start;
    }

    EndWeights end() {
        return end;
    }

    Transfer transfer(int level) {
        return level == 0 ? firstTransfer : laterTransfer;
    }

    ChunkLaw law(int level) {
        return plan.law(direction, level);
    }

    int[] segments() {
        return segments.offsets();
    }

    LiveBand feasible() {
        return feasible;
    }
}
