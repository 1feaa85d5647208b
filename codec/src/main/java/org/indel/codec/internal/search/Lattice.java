package org.indel.codec.internal.search;

/** One received word as seen from one direction: where alignments may go, and the chunks' laws along it. */
final class Lattice {
    private final SearchPlan plan;
    private final Direction direction;
    private final SegmentRows segments;
    private final LiveBand feasible;
    private final Transfer firstTransfer;
    private final Transfer laterTransfer;
    private int length;

    /** Tables for received words of at most {@code capacity} letters. */
    Lattice(SearchPlan plan, Direction direction, int capacity) {
        this.plan = plan;
        this.direction = direction;
        this.segments = new SegmentRows(plan.alphabet(), plan.metric(), capacity);
        this.feasible = new LiveBand(plan.levels());
        this.laterTransfer = new Transfer(law(1), capacity);
        this.firstTransfer = law(0).equals(law(1)) ? laterTransfer : new Transfer(law(0), capacity);
    }

    void receive(Corridor corridor) {
        length = corridor.letters().length;
        segments.read(corridor.letters(), direction);
        feasible.allow(plan, direction, corridor);
        firstTransfer.layOut(segments(), feasible.last(0), length);
        laterTransfer.layOut(segments(), length, length);
    }

    /** The last position. */
    int length() {
        return length;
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
