package org.indel.codec.internal.search;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * A 16-way trie of the distinct words of a codebook, in one array of <i>slots</i>.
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
    private long[] slots;
    private int used;

    Trie(PackedWords words, Direction direction) {
        this.words = words;
        this.direction = direction;
        this.levels = PackedWords.chunkCount(words.length());
        long[] leaves = new long[words.size()];
        Arrays.setAll(leaves, message -> message);
        sort(leaves, 0, leaves.length, 0);
        this.slots = new long[leaves.length + leaves.length / 2 + PackedWords.CHUNK_VALUES];
        this.root = link(leaves, 0, leaves.length, 0);
    }

    long root() {
        return root;
    }

    /** A bit for each chunk that can come next. */
    int branches(long slot, int level) {
        return slot < 0 ? (char) slot : 1 << chunk(slot, level);
    }

    long child(long slot, int chunk) {
        return slot < 0
                ? slots[(int) (slot >>> Character.SIZE) + Integer.bitCount((int) slot & ((1 << chunk) - 1))]
                : slot;
    }

    static int message(long leaf) {
        return (int) (leaf & (REPEATED - 1));
    }

    static boolean isRepeated(long leaf) {
        return (leaf & REPEATED) != 0;
    }

    /** The lowest message of each distinct word, in no order. */
    IntStream messages() {
        return LongStream.concat(LongStream.of(root), Arrays.stream(slots, 0, used))
                .filter(slot -> slot >= 0)
                .mapToInt(Trie::message);
    }

    private int chunk(long leaf, int level) {
        return level < KEY_CHUNKS ? keyChunk(leaf, level) : words.chunk(message(leaf), direction.item(level, levels));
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
    private long link(long[] leaves, int from, int to, int level) {
        if (allEqual(leaves, from, to)) {
            return leaves[from] | (to - from > 1 ? REPEATED : 0);
        }
        int keyIndex = level % KEY_CHUNKS;
        if (keyIndex == 0 && level > 0) {
            sort(leaves, from, to, level);
        }
        int branches = 0;
        for (int index = from; index < to; index++) {
            branches |= 1 << keyChunk(leaves[index], keyIndex);
        }
        int first = reserve(Integer.bitCount(branches));
        for (int start = from, end = from, child = first; start < to; start = end, child++) {
            while (end < to && keyChunk(leaves[end], keyIndex) == keyChunk(leaves[start], keyIndex)) {
                end++;
            }
            long slot = link(leaves, start, end, level + 1); // May replace the array.
            slots[child] = slot;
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

    private int reserve(int count) {
        if (used + count > slots.length) {
            slots = Arrays.copyOf(slots, Math.addExact(slots.length, slots.length / 4 + count));
        }
        used += count;
        return used - count;
    }
}
