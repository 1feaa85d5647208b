package org.indel.codec.internal.search;

import java.util.Arrays;
import java.util.function.LongConsumer;
import org.indel.channel.BitWord;

/** Words of one length, one after another in a single array. */
public final class PackedWords {
    static final int CHUNK_BITS = 4;
    static final int CHUNK_VALUES = 1 << CHUNK_BITS;

    private final long[] blocks;
    private final int length;
    private final int stride;

    /** Takes over {@code blocks}, in which each word is packed as {@link BitWord#block} packs it. */
    public PackedWords(long[] blocks, int length) {
        this.blocks = blocks;
        this.length = length;
        this.stride = BitWord.blockCount(length);
    }

    public int size() {
        return blocks.length / stride;
    }

    public int length() {
        return length;
    }

    public BitWord get(int index) {
        return BitWord.ofBlocks(blocks, index * stride, length);
    }

    public void forEachBlock(LongConsumer action) {
        Arrays.stream(blocks).forEach(action);
    }

    /** The number of chunks in a word of n bits. The last one is padded with zeros. */
    static int chunkCount(int n) {
        return (n + CHUNK_BITS - 1) / CHUNK_BITS;
    }

    int chunk(int index, int position) {
        int bit = position * CHUNK_BITS;
        return (int) (blocks[index * stride + (bit >>> 6)] << bit >>> (Long.SIZE - CHUNK_BITS));
    }

    boolean equal(int a, int b) {
        return Arrays.equals(blocks, a * stride, (a + 1) * stride, blocks, b * stride, (b + 1) * stride);
    }
}
