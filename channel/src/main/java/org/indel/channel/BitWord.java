package org.indel.channel;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.checkIndex;
import static org.indel.channel.internal.BadInputException.checkInput;

import java.util.Arrays;
import java.util.Objects;
import java.util.function.IntUnaryOperator;
import org.eclipse.collections.api.list.primitive.ImmutableIntList;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;
import org.jspecify.annotations.Nullable;

/** An immutable string of bits, written as {@code 0110}; the empty word is written {@code -}. */
public final class BitWord {
    /** The word of no bits. */
    public static final BitWord EMPTY = new BitWord(new long[0], 0);

    private static final String EMPTY_TEXT = "-";

    // The bits past the length are zero, so equal words have equal blocks.
    private final long[] blocks;
    private final int length;

    private BitWord(long[] blocks, int length) {
        this.blocks = blocks;
        this.length = length;
    }

    /** Reads a string of 0 and 1, or {@code -}. */
    public static BitWord parse(String text) {
        if (text.equals(EMPTY_TEXT)) {
            return EMPTY;
        }
        checkInput(!text.isEmpty(), "the empty word is written -");
        for (int k = 0; k < text.length(); k++) {
            char c = text.charAt(k);
            checkInput(c == '0' || c == '1', "words must be bits, 0 and 1, but character %s is '%s'", k + 1, c);
        }
        return of(text.length(), k -> text.charAt(k) - '0');
    }

    /** The word whose bit k is the lowest bit of {@code bitAt(k)}, asked in order from 0. */
    public static BitWord of(int length, IntUnaryOperator bitAt) {
        long[] blocks = new long[blockCount(length)];
        for (int k = 0; k < length; k++) {
            blocks[k >>> 6] |= (bitAt.applyAsInt(k) & 1L) << ~k;
        }
        return new BitWord(blocks, length);
    }

    /** The binary digits of {@code value}, most significant first, in a length of at most 64. */
    public static BitWord ofNumber(long value, int length) {
        checkArgument(length <= Long.SIZE, "a number holds at most 64 bits, not %s", length);
        return ofBlocks(new long[] {value << (Long.SIZE - length)}, 0, length);
    }

    /** Copies {@code length} bits that start at {@code blocks[offset]} and are packed as {@link #block} packs them. */
    public static BitWord ofBlocks(long[] blocks, int offset, int length) {
        long[] copy = new long[blockCount(length)];
        System.arraycopy(blocks, offset, copy, 0, copy.length);
        if (length > 0) {
            copy[copy.length - 1] &= -1L << -length;
        }
        return new BitWord(copy, length);
    }

    /** How many blocks of 64 bits hold a word of this length. */
    public static int blockCount(int length) {
        checkArgument(length >= 0, "a length cannot be negative, but is %s", length);
        return (length + Long.SIZE - 1) >>> 6;
    }

    public int length() {
        return length;
    }

    /** The bit, 0 or 1, at a position counted from 0. */
    public int bit(int index) {
        checkIndex(index, length);
        return (int) (blocks[index >>> 6] >>> ~index) & 1;
    }

    /** The 64 bits from position {@code 64 * index}, the first of them most significant, padded with zeros. */
    public long block(int index) {
        return blocks[index];
    }

    /** The bits from {@code from} up to, and not including, {@code to}. */
    public BitWord slice(int from, int to) {
        Objects.checkFromToIndex(from, to, length);
        return of(to - from, k -> bit(from + k));
    }

    /** The lengths of the maximal blocks of equal bits: (3, 2, 5) for 0001100000. */
    public ImmutableIntList runLengths() {
        var runs = new IntArrayList();
        int start = 0;
        for (int k = 1; k <= length; k++) {
            if (k == length || bit(k) != bit(start)) {
                runs.add(k - start);
                start = k;
            }
        }
        return runs.toImmutable();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof BitWord word && length == word.length && Arrays.equals(blocks, word.blocks);
    }

    @Override
    public int hashCode() {
        return 31 * Arrays.hashCode(blocks) + length;
    }

    @Override
    public String toString() {
        var text = new StringBuilder(length);
        for (int k = 0; k < length; k++) {
            text.append((char) ('0' + bit(k)));
        }
        return length == 0 ? EMPTY_TEXT : text.toString();
    }
}
