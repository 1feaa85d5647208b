package org.indel.codec;

import static org.indel.channel.internal.BadInputException.checkInput;

import org.eclipse.collections.impl.list.mutable.primitive.LongArrayList;
import org.indel.channel.BitWord;
import org.indel.codec.internal.Memory;

/** Packs words as they arrive, and stops as soon as they pass a limit. */
final class CodebookBuilder {
    private static final int WORDS_BETWEEN_CHECKS = 1 << 10;

    private final LongArrayList blocks = new LongArrayList();
    private int length;
    private int size;

    void add(BitWord word) {
        length = size == 0 ? word.length() : length;
        checkInput(word.length() == length, "this word has %s bits, and the first has %s", word.length(), length);
        if (size++ % WORDS_BETWEEN_CHECKS == 0) {
            Codebook.checkSize(length, size);
            // Growing the list, and the last copy, need the words more than twice over.
            Memory.require(2.5 * Long.BYTES * blocks.size(), "reading a codebook of more than " + size + " words");
        }
        for (int block = 0; block < BitWord.blockCount(length); block++) {
            blocks.add(word.block(block));
        }
    }

    /** The length of the words so far, or 0 before the first. */
    int length() {
        return length;
    }

    Codebook build() {
        checkInput(size > 0, "a codebook needs at least one word");
        return new Codebook(blocks.toArray(), length);
    }
}
