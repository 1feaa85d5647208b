package org.indel.codec.internal.search;

import static org.indel.codec.internal.search.SearchKernel.PAD;

import com.google.common.primitives.Ints;
import org.indel.channel.internal.Bits;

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

    /** Keeps every position that the lengths of the words allow. */
    void allow(SearchPlan plan, Direction direction, int m) {
        for (int level = 0; level < first.length; level++) {
            int letters = plan.lettersRead(direction, level);
            first[level] = Math.max(plan.fewestOutputs(letters), m - plan.mostOutputs(plan.length() - letters));
            last[level] = Math.min(plan.mostOutputs(letters), m - plan.fewestOutputs(plan.length() - letters));
        }
    }

    /**
     * Keeps as little as it can, such that no word loses more than 2^{@code log2Loss} of its likelihood. The two
     * directions' guides bound what passes through a cell, and both directions keep the same cells.
     */
    void narrow(Lattice own, Lattice opposite, int m, double log2Loss) {
        int levels = first.length - 1;
        int log2PerEdge = (int) Math.floor(log2Loss);
        double perEdge = Math.exp(Bits.LN_2 * (log2Loss - log2PerEdge)) / (2 * levels);
        for (int level = 1; level < levels; level++) {
            float[] after = own.whole().row(level);
            float[] before = opposite.whole().row(levels - level);
            double allowed = Math.scalb(
                    perEdge,
                    log2PerEdge - own.whole().exponent(level) - opposite.whole().exponent(levels - level));
            int low = own.feasible().first(level);
            int high = own.feasible().last(level);
            double lost = 0;
            while (low < high && (lost += (double) after[PAD + low] * before[PAD + m - low]) < allowed) {
                low++;
            }
            lost = 0;
            while (low < high && (lost += (double) after[PAD + high] * before[PAD + m - high]) < allowed) {
                high--;
            }
            // Never nothing, and only what a chunk can reach from the band above: the kernels read no further.
            int furthest = last[level - 1] + ChunkLaw.LONGEST_SEGMENT;
            first[level] = Ints.constrainToRange(low, first[level - 1], furthest);
            last[level] = Ints.constrainToRange(high, first[level], furthest);
        }
    }
}
