package org.indel.codec.internal.search;

import static org.indel.codec.internal.search.SearchKernel.PAD;

import org.indel.channel.BitWord;
import org.indel.channel.internal.Bits;

/**
 * One received word's tables, as seen from one direction.
 *
 * <p>Levels before the {@link #middle} follow the <i>head</i> guide, which bounds a weighted sum of the row there. Later
 * levels follow the <i>tail</i> guide, which bounds the whole likelihood.
 */
final class Lattice {
    private final SearchPlan plan;
    private final Direction direction;
    private final int middle;
    private final int[] windows;
    private final Band feasible;
    private final Transfer firstTransfer;
    private final Transfer laterTransfer;
    private final Guide head;
    private final Guide tail;
    private int m;

    /** Tables for received words of at most {@code capacity} bits. */
    Lattice(SearchPlan plan, Direction direction, int capacity) {
        this.plan = plan;
        this.direction = direction;
        this.middle = direction.boundary(plan.levels() / 2, plan.levels());
        this.windows = new int[capacity + 1];
        this.feasible = new Band(plan.lengths(), direction, plan.levels());
        this.firstTransfer = new Transfer(law(0), ChunkLaw.LONGEST_SEGMENT);
        this.laterTransfer = new Transfer(law(1), capacity);
        this.head = new Guide(0, middle, capacity);
        this.tail = new Guide(middle, plan.levels(), capacity);
    }

    /** Builds all but the head guide, which needs the tail guides of both directions. */
    void receive(BitWord y) {
        m = y.length();
        windows[m] = 0;
        for (int j = m - 1; j >= 0; j--) {
            windows[j] = y.bit(direction.item(j, m)) << (ChunkLaw.LONGEST_SEGMENT - 1) | windows[j + 1] >>> 1;
        }
        feasible.fit(m, 0);
        firstTransfer.layOut(windows, 0);
        laterTransfer.layOut(windows, m);
        tail.build(this, j -> 1, 0);
    }

    /**
     * Builds the head guide. The weights at the middle are the reciprocals of the other direction's, which is all that
     * exactness needs; this choice makes both halves about equally hard to pass.
     */
    void weighAgainst(Lattice other) {
        float[] ahead = tail.row(middle);
        float[] behind = other.tail.row(other.middle);
        int gap = tail.exponent(middle) - other.tail.exponent(other.middle);
        head.build(
                this,
                j -> Math.sqrt((double) ahead[PAD + j] / behind[PAD + m - j])
                        * Math.pow(2, TILT * (j - m * (double) middle / plan.levels())),
                gap / 2);
    }

    static final double TILT = Double.parseDouble(System.getProperty("tilt", "0"));

    /** An estimate from above of the largest likelihood that any word could have. */
    double log2Ceiling(Lattice other) {
        double sum = 0;
        for (int j = feasible.first(middle); j <= feasible.last(middle); j++) {
            sum += (double) tail.row(middle)[PAD + j] * other.tail.row(other.middle)[PAD + m - j];
        }
        return Bits.log2(sum) + tail.exponent(middle) + other.tail.exponent(other.middle);
    }

    int middle() {
        return middle;
    }

    Guide guide(int level) {
        return level < middle ? head : tail;
    }

    Transfer transfer(int level) {
        return level == 0 ? firstTransfer : laterTransfer;
    }

    ChunkLaw law(int level) {
        return plan.law(direction, level);
    }

    int[] windows() {
        return windows;
    }

    Band feasible() {
        return feasible;
    }
}
