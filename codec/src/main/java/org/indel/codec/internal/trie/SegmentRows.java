package org.indel.codec.internal.trie;

import static org.indel.codec.internal.trie.PackedWords.CHUNK_VALUES;

import com.google.common.math.IntMath;
import java.util.Arrays;
import java.util.function.ObjIntConsumer;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;
import org.indel.channel.Alphabet;

/**
 * For each position of a received word and each length, where a {@link ChunkLaw} holds the segment that starts there.
 *
 * <p>Segments are numbered as strings are in bijective numeration: the empty one is 0, and appending the letter c to number
 * s gives radix·s + c + 1. Row 0 of a table is all zeros, and stands for a segment that does not exist, so s has row s + 1.
 */
final class SegmentRows {
    /** The entries for each position. */
    static final int LENGTHS = ChunkLaw.LONGEST_SEGMENT + 1;

    private final int radix;
    private final int longest;
    private final int[] offsets;

    SegmentRows(Alphabet alphabet, SearchMetric metric, int capacity) {
        boolean unknowns = alphabet == Alphabet.DNA || metric == SearchMetric.RATIO;
        this.radix = alphabet.size() + (unknowns ? 1 : 0);
        this.longest = 2 * PackedWords.lettersPerChunk(alphabet);
        this.offsets = new int[(capacity + 1 + SearchKernel.PAD) * LENGTHS];
    }

    private static int offset(int segment) {
        return (segment + 1) * CHUNK_VALUES;
    }

    int tableSize() {
        return offset((IntMath.pow(radix, longest + 1) - 1) / (radix - 1));
    }

    /** Hands over the letters of each segment, with the offset of its row. */
    void forEachSegment(ObjIntConsumer<int[]> action) {
        for (int segment = 0; offset(segment) < tableSize(); segment++) {
            var letters = new IntArrayList();
            for (int rest = segment; rest > 0; rest = (rest - 1) / radix) {
                letters.addAtIndex(0, (rest - 1) % radix);
            }
            action.accept(letters.toArray(), offset(segment));
        }
    }

    void read(int[] y) {
        int m = y.length;
        Arrays.fill(offsets, Math.max(0, m - longest) * LENGTHS, (m + 1) * LENGTHS, 0);
        for (int j = 0; j <= m; j++) {
            int segment = 0;
            offsets[j * LENGTHS] = offset(segment);
            for (int length = 1; length <= Math.min(longest, m - j); length++) {
                segment = radix * segment + y[j + length - 1] + 1;
                offsets[j * LENGTHS + length] = offset(segment);
            }
        }
    }

    /** At {@code j * LENGTHS + length}, the offset of that segment's row. */
    int[] offsets() {
        return offsets;
    }
}
