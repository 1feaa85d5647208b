package org.indel.codec.internal.search;

import static org.indel.codec.internal.search.PackedWords.CHUNK_VALUES;
import static org.indel.codec.internal.search.SearchKernel.PAD;

/** A chunk's law laid out along one received word, so that a vector can load it for neighbouring positions. */
final class Transfer {
    private final ChunkLaw law;
    private final int stride;
    private final float[][] weights;

    Transfer(ChunkLaw law, int capacity) {
        this.law = law;
        this.stride = capacity + 1 + 2 * PAD;
        this.weights = new float[CHUNK_VALUES][(law.longest() + 1) * stride];
    }

    /** Lays out the segments that start at positions 0 to {@code last}. Other entries keep old, harmless values. */
    void layOut(int[] windows, int last) {
        float[] table = law.table();
        for (int length = law.shortest(); length <= law.longest(); length++) {
            int start = length * stride + PAD + length;
            for (int chunk = 0; chunk < CHUNK_VALUES; chunk++) {
                float[] target = weights[chunk];
                for (int j = 0; j <= last; j++) {
                    target[start + j] = table[ChunkLaw.offset(windows[j], length) + chunk];
                }
            }
        }
    }

    /** A row for each segment length, {@link #stride} apart: P(the segment that ends at each position | chunk). */
    float[] weights(int chunk) {
        return weights[chunk];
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
