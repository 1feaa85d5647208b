package org.indel.channel;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.function.IntUnaryOperator;

/** A word of the binary alphabet, written as {@code 0110}. */
public final class BitWord extends Word {
    /** The word of no letters. */
    public static final BitWord EMPTY = new BitWord(new long[0], 0);

    BitWord(long[] blocks, int length) {
        super(Alphabet.BINARY, blocks, length, null);
    }

    /** Reads a string of 0 and 1, or {@code -}. */
    public static BitWord parse(String text) {
        return parse(Alphabet.BINARY, text).asBits();
    }

    /** The word whose bit k is the lowest bit of {@code bitAt(k)}, which is called for k = 0, 1, … in turn. */
    public static BitWord of(int length, IntUnaryOperator bitAt) {
        return of(Alphabet.BINARY, length, k -> bitAt.applyAsInt(k) & 1).asBits();
    }

    /** The binary digits of {@code value}, most significant first, in a length of at most 64. */
    public static BitWord ofNumber(long value, int length) {
        checkArgument(length <= Long.SIZE, "a number holds at most 64 bits, not %s", length);
        return ofBlocks(new long[] {value << (Long.SIZE - length)}, 0, length);
    }

    /** Copies {@code length} bits that start at {@code blocks[offset]} and are packed as {@link #block} packs them. */
    public static BitWord ofBlocks(long[] blocks, int offset, int length) {
        return ofBlocks(Alphabet.BINARY, blocks, offset, length).asBits();
    }

    /** How many blocks of 64 bits hold this many bits. */
    public static int blockCount(int length) {
        checkArgument(length >= 0, "a length cannot be negative, but is %s", length);
        return (length + Long.SIZE - 1) >>> 6;
    }

    /** The bit, 0 or 1, at a position counted from 0. */
    public int bit(int index) {
        return letter(index);
    }

    @Override
    public BitWord slice(int from, int to) {
        return super.slice(from, to).asBits();
    }
}
