package org.indel.codec.internal.trie;

import com.google.common.math.IntMath;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.function.LongConsumer;
import org.indel.channel.Alphabet;
import org.indel.channel.BitWord;
import org.indel.channel.Word;

/** Words of one length, one after another in a single array. */
public final class PackedWords {
    static final int CHUNK_BITS = 4;
    static final int CHUNK_VALUES = 1 << CHUNK_BITS;

    private final Alphabet alphabet;
    private final long[] blocks;
    private final int length;
    private final int stride;

    /** Takes over {@code blocks}, in which each word is packed as {@link Word#block} packs it. */
    public PackedWords(Alphabet alphabet, long[] blocks, int length) {
        this.alphabet = alphabet;
        this.blocks = blocks;
        this.length = length;
        this.stride = stride(alphabet, length);
    }

    /** The blocks that a word of n letters takes. */
    public static int stride(Alphabet alphabet, int n) {
        return BitWord.blockCount(n * alphabet.bitsPerLetter());
    }

    public Alphabet alphabet() {
        return alphabet;
    }

    public int size() {
        return blocks.length / stride;
    }

    public int length() {
        return length;
    }

    public Word get(int index) {
        return Word.ofBlocks(alphabet, blocks, index * stride, length);
    }

    /** One letter of one word. */
    public int letter(int index, int k) {
        int bit = k * alphabet.bitsPerLetter();
        return (int) (blocks[index * stride + (bit >>> 6)] << bit >>> -alphabet.bitsPerLetter());
    }

    /** So many letters from letter k on, as a number with the first in its highest digit. They must fit in 32 bits. */
    public int letters(int index, int k, int count) {
        int bit = k * alphabet.bitsPerLetter();
        int width = count * alphabet.bitsPerLetter();
        int at = index * stride + (bit >>> 6);
        long rest = (bit & 63) + width > Long.SIZE ? blocks[at + 1] >>> -bit : 0;
        return (int) ((blocks[at] << bit | rest) >>> -width);
    }

    /** Touches some words in a tight loop, so that their cache misses overlap. The caller must store the result. */
    public long fetch(int[] indices) {
        long sum = 0;
        for (int index : indices) {
            sum += blocks[index * stride] + blocks[(index + 1) * stride - 1];
        }
        return sum;
    }

    /** The 32 bits of one word from bit {@code 32 * half} on. */
    public int halfBlock(int index, int half) {
        return (int) (blocks[index * stride + (half >>> 1)] >>> (Integer.SIZE * (~half & 1)));
    }

    public void forEachBlock(LongConsumer action) {
        Arrays.stream(blocks).forEach(action);
    }

    static int lettersPerChunk(Alphabet alphabet) {
        return CHUNK_BITS / alphabet.bitsPerLetter();
    }

    /** The first so many letters of a chunk. */
    static int[] letters(Alphabet alphabet, int chunk, int count) {
        return Word.ofBlocks(alphabet, new long[] {(long) chunk << -CHUNK_BITS}, 0, count)
                .letters();
    }

    /** The number of chunks in a word. The last one is padded with zeros. */
    int chunkCount() {
        return IntMath.divide(length, lettersPerChunk(alphabet), RoundingMode.CEILING);
    }

    int chunk(int index, int position) {
        int bit = position * CHUNK_BITS;
        return (int) (blocks[index * stride + (bit >>> 6)] << bit >>> (Long.SIZE - CHUNK_BITS));
    }

    boolean equal(int a, int b) {
        return Arrays.equals(blocks, a * stride, (a + 1) * stride, blocks, b * stride, (b + 1) * stride);
    }
}
