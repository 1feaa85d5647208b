package org.indel.codec.internal.trie;

import static org.indel.codec.internal.trie.SearchKernel.PAD;

import java.util.Arrays;

/**
 * Some nodes of one level, with their likelihood rows. One node's work is a chain of dependent steps and a cache miss, so
 * the kernels take many nodes at a time and the processor overlaps them.
 */
final class Batch {
    /** Kernels may work on this many nodes at once, and so on stale ones past the last. */
    static final int GROUP = 4;

    // Few enough that a batch and its children stay in the first-level cache.
    private static final int MOST_NODES = 64;
    private static final int CELLS = MOST_NODES * 40;

    final long[] slots = new long[MOST_NODES];
    /** A node's true row is the stored one times 2 to this power. */
    final int[] exponents = new int[MOST_NODES];

    /** What a node's row is multiplied by when it is computed from its parent's. */
    final float[] scales = new float[MOST_NODES];

    /** A node's threshold on the scale of its row, and its bound for each next chunk. */
    final float[] thresholds = new float[MOST_NODES];

    final float[] bounds = new float[MOST_NODES * PackedWords.CHUNK_VALUES];
    /** A bit for each of a node's chunks that is still to be followed. */
    final int[] open = new int[MOST_NODES];

    /** An edge is a node and a chunk, numbered as {@link #bounds} are. */
    final int[] edges = new int[MOST_NODES * PackedWords.CHUNK_VALUES];

    /** The rows, each holding the positions from {@link #first} on, with at least a segment's length of zeros between. */
    final float[] rows;

    int size;
    int capacity;
    int first;
    int width;
    private int stride;

    /** A batch for received words of at most this many letters. */
    Batch(int longestWord) {
        rows = new float[Math.max(CELLS, longestWord + 2 * PAD) + 2 * PAD];
    }

    /** Lays the batch out for the positions from {@code first} to {@code last}. */
    void layOut(int first, int last) {
        this.first = first;
        this.width = last - first + 1;
        int lanes = SearchKernel.BEST.lanes();
        int needed = (width + lanes - 1) / lanes * lanes + ChunkLaw.LONGEST_SEGMENT;
        if (needed != stride) {
            Arrays.fill(rows, 0);
            stride = needed;
            int fitting = Math.min(MOST_NODES, (rows.length - 2 * PAD) / stride);
            // Rows so wide that no group fits occur only at levels without tables, where nodes are taken singly.
            capacity = fitting < GROUP ? fitting : fitting / GROUP * GROUP;
        }
    }

    /** Where a node's row starts. */
    int start(int node) {
        return PAD + node * stride;
    }

    /** Puts the edges of the open chunks into {@link #edges}, and returns how many there are. */
    int listOpenEdges() {
        int count = 0;
        for (int node = 0; node < size; node++) {
            // The first two are written even if they are not there, and then overwritten: that spares most branches.
            int rest = open[node];
            edges[count] = edge(node, rest);
            rest &= rest - 1;
            edges[count + 1] = edge(node, rest);
            for (int next = count + 2; (rest &= rest - 1) != 0; next++) {
                edges[next] = edge(node, rest);
            }
            count += Integer.bitCount(open[node]);
        }
        return count;
    }

    private static int edge(int node, int chunks) {
        return node * PackedWords.CHUNK_VALUES + Integer.numberOfTrailingZeros(chunks);
    }

    static int node(int edge) {
        return edge >>> PackedWords.CHUNK_BITS;
    }

    static int chunk(int edge) {
        return edge & (PackedWords.CHUNK_VALUES - 1);
    }
}
