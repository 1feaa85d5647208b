package org.indel.codec.internal.search;

import static org.indel.codec.internal.search.ChunkLaw.LONGEST_SEGMENT;
import static org.indel.codec.internal.search.PackedWords.CHUNK_VALUES;
import static org.indel.codec.internal.search.SearchKernel.PAD;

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

    /** Lays out the segments that start at positions 0 to {@code last}. Other entries keep old, harmless values. */
    void layOut(int[] segments, int last) {
        float[] table = law.table();
        int chunkStride = start(1);
        for (int length = law.shortest(); length <= law.longest(); length++) {
            for (int j = 0; j <= Math.min(last, stride - 2 * PAD - 1 - length); j++) {
                int source = segments[j * SegmentRows.LENGTHS + length];
                int target = length * stride + j + length;
                for (int chunk = 0; chunk < CHUNK_VALUES; chunk++) {
                    weights[target + chunk * chunkStride] = table[source + chunk];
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
