package org.indel.codec.internal.search;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleBiFunction;
import org.indel.channel.Alphabet;
import org.indel.channel.InDelChannel;
import org.indel.channel.Word;
import org.indel.channel.internal.Bits;

/** All that the search of one codebook on one channel needs before it sees a received word. Threads share it. */
public final class SearchPlan {
    private final InDelChannel channel;
    private final int n;
    private final int size;
    private final int levels;
    private final int lettersPerChunk;

    private final Map<Direction, Trie> tries = new EnumMap<>(Direction.class);
    private final Map<Direction, List<ChunkLaw>> laws = new EnumMap<>(Direction.class);

    /**
     * Builds the index too, if no other plan has.
     *
     * @param chunkMetric log₂ of a weight for a short input and its output, such that the sum over all ways to cut y into
     *     a segment for each chunk of x, of the product of these weights, is at least the metric. The likelihood will do.
     */
    public SearchPlan(CodebookIndex index, InDelChannel channel, ToDoubleBiFunction<Word, Word> chunkMetric) {
        this.size = index.size();
        this.channel = channel;
        this.n = index.length();
        this.levels = index.levels();
        this.lettersPerChunk = PackedWords.lettersPerChunk(channel.alphabet());

        for (Direction direction : Direction.values()) {
            ChunkLaw whole = ChunkLaw.of(channel, chunkMetric, lettersPerChunk, direction);
            var byLevel = new ArrayList<>(Collections.nCopies(levels(), whole));
            if (n % lettersPerChunk != 0) {
                byLevel.set(
                        direction.item(levels() - 1, levels()),
                        ChunkLaw.of(channel, chunkMetric, n % lettersPerChunk, direction));
            }
            laws.put(direction, byLevel);
            tries.put(direction, index.trie(direction));
        }
    }

    /** Whether a search can beat a scan for some received word. A word of one chunk cannot be split into two halves. */
    public static boolean mayPay(CodebookIndex index) {
        return index.levels() > 1 && pays(index.size(), 2 * index.length());
    }

    /** Whether a search beats a scan for m received letters: its tables cost as much as scoring some dozens of codewords. */
    public static boolean pays(int size, int m) {
        int slowness = SearchKernel.BEST.lanes() == 1 ? 4 : 1;
        return size > slowness * (20 + 300 / (m + 1));
    }

    Alphabet alphabet() {
        return channel.alphabet();
    }

    int size() {
        return size;
    }

    int length() {
        return n;
    }

    int levels() {
        return levels;
    }

    /** How many of a word's letters lie before a level. */
    int lettersRead(Direction direction, int level) {
        int before = Math.min(n, lettersPerChunk * direction.boundary(level, levels()));
        return direction.boundary(before, n);
    }

    int fewestOutputs(int letters) {
        return channel.d() > 0 ? 0 : letters;
    }

    int mostOutputs(int letters) {
        return channel.i() > 0 ? 2 * letters : letters;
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
