package org.indel.cli.internal.input;

import static org.indel.channel.internal.BadInputException.checkInput;

import java.util.List;
import org.indel.channel.Word;
import org.indel.io.internal.text.Entry;
import org.indel.io.internal.text.Values;

/** A word x, and a word y that it may have given. */
public record WordPair(Word x, Word y) {
    /** From a line {@code x y}, or a row with those columns. */
    public static WordPair parse(Entry entry) {
        List<String> words = entry.cells().isEmpty()
                ? Values.fields(entry.text())
                : List.of(InputOption.decided(entry).value("x", "codeword"), entry.value("y"));
        checkInput(
                words.size() == 2,
                "expected two words, x and y, but found %s; the empty word is written -",
                words.size());
        return new WordPair(Values.word(words.get(0)), Values.word(words.get(1)));
    }
}
