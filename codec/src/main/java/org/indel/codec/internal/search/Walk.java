package org.indel.codec.internal.search;

import static org.indel.codec.internal.search.SearchKernel.PAD;

import java.util.Arrays;
import org.indel.channel.internal.Bits;

/** A depth-first walk through one trie, which leaves out every subtree whose bound is below the threshold. */
final class Walk {
    private static final SearchKernel KERNEL = SearchKernel.BEST;

    private final Trie trie;
    private final Lattice lattice;
    private final Band band;
    private final Pass pass;
    private final int levels;
    private final float[][] rows;
    private final float[][] bounds;
    private long visits;

    Walk(SearchPlan plan, Direction direction, Pass pass, int capacity) {
        this.trie = plan.trie(direction);
        this.lattice = new Lattice(plan, direction, capacity);
        this.band = new Band(plan.lengths(), direction, plan.levels());
        this.pass = pass;
        this.levels = plan.levels();
        this.rows = new float[levels][capacity + 1 + 2 * PAD];
        this.bounds = new float[levels][PackedWords.CHUNK_VALUES];
    }

    Lattice lattice() {
        return lattice;
    }

    /** Walks for a received word of m bits, and returns the number of nodes visited. */
    long run(int m) {
        band.fit(m, pass.allowedLoss());
        for (float[] row : rows) {
            Arrays.fill(row, 0);
        }
        rows[0][PAD] = 1;
        visits = 0;
        visit(0, trie.root(), 0);
        return visits;
    }

    /** Visits a node whose likelihood row is {@code rows[level]} times 2^exponent. */
    private void visit(int level, long slot, int exponent) {
        visits++;
        Guide guide = lattice.guide(level);
        Threshold threshold = level < lattice.middle() ? pass.head() : pass.tail();
        float[] row = rows[level];
        float[] bound = bounds[level];
        int open = trie.branches(slot, level);
        int scale;
        if (Guide.hasTable(level)) {
            scale = exponent + guide.exponent(level + 1);
            open = KERNEL.lookAhead(
                    row, guide.table(level), band.first(level), band.last(level), open, threshold.over(scale), bound);
        } else {
            scale = exponent + guide.exponent(level);
            Arrays.fill(bound, KERNEL.dot(row, guide.row(level), band.first(level), band.last(level)));
            open = bound[0] > threshold.over(scale) ? open : 0;
        }
        for (; open != 0; open &= open - 1) {
            int chunk = Integer.numberOfTrailingZeros(open);
            long child = trie.child(slot, chunk);
            if (level + 1 == levels) {
                pass.arrive(child, Bits.log2(bound[chunk]) + scale);
            } else {
                // Dividing by the bound keeps the cells that matter near 1, however long the word.
                int shift = Math.getExponent(bound[chunk]);
                KERNEL.advance(
                        lattice.transfer(level),
                        chunk,
                        row,
                        Threshold.powerOfTwo(-shift),
                        band.first(level + 1),
                        band.last(level + 1),
                        rows[level + 1]);
                visit(level + 1, child, exponent + shift);
            }
        }
    }
}
