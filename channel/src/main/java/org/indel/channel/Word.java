package org.indel.channel;

import static com.google.common.base.Preconditions.checkState;
import static java.util.Objects.checkIndex;
import static org.indel.channel.internal.BadInputException.checkInput;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Objects;
import java.util.function.IntUnaryOperator;
import org.eclipse.collections.api.factory.primitive.IntLists;
import org.eclipse.collections.api.list.primitive.ImmutableIntList;
import org.indel.channel.internal.BadInputException;
import org.jspecify.annotations.Nullable;

/**
 * An immutable string of letters, such as {@code 0110} or {@code ACGT}. Every binary word is a {@link BitWord}. So is the
 * empty word, which is written {@code -} and fits every alphabet.
 */
public sealed class Word permits BitWord {
    private static final String EMPTY_TEXT = "-";

    private final Alphabet alphabet;
    // The bits past the last letter, and those of an unknown letter, are zero, so equal words have equal blocks.
    private final long[] blocks;
    private final int length;
    // The positions of the unknown letters. Most words have none, and then this is null.
    private final @Nullable BitSet unknown;

    Word(Alphabet alphabet, long[] blocks, int length, @Nullable BitSet unknown) {
        this.alphabet = alphabet;
        this.blocks = blocks;
        this.length = length;
        this.unknown = unknown;
    }

    /** Reads a string of the alphabet's symbols, or {@code -}. DNA may be in either case, and have U for T. */
    public static Word parse(Alphabet alphabet, String text) {
        if (text.equals(EMPTY_TEXT)) {
            return BitWord.EMPTY;
        }
        checkInput(!text.isEmpty(), "the empty word is written -");
        // Nearly every word has only known letters, and those are packed several times faster without a call for each.
        int bits = alphabet.bitsPerLetter();
        long[] blocks = new long[BitWord.blockCount(text.length() * bits)];
        int seen = 0;
        for (int k = 0; k < text.length(); k++) {
            int letter = alphabet.letter(text.charAt(k));
            seen |= letter;
            blocks[(k * bits) >>> 6] |= (long) letter << (-bits * (k + 1));
        }
        if (seen >>> bits == 0) {
            return wrap(alphabet, blocks, text.length(), null);
        }
        return of(alphabet, text.length(), k -> {
            int letter = alphabet.letter(text.charAt(k));
            if (letter < 0) {
                throw new BadInputException("words must be "
                        + (alphabet == Alphabet.BINARY ? "bits, 0 and 1" : "DNA, A, C, G and T") + ", but character "
                        + (k + 1) + " is " + BadInputException.quote(text.substring(k, k + 1)));
            }
            return letter;
        });
    }

    /**
     * The word whose letter k is {@code letterAt(k)}, which is called for k = 0, 1, … in turn. In DNA, 4 stands for an
     * unknown letter.
     */
    public static Word of(Alphabet alphabet, int length, IntUnaryOperator letterAt) {
        int bits = alphabet.bitsPerLetter();
        long[] blocks = new long[BitWord.blockCount(length * bits)];
        BitSet unknown = null;
        for (int k = 0; k < length; k++) {
            int letter = letterAt.applyAsInt(k);
            if (alphabet == Alphabet.DNA && letter == alphabet.size()) {
                unknown = unknown == null ? new BitSet() : unknown;
                unknown.set(k);
            } else {
                blocks[(k * bits) >>> 6] |= (long) checkIndex(letter, alphabet.size()) << (-bits * (k + 1));
            }
        }
        return wrap(alphabet, blocks, length, unknown);
    }

    /** Copies {@code length} letters that start at {@code blocks[offset]} and are packed as {@link #block} packs them. */
    public static Word ofBlocks(Alphabet alphabet, long[] blocks, int offset, int length) {
        int bits = length * alphabet.bitsPerLetter();
        long[] copy = new long[BitWord.blockCount(bits)];
        System.arraycopy(blocks, offset, copy, 0, copy.length);
        if (length > 0) {
            copy[copy.length - 1] &= -1L << -bits;
        }
        return wrap(alphabet, copy, length, null);
    }

    private static Word wrap(Alphabet alphabet, long[] blocks, int length, @Nullable BitSet unknown) {
        return alphabet == Alphabet.BINARY || length == 0
                ? new BitWord(blocks, length)
                : new Word(alphabet, blocks, length, unknown);
    }

    public Alphabet alphabet() {
        return alphabet;
    }

    public int length() {
        return length;
    }

    /** The letter at a position counted from 0. An unknown letter has the number {@code alphabet().size()}. */
    public int letter(int index) {
        checkIndex(index, length);
        if (unknown != null && unknown.get(index)) {
            return alphabet.size();
        }
        int bits = alphabet.bitsPerLetter();
        return (int) (blocks[(index * bits) >>> 6] >>> (-bits * (index + 1))) & ((1 << bits) - 1);
    }

    /** Every {@link #letter}, in a new array. */
    public int[] letters() {
        int[] letters = new int[length];
        int bits = alphabet.bitsPerLetter();
        for (int k = 0, bit = 0; k < length; k++, bit += bits) {
            letters[k] = (int) (blocks[bit >>> 6] << bit >>> -bits);
        }
        if (unknown != null) {
            unknown.stream().forEach(k -> letters[k] = alphabet.size());
        }
        return letters;
    }

    /** How many of the letters are unknown. */
    public int unknownLetters() {
        return unknown == null ? 0 : unknown.cardinality();
    }

    /** The 64 bits from bit {@code 64 * index} of the packed letters, the first most significant, padded with zeros. */
    public long block(int index) {
        return blocks[index];
    }

    /** The letters from {@code from} up to, and not including, {@code to}. */
    public Word slice(int from, int to) {
        Objects.checkFromToIndex(from, to, length);
        return of(alphabet, to - from, k -> letter(from + k));
    }

    /** The lengths of the maximal blocks of equal letters: (3, 2, 5) for 0001100000. */
    public ImmutableIntList runLengths() {
        int[] letters = letters();
        int[] runs = new int[length];
        int count = 0;
        // Where a run ends cannot be predicted, so this takes no branch.
        for (int k = 0, start = 0, before = -1; k < length; before = letters[k++]) {
            int isNew = Integer.signum((letters[k] ^ before) & Integer.MAX_VALUE);
            count += isNew;
            start += isNew * (k - start);
            runs[count - 1] = k + 1 - start;
        }
        return IntLists.immutable.of(Arrays.copyOf(runs, count));
    }

    /** This word as a {@link BitWord}. It throws an {@code IllegalStateException} unless the word is binary. */
    public BitWord asBits() {
        checkState(this instanceof BitWord, "this word is %s, not bits", alphabet);
        return (BitWord) this;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Word word
                && alphabet == word.alphabet
                && length == word.length
                && Arrays.equals(blocks, word.blocks)
                && Objects.equals(unknown, word.unknown);
    }

    @Override
    public int hashCode() {
        return 31 * Arrays.hashCode(blocks) + length;
    }

    @Override
    public String toString() {
        var text = new StringBuilder(length);
        for (int k = 0; k < length; k++) {
            text.append(alphabet.symbol(letter(k)));
        }
        return length == 0 ? EMPTY_TEXT : text.toString();
    }

    /** The other strand of DNA, read in its own direction: this word backwards, with A for T and C for G. */
    public Word reverseComplement() {
        checkState(alphabet == Alphabet.DNA || length == 0, "only DNA has a reverse complement");
        return of(alphabet, length, k -> {
            int letter = letter(length - 1 - k);
            return letter == alphabet.size() ? letter : 3 - letter;
        });
    }
}
