package org.indel.codec.internal.search;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Maps;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.indel.channel.Alphabet;
import org.indel.channel.InDelChannel;
import org.indel.channel.internal.Bits;

/** All that the search of one codebook on one channel needs before it sees a received word. Threads share it. */
public final class SearchPlan {
    private final InDelChannel channel;
    private final SearchMetric metric;
    private final CodebookIndex index;
    private final int n;
    private final int levels;
    private final int lettersPerChunk;
    private final Map<Direction, List<ChunkLaw>> laws;
    private final Corridors corridors;

    /** Builds the index too, if no other plan has. */
    public SearchPlan(CodebookIndex index, InDelChannel channel, SearchMetric metric) {
        this.channel = channel;
        this.metric = metric;
        this.index = index;
        this.n = index.length();
        this.levels = index.levels();
        this.lettersPerChunk = PackedWords.lettersPerChunk(channel.alphabet());
        this.laws = Maps.toMap(List.of(Direction.values()), this::lawsByLevel);
        this.corridors = new Corridors(channel, n, isOpenEnded());
        Stream.of(Direction.values()).forEach(index::trie);
    }

    /** One law for the whole chunks, and another for the short last one. */
    private List<ChunkLaw> lawsByLevel(Direction direction) {
        var byLevel =
                new ArrayList<>(Collections.nCopies(levels, ChunkLaw.of(channel, metric, lettersPerChunk, direction)));
        if (n % lettersPerChunk != 0) {
            byLevel.set(
                    direction.item(levels - 1, levels), ChunkLaw.of(channel, metric, n % lettersPerChunk, direction));
        }
        return byLevel;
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

    SearchMetric metric() {
        return metric;
    }

    boolean isOpenEnded() {
        return metric == SearchMetric.OPEN_ENDED_RATIO;
    }

    int size() {
        return index.size();
    }

    int length() {
        return n;
    }

    int levels() {
        return levels;
    }

    /** How many of a word's letters lie before a level. */
    int lettersRead(Direction direction, int level) {
        int before = Math.min(n, lettersPerChunk * direction.boundary(level, levels));
        return direction.boundary(before, n);
    }

    Corridors corridors() {
        return corridors;
    }

    /** No metric of a codeword that can give the received word is smaller than this. */
    double log2SmallestMetric() {
        return n * Bits.log2(channel.rarestEditProbability());
    }

    Trie trie(Direction direction) {
        return index.trie(direction);
    }

    ChunkLaw law(Direction direction, int level) {
        return requireNonNull(laws.get(direction)).get(level);
    }
}
