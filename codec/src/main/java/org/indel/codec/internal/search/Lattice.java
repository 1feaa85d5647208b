package org.indel.codec.internal.search;

import java.util.function.IntToDoubleFunction;

/**
 * One received word's tables, as seen from one direction.
 *
 * <p>Levels before the {@link #middle} follow the <i>head</i> guide, which bounds a weighted sum of the row there. Later
 * levels follow the <i>whole</i> guide, which bounds the likelihood itself.
 */
final class Lattice {
    private final SearchPlan plan;
    private final Direction direction;
    private final int middle;
    private final SegmentRows segments;
    private final LiveBand feasible;
    private final Transfer firstTransfer;
    private final Transfer laterTransfer;
    private final Guide head;
    private final Guide whole;

    /** Tables for received words of at most {@code capacity} letters. */
    Lattice(SearchPlan plan, Direction direction, int capacity) {
        this.plan = plan;
        this.direction = direction;
        this.middle = direction.boundary(plan.levels() / 2, plan.levels());
        this.segments = new SegmentRows(plan.alphabet(), capacity);
        this.feasible = new LiveBand(plan.levels());
        this.firstTransfer = new Transfer(law(0), ChunkLaw.LONGEST_SEGMENT);
        this.laterTransfer = new Transfer(law(1), capacity);
        this.head = new Guide(middle, capacity);
        this.whole = new Guide(plan.levels(), capacity);
    }

    /** Builds all but the head guide, which needs the whole guides of both directions. */
    void receive(int[] y) {
        int m = y.length;
        segments.read(y, direction);
        feasible.allow(plan, direction, m);
        firstTransfer.layOut(segments(), 0);
        laterTransfer.layOut(segments(), m);
        whole.build(this, j -> 1, 0);
    }

    /** Builds the head guide that ends in {@code weight(j) * 2^exponent}. */
    void buildHead(IntToDoubleFunction weight, int exponent) {
        head.build(this, weight, exponent);
    }

    int middle() {
        return middle;
    }

    /** The share of a word's letters that lie before the middle. */
    double headShare() {
        return (double) plan.lettersRead(direction, middle) / plan.length();
    }

    Guide whole() {
        return whole;
    }

    Guide guide(int level) {
        return level < middle ? head : whole;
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
