package org.indel.codec.internal.trie;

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
import org.indel.codec.internal.lattice.Bands;
import org.indel.codec.internal.lattice.EndWeights;
import org.indel.codec.internal.lattice.ReceivedWord;

/** All that the search of one codebook's tries on one channel needs before it sees a received word. Threads share it. */
public final class TriePlan {
    private final InDelChannel channel;
    private final SearchMetric metric;
    private final CodebookIndex index;
    private final int n;
    private final int levels;
    private final int lettersPerChunk;
    private final Map<Direction, List<ChunkLaw>> laws;
    private final Bands bands;

    /** Builds the index too, if no other plan has. */
    public TriePlan(CodebookIndex index, InDelChannel channel, SearchMetric metric, Bands bands) {
        this.channel = channel;
        this.metric = metric;
        this.index = index;
        this.n = index.length();
        this.levels = index.levels();
        this.lettersPerChunk = PackedWords.lettersPerChunk(channel.alphabet());
        this.laws = Maps.toMap(List.of(Direction.values()), this::lawsByLevel);
        this.bands = bands;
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

    /** Whether the words have two halves, which a word of one chunk has not. */
    public static boolean canSearch(CodebookIndex index) {
        return index.levels() > 1;
    }

    Alphabet alphabet() {
        return channel.alphabet();
    }

    SearchMetric metric() {
        return metric;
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

    Bands bands() {
        return bands;
    }

    /** No metric of a codeword that can give the received word is smaller than this. */
    double log2SmallestMetric(ReceivedWord y) {
        return n * Bits.log2(channel.rarestEditProbability()) + (y.isClosed() ? 0 : 2 * Bits.log2(EndWeights.LEAST));
    }

    Trie trie(Direction direction) {
        return index.trie(direction);
    }

    ChunkLaw law(Direction direction, int level) {
        return requireNonNull(laws.get(direction)).get(level);
    }
}
