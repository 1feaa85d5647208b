package org.indel.cli.internal.options;

import static org.indel.channel.internal.BadInputException.checkInput;

import com.google.common.collect.ImmutableList;
import org.indel.channel.Alphabet;
import org.indel.io.internal.text.Entry;
import org.indel.io.internal.text.NamedWord;
import picocli.CommandLine.Option;

/** How reads relate to their codewords. */
public final class ReadOptions {
    @Option(names = "--open-end", description = "A read starts with its codeword, and may run on or stop short.")
    public boolean openEnd;

    @Option(names = "--reverse-complement", description = "Also try the reverse complement of each read.")
    public boolean reverseComplement;

    /** What a column of received words may be called. */
    public static final ImmutableList<String> COLUMNS = ImmutableList.<String>builder()
            .addAll(NamedWord.columns("y", "codeword"))
            .add("read")
            .build();

    public static NamedWord parse(Entry entry, Alphabet alphabet) {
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
