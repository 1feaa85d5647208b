package org.indel.codec;

import static org.indel.channel.internal.BadInputException.checkInput;

import org.eclipse.collections.impl.list.mutable.primitive.LongArrayList;
import org.indel.channel.Alphabet;
import org.indel.channel.Word;
import org.indel.codec.internal.Memory;
import org.indel.codec.internal.trie.PackedWords;

/** Packs words as they arrive, and stops as soon as they pass a limit. */
final class CodebookBuilder {
    private static final int WORDS_BETWEEN_CHECKS = 1 << 10;

    private final LongArrayList blocks = new LongArrayList();
    private Alphabet alphabet = Alphabet.BINARY;
    private int length;
    private int size;

    void add(Word word) {
        if (size == 0) {
            alphabet = word.alphabet();
            length = word.length();
        }
        checkInput(
                word.length() == length,
                "this word has %s %s, and the first has %s",
                word.length(),
                alphabet.unit(),
                length);
        checkInput(
                word.alphabet() == alphabet,
                "this word is %s, and the first is %s",
                word.alphabet().label(),
                alphabet.label());
        checkInput(
                word.unknownLetters() == 0,
                "a codeword cannot have N, the unknown letter, or another that stands for several");
        if (size++ % WORDS_BETWEEN_CHECKS == 0) {
            Codebook.checkSize(alphabet, length, size);
            // Growing the list, and the last copy, need the words more than twice over.
            Memory.require(2.5 * Long.BYTES * blocks.size(), "reading a codebook of more than " + size + " words");
        }
        for (int block = 0; block < PackedWords.stride(alphabet, length); block++) {
            blocks.add(word.block(block));
        }
    }

    /** The length of the words so far, or 0 before the first. */
    int length() {
        return length;
    }

    int size() {
        return size;
    }

    Codebook build() {
        checkInput(size > 0, "a codebook needs at least one word");
        return new Codebook(alphabet, blocks.toArray(), length);
    }
}
