package org.indel.codec.internal.trie;

import static org.indel.codec.internal.trie.PackedWords.CHUNK_VALUES;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.indel.channel.internal.Bits;
import org.indel.codec.internal.lattice.Band;
import org.indel.codec.internal.lattice.ReceivedWord;

/**
 * A walk through one trie, depth first by batches, which leaves out every subtree whose bound is below the threshold.
 *
 * <p>Levels before the {@link #middle} follow the <i>head</i> guide, which bounds a weighted sum of the row there. Later
 * levels follow the <i>whole</i> guide, which bounds the metric itself.
 */
final class TrieWalk {
    private static final SearchKernel KERNEL = SearchKernel.BEST;

    private final Trie trie;
    private final Lattice lattice;
    private final LiveBand band;
    private final PassThresholds pass;
    private final Batch[] batches;
    private final long[] leaf = new long[1];
    private final int middle;
    private final Guide head;
    private final Guide whole;
    private int headLevels;
    private long visits;

    /** The two directions take turns, and so can share one batch for each level. */
    TrieWalk(TriePlan plan, Direction direction, PassThresholds pass, Batch[] batches, int capacity) {
        this.trie = plan.trie(direction);
        this.lattice = new Lattice(plan, direction, capacity);
        this.band = new LiveBand(plan.levels());
        this.pass = pass;
        this.batches = batches;
        this.middle = direction.boundary(plan.levels() / 2, plan.levels());
        this.head = new Guide(middle, capacity);
        this.whole = new Guide(plan.levels(), capacity);
    }

    /** Builds all but the head guide, which needs the whole guides of both directions. Without one, this walk finds every word by itself. */
    void receive(ReceivedWord y, Band feasible) {
        lattice.receive(y, feasible);
        whole.build(lattice, lattice.end()::weight, 0);
        headLevels = 0;
    }

    /** Builds the head guide that ends in {@code weight(j) * 2^exponent}. */
    void buildHead(IntToDoubleFunction weight, int exponent) {
        head.build(lattice, weight, exponent);
        headLevels = middle;
    }

    int middle() {
        return middle;
    }

    Guide whole() {
        return whole;
    }

    /** Walks, and returns the number of nodes visited. */
    long run(TrieWalk opposite) {
        band.narrow(lattice, whole, opposite.whole, pass.log2AllowedLoss());
        Batch root = batches[0];
        root.layOut(band.first(0), band.last(0));
        Arrays.fill(root.rows, root.start(0), root.start(1), 0);
        for (int cell = 0; cell < root.width; cell++) {
            root.rows[root.start(0) + cell] = (float) lattice.start().weight(root.first + cell);
        }
        root.slots[0] = trie.root();
        root.size = 1;
        visits = 0;
        visit(0);
        return visits;
    }

    private void visit(int level) {
        Batch batch = batches[level];
        visits += batch.size;
        int scale = bound(level, batch);
        int edges = batch.listOpenEdges();
        if (level + 1 == batches.length) {
            for (int index = 0; index < edges; index++) {
                int edge = batch.edges[index];
                trie.follow(batch, level, index, 1, leaf);
                pass.arrive(leaf[0], Bits.log2(batch.bounds[edge]) + batch.exponents[Batch.node(edge)] + scale);
            }
            return;
        }
        Batch children = batches[level + 1];
        children.layOut(band.first(level + 1), band.last(level + 1));
        for (int from = 0; from < edges; from += children.capacity) {
            follow(level, from, Math.min(children.capacity, edges - from));
            KERNEL.advance(lattice.transfer(level), batch, from, children);
            visit(level + 1);
        }
    }

    /** Bounds each node's chunks, leaves open those that pass, and returns the guide's part of the bounds' exponent. */
    private int bound(int level, Batch batch) {
        Guide guide = level < headLevels ? head : whole;
        Threshold threshold = level < headLevels ? pass.head() : headLevels == 0 ? pass.whole() : pass.tail();
        trie.open(batch, level);
        int scale = guide.exponent(Guide.hasTable(level) ? level + 1 : level);
        for (int node = 0; node < batch.size; node++) {
            batch.thresholds[node] = threshold.over(batch.exponents[node] + scale);
        }
        if (Guide.hasTable(level)) {
            KERNEL.lookAhead(batch, guide.table(level), lattice.feasible().first(level));
            return scale;
        }
        for (int node = 0; node < batch.size; node++) {
            float bound = KERNEL.dot(batch, node, guide.row(level));
            Arrays.fill(batch.bounds, node * CHUNK_VALUES, (node + 1) * CHUNK_VALUES, bound);
            batch.open[node] = bound > batch.thresholds[node] ? batch.open[node] : 0;
        }
        return scale;
    }

    /** Makes the children the nodes at the end of some edges, all but their rows. */
    private void follow(int level, int from, int count) {
        Batch batch = batches[level];
        Batch children = batches[level + 1];
        children.size = count;
        trie.follow(batch, level, from, count, children.slots);
        for (int child = 0; child < count; child++) {
            int edge = batch.edges[from + child];
            // Dividing by the bound keeps the cells that matter near 1, however long the word.
            int shift = Math.getExponent(batch.bounds[edge]);
            children.exponents[child] = batch.exponents[Batch.node(edge)] + shift;
            children.scales[child] = Threshold.powerOfTwo(-shift);
        }
    }
}
