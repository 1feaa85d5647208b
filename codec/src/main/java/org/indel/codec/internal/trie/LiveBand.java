package org.indel.codec.internal.trie;

import static org.indel.codec.internal.trie.SearchKernel.PAD;

import com.google.common.primitives.Ints;
import org.indel.channel.internal.Bits;
import org.indel.codec.internal.lattice.Band;

/** The positions that the search keeps at each level of one direction. */
final class LiveBand {
    private final int[] first;
    private final int[] last;

    LiveBand(int levels) {
        this.first = new int[levels + 1];
        this.last = new int[levels + 1];
    }

    int first(int level) {
        return first[level];
    }

    int last(int level) {
        return last[level];
    }

    /** Keeps every position of a band along m received letters. */
    void allow(TriePlan plan, Direction direction, Band band, int m) {

        for (int level = 0; level < first.length; level++) {
            int before = direction.boundary(plan.lettersRead(direction, level), plan.length());
            int low = band.first(before);
            int high = band.last(before);
            first[level] = direction == Direction.FORWARD ? low : m - high;
            last[level] = direction == Direction.FORWARD ? high : m - low;
        }
    }

    /**
     * Keeps as little as it can, such that no word loses more than 2^{@code log2Loss} of its likelihood. The two
     * directions' guides bound what passes through a cell, and both directions keep the same cells.
     */
    void narrow(Lattice lattice, Guide own, Guide opposite, double log2Loss) {
        int m = lattice.length();
        int levels = first.length - 1;
        int log2PerEdge = (int) Math.floor(log2Loss);
        double perEdge = Math.exp(Bits.LN_2 * (log2Loss - log2PerEdge)) / (2 * levels);
        for (int level = 0; level < levels; level++) {
            float[] after = own.row(level);
            float[] before = opposite.row(levels - level);
            double allowed = Math.scalb(perEdge, log2PerEdge - own.exponent(level) - opposite.exponent(levels - level));
            int low = lattice.feasible().first(level);
            int high = lattice.feasible().last(level);
            double lost = 0;
            while (low < high && (lost += (double) after[PAD + low] * before[PAD + m - low]) < allowed) {
                low++;
            }
            lost = 0;
            while (low < high && (lost += (double) after[PAD + high] * before[PAD + m - high]) < allowed) {
                high--;
            }
            // The kernels need a band that is not empty, and that one chunk can reach from the level before.
            int furthest = level == 0 ? high : last[level - 1] + ChunkLaw.LONGEST_SEGMENT;
            first[level] = Ints.constrainToRange(low, level == 0 ? 0 : first[level - 1], furthest);
            last[level] = Ints.constrainToRange(high, first[level], furthest);
        }
    }
}
