package org.indel.codec.internal.search;

import static java.util.Objects.requireNonNull;
import static org.indel.codec.internal.search.PackedWords.CHUNK_BITS;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.indel.channel.InDelChannel;
import org.indel.channel.internal.Bits;

/** All that the search of one codebook on one channel needs before it sees a received word. Threads share it. */
public final class SearchPlan {
    private final InDelChannel channel;
    private final int n;
    private final LengthLaw lengths;
    private final Map<Direction, Trie> tries = new EnumMap<>(Direction.class);
    private final Map<Direction, List<ChunkLaw>> laws = new EnumMap<>(Direction.class);

    /** Builds the index too, if no other plan has. */
    public SearchPlan(CodebookIndex index, InDelChannel channel) {
        this.channel = channel;
        this.n = index.length();
        this.lengths = new LengthLaw(channel, n);
        for (Direction direction : Direction.values()) {
            ChunkLaw whole = ChunkLaw.of(channel, CHUNK_BITS, direction);
            var byLevel = new ArrayList<>(Collections.nCopies(levels(), whole));
            if (n % CHUNK_BITS != 0) {
                byLevel.set(direction.item(levels() - 1, levels()), ChunkLaw.of(channel, n % CHUNK_BITS, direction));
            }
            laws.put(direction, byLevel);
            tries.put(direction, index.trie(direction));
        }
    }

    /** Whether a search can beat a scan: its tables cost as much as scoring several codewords, and it needs two halves. */
    public static boolean pays(int n, int size) {
        return n > CHUNK_BITS && size > Integer.getInteger("pays", 8 + 600 / n);
    }

    int levels() {
        return PackedWords.chunkCount(n);
    }

    LengthLaw lengths() {
        return lengths;
    }

    /** No metric of a codeword that can give the received word is smaller than this. */
    double log2SmallestMetric() {
        return n * Bits.log2(channel.rarestEditProbability());
    }

    Trie trie(Direction direction) {
        return requireNonNull(tries.get(direction));
    }

    ChunkLaw law(Direction direction, int level) {
        return requireNonNull(laws.get(direction)).get(level);
    }
}
