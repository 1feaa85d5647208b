package org.indel.cli;

import static org.indel.channel.internal.BadInputException.checkInput;

import com.google.common.collect.ImmutableList;
import org.indel.channel.Alphabet;
import org.indel.io.internal.text.Entry;
import org.indel.io.internal.text.NamedWord;
import picocli.CommandLine.Option;

/** How reads relate to their codewords. */
final class ReadOptions {
    @Option(names = "--open-end", description = "A read starts with its codeword, and may run on or stop short.")
    boolean openEnd;

    @Option(names = "--reverse-complement", description = "Also try the reverse complement of each read.")
    boolean reverseComplement;

    /** What a column of received words may be called. */
    static final ImmutableList<String> COLUMNS = ImmutableList.<String>builder()
            .addAll(NamedWord.columns("y", "codeword"))
            .add("read")
            .build();

    static NamedWord parse(Entry entry, Alphabet alphabet) {
        NamedWord read = NamedWord.of(entry, COLUMNS);
        Alphabet own = read.word().alphabet();
        checkInput(
                own == alphabet || read.word().length() == 0,
                "this word is %s, but the codebook is %s",
                own.label(),
                alphabet.label());
        return read;
    }
}
