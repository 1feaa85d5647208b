package org.indel.codec.internal.trie;

import static org.indel.codec.internal.trie.PackedWords.CHUNK_VALUES;

import java.util.Arrays;

/** The search's inner loops where the Vector API is absent. */
final class ScalarSearchKernel implements SearchKernel {
    @Override
    public int lanes() {
        return 1;
    }

    @Override
    public void lookBack(ChunkLaw law, int[] segments, float[] next, int first, int last, float[] table, float[] row) {
        float[] probabilities = law.table();
        for (int j = first; j <= last; j++) {
            int cell = (j - first) * CHUNK_VALUES;
            Arrays.fill(table, cell, cell + CHUNK_VALUES, FLOOR);
            for (int length = law.shortest(); length <= law.longest(); length++) {
                int offset = segments[j * SegmentRows.LENGTHS + length];
                float after = next[PAD + j + length];
                for (int chunk = 0; chunk < CHUNK_VALUES; chunk++) {
                    table[cell + chunk] += probabilities[offset + chunk] * after;
                }
            }
            float largest = 0;
            for (int chunk = 0; chunk < CHUNK_VALUES; chunk++) {
                largest = Math.max(largest, table[cell + chunk]);
            }
            row[PAD + j] = largest;
        }
    }

    @Override
    public void lookAhead(Batch batch, float[] table, int origin) {
        for (int node = 0; node < batch.size; node++) {
            int start = batch.start(node);
            for (int rest = batch.open[node]; rest != 0; rest &= rest - 1) {
                int chunk = Integer.numberOfTrailingZeros(rest);
                float bound = 0;
                for (int j = 0; j < batch.width; j++) {
                    bound += batch.rows[start + j] * table[(batch.first - origin + j) * CHUNK_VALUES + chunk];
                }
                batch.bounds[node * CHUNK_VALUES + chunk] = bound;
                batch.open[node] &= bound > batch.thresholds[node] ? -1 : ~(1 << chunk);
            }
        }
    }

    @Override
    public void advance(Transfer transfer, Batch parents, int firstEdge, Batch children) {
        float[] weights = transfer.weights();
        for (int child = 0; child < children.size; child++) {
            int edge = parents.edges[firstEdge + child];
            int source = parents.start(Batch.node(edge)) + children.first - parents.first;
            int weight = transfer.start(Batch.chunk(edge)) + children.first;
            int target = children.start(child);
            for (int j = 0; j < children.width; j++) {
                float sum = 0;
                for (int length = transfer.shortest(); length <= transfer.longest(); length++) {
                    sum += weights[weight + length * transfer.stride() + j] * parents.rows[source + j - length];
                }
                children.rows[target + j] = sum > 0 ? Math.max(sum * children.scales[child], FLOOR) : 0;
            }
        }
    }

    @Override
    public float dot(Batch batch, int node, float[] guide) {
        float sum = 0;
        for (int j = 0; j < batch.width; j++) {
            sum += batch.rows[batch.start(node) + j] * guide[PAD + batch.first + j];
        }
        return sum;
    }
}
