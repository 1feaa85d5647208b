package org.indel.codec.internal.trie;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.eclipse.collections.impl.list.mutable.primitive.LongArrayList;
import org.eclipse.collections.impl.map.mutable.primitive.IntIntHashMap;

/**
 * A 16-way trie of the distinct words of a codebook, in an array of <i>slots</i> for each level.
 *
 * <p>A negative slot is a branching node: the index of its first child, then a bit for each chunk that has a child. Any
 * other slot is a single word: its first nine chunks, which spare the search a cache miss, then whether the word is
 * repeated, then its lowest message.
 */
final class Trie {
    private static final int MESSAGE_BITS = 26;
    private static final long REPEATED = 1L << MESSAGE_BITS;
    private static final int KEY_SHIFT = MESSAGE_BITS + 1;
    private static final int KEY_CHUNKS = 9;

    private final PackedWords words;
    private final Direction direction;
    private final int levels;
    private final long root;
    private final long[][] slots;
    private final IntIntHashMap copiesOfRepeated = new IntIntHashMap();

    Trie(PackedWords words, Direction direction) {
        this.words = words;
        this.direction = direction;
        this.levels = words.chunkCount();
        long[] leaves = new long[words.size()];
        Arrays.setAll(leaves, message -> message);
        sort(leaves, 0, leaves.length, 0);
        LongArrayList[] growing =
                Stream.generate(LongArrayList::new).limit(levels).toArray(LongArrayList[]::new);
        this.root = link(leaves, 0, leaves.length, 0, growing);
        this.slots = new long[levels][];
        for (int level = 0; level < levels; level++) {
            // A level that no node reaches is still read, at index 0, on behalf of single words.
            slots[level] = growing[level].isEmpty() ? new long[] {Long.MIN_VALUE} : growing[level].toArray();
            growing[level] = new LongArrayList();
        }
    }

    long root() {
        return root;
    }

    /** Opens, for each node of a batch, the chunks that can come next. */
    void open(Batch batch, int level) {
        for (int node = 0; node < batch.size; node++) {
            long slot = batch.slots[node];
            // Nodes and single words come mixed at random, so here and below a mask does what a branch would do slowly.
            int isNode = (int) (slot >> (Long.SIZE - 1));
            int chunk = level < KEY_CHUNKS
                    ? keyChunk(slot, level)
                    : words.chunk(message(slot) & ~isNode, direction.item(level, levels));
            batch.open[node] = ((char) slot & isNode) | (1 << chunk & ~isNode);
        }
    }

    /** Fetches the slots at the end of a batch's edges. The loop is tight, so that many cache misses overlap. */
    void follow(Batch batch, int level, int firstEdge, int count, long[] children) {
        long[] below = slots[level];
        for (int child = 0; child < count; child++) {
            int edge = batch.edges[firstEdge + child];
            long slot = batch.slots[Batch.node(edge)];
            long isNode = slot >> (Long.SIZE - 1);
            int index = (int) (slot >>> Character.SIZE) + Integer.bitCount((int) slot & ((1 << Batch.chunk(edge)) - 1));
            children[child] = (below[index & (int) isNode] & isNode) | (slot & ~isNode);
        }
    }

    static int message(long leaf) {
        return (int) (leaf & (REPEATED - 1));
    }

    int copies(int message) {
        return copiesOfRepeated.getIfAbsent(message, 1);
    }

    static boolean isRepeated(long leaf) {
        return (leaf & REPEATED) != 0;
    }

    /** The lowest message of each distinct word, in no order. */
    IntStream messages() {
        return LongStream.concat(LongStream.of(root), Stream.of(slots).flatMapToLong(LongStream::of))
                .filter(slot -> slot >= 0)
                .mapToInt(Trie::message);
    }

    private static int keyChunk(long leaf, int index) {
        return (int) (leaf >>> (KEY_SHIFT + PackedWords.CHUNK_BITS * (KEY_CHUNKS - 1 - index)))
                & (PackedWords.CHUNK_VALUES - 1);
    }

    /** Replaces the keys of a range by the nine chunks from this level on, and sorts it by them. */
    private void sort(long[] leaves, int from, int to, int level) {
        for (int index = from; index < to; index++) {
            int message = message(leaves[index]);
            long key = 0;
            for (int next = level; next < level + KEY_CHUNKS; next++) {
                key <<= PackedWords.CHUNK_BITS;
                key |= next < levels ? words.chunk(message, direction.item(next, levels)) : 0;
            }
            leaves[index] = key << KEY_SHIFT | message;
        }
        Arrays.sort(leaves, from, to);
    }

    /** The slot of a sorted range of words that agree before this level. */
    private long link(long[] leaves, int from, int to, int level, LongArrayList[] children) {
        if (allEqual(leaves, from, to)) {
            if (to - from == 1) {
                return leaves[from];
            }
            copiesOfRepeated.put(message(leaves[from]), to - from);
            return leaves[from] | REPEATED;
        }
        int keyIndex = level % KEY_CHUNKS;
        if (keyIndex == 0 && level > 0) {
            sort(leaves, from, to, level);
        }
        int first = children[level].size();
        int branches = 0;
        for (int start = from, end = from; start < to; start = end) {
            int chunk = keyChunk(leaves[start], keyIndex);
            while (end < to && keyChunk(leaves[end], keyIndex) == chunk) {
                end++;
            }
            branches |= 1 << chunk;
            children[level].add(link(leaves, start, end, level + 1, children));
        }
        return Long.MIN_VALUE | (long) first << Character.SIZE | branches;
    }

    private boolean allEqual(long[] leaves, int from, int to) {
        boolean equal = leaves[from] >>> KEY_SHIFT == leaves[to - 1] >>> KEY_SHIFT;
        for (int index = from + 1; equal && index < to; index++) {
            equal = words.equal(message(leaves[from]), message(leaves[index]));
        }
        return equal;
    }
}
