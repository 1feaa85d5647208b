package org.indel.codec.internal.trie;

import static org.indel.codec.internal.trie.ChunkLaw.LONGEST_SEGMENT;
import static org.indel.codec.internal.trie.PackedWords.CHUNK_VALUES;
import static org.indel.codec.internal.trie.SearchKernel.PAD;
import static org.indel.codec.internal.trie.SegmentRows.LENGTHS;

/** A chunk's law laid out along one received word, so that a vector can load it for neighbouring positions. */
final class Transfer {
    private final ChunkLaw law;
    private final int stride;
    private final float[] weights;

    Transfer(ChunkLaw law, int capacity) {
        this.law = law;
        this.stride = capacity + 1 + 2 * PAD;
        this.weights = new float[CHUNK_VALUES * (LONGEST_SEGMENT + 1) * stride];
    }

    /** Lays out the segments that start by one position and end by another. Other entries get harmless values. */
    void layOut(int[] segments, int lastStart, int lastEnd) {
        float[] table = law.table();
        int chunkStride = start(1);
        for (int length = law.shortest(); length <= law.longest(); length++) {
            // Four neighbours at a time, since stores that share a cache line are much faster than scattered ones.
            for (int j = 0; j <= Math.min(lastStart, lastEnd - length); j += 4) {
                int a = segments[j * LENGTHS + length];
                int b = segments[(j + 1) * LENGTHS + length];
                int c = segments[(j + 2) * LENGTHS + length];
                int d = segments[(j + 3) * LENGTHS + length];
                for (int chunk = 0, target = length * stride + j + length;
                        chunk < CHUNK_VALUES;
                        chunk++, target += chunkStride) {
                    weights[target] = table[a + chunk];
                    weights[target + 1] = table[b + chunk];
                    weights[target + 2] = table[c + chunk];
                    weights[target + 3] = table[d + chunk];
                }
            }
        }
    }

    /** At {@code start(chunk) + length * stride() + j}: P(the segment of that length that ends at j | chunk). */
    float[] weights() {
        return weights;
    }

    int start(int chunk) {
        return chunk * (LONGEST_SEGMENT + 1) * stride;
    }

    int stride() {
        return stride;
    }

    int shortest() {
        return law.shortest();
    }

    int longest() {
        return law.longest();
    }
}
