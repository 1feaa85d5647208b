package org.indel.codec.internal.trie;

import org.indel.codec.internal.Kernels;

/**
 * The inner loops of the search.
 *
 * <p>A guide's <i>row</i> holds position j at index {@code PAD + j}, with {@code PAD} zeros on either side. Its
 * <i>table</i> holds sixteen values for each position, one for each chunk, from the first position of its band on.
 */
interface SearchKernel {
    /** Room for the longest segment, and for one vector. */
    int PAD = 16;

    /** Values that are not zero are raised to this, so that no product of two underflows. */
    float FLOOR = 0x1p-60f;

    SearchKernel BEST = Kernels.choose(SearchKernel.class, new ScalarSearchKernel());

    /** How many cells it handles at once. */
    int lanes();

    /**
     * For j from first to last: table[j][c] = FLOOR + Σ P(segment from j | c)·next[its end], and row[j] = the largest.
     *
     * @param segments see {@link SegmentRows#offsets}
     */
    void lookBack(ChunkLaw law, int[] segments, float[] next, int first, int last, float[] table, float[] row);

    /**
     * Bounds each node's open chunks c by Σ row[j]·table[j][c], and closes those that do not exceed its threshold.
     *
     * @param origin the position at which the table starts
     */
    void lookAhead(Batch batch, float[] table, int origin);

    /** Computes the rows of the children along the parents' edges from this one on, by the likelihood recursion. It writes zeros up to a whole number of lanes. */
    void advance(Transfer transfer, Batch parents, int firstEdge, Batch children);

    /** Σ row[j]·guide[j] for one node. */
    float dot(Batch batch, int node, float[] guide);
}
