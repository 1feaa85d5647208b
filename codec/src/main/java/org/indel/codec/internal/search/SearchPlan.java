package org.indel.codec.internal.search;

import static java.util.Objects.requireNonNull;
import static org.indel.codec.internal.search.PackedWords.CHUNK_BITS;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleBiFunction;
import org.indel.channel.BitWord;
import org.indel.channel.InDelChannel;
import org.indel.channel.internal.Bits;

/** All that the search of one codebook on one channel needs before it sees a received word. Threads share it. */
public final class SearchPlan {
    private final InDelChannel channel;
    private final int n;
    private final int size;

    private final Map<Direction, Trie> tries = new EnumMap<>(Direction.class);
    private final Map<Direction, List<ChunkLaw>> laws = new EnumMap<>(Direction.class);

    /**
     * Builds the index too, if no other plan has.
     *
     * @param chunkMetric log₂ of a weight for a short input and its output, such that the sum over all ways to cut y into
     *     a segment for each chunk of x, of the product of these weights, is at least the metric. The likelihood will do.
     */
    public SearchPlan(CodebookIndex index, InDelChannel channel, ToDoubleBiFunction<BitWord, BitWord> chunkMetric) {
        this.size = index.size();
        this.channel = channel;
        this.n = index.length();

        for (Direction direction : Direction.values()) {
            ChunkLaw whole = ChunkLaw.of(channel, chunkMetric, CHUNK_BITS, direction);
            var byLevel = new ArrayList<>(Collections.nCopies(levels(), whole));
            if (n % CHUNK_BITS != 0) {
                byLevel.set(
                        direction.item(levels() - 1, levels()),
                        ChunkLaw.of(channel, chunkMetric, n % CHUNK_BITS, direction));
            }
            laws.put(direction, byLevel);
            tries.put(direction, index.trie(direction));
        }
    }

    /** Whether a search can beat a scan for some received word. It needs two halves, for one thing. */
    public static boolean mayPay(int n, int size) {
        return n > CHUNK_BITS && pays(size, 2 * n);
    }

    /** Whether a search beats a scan for m received bits: its tables cost as much as scoring some dozens of codewords. */
    public static boolean pays(int size, int m) {
        int slowness = SearchKernel.BEST.lanes() == 1 ? 4 : 1;
        return size > slowness * (20 + 300 / (m + 1));
    }

    int size() {
        return size;
    }

    int length() {
        return n;
    }

    int levels() {
        return PackedWords.chunkCount(n);
    }

    /** How many of a word's bits lie before a level. */
    int bitsRead(Direction direction, int level) {
        int before = Math.min(n, CHUNK_BITS * direction.boundary(level, levels()));
        return direction.boundary(before, n);
    }

    int fewestOutputs(int bits) {
        return channel.d() > 0 ? 0 : bits;
    }

    int mostOutputs(int bits) {
        return channel.i() > 0 ? 2 * bits : bits;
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
