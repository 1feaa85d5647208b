package org.indel.codec;

import com.google.common.collect.ImmutableList;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.indel.channel.MarkovSource;
import org.indel.io.internal.text.CodebookStamp;
import org.jspecify.annotations.Nullable;

/** A codebook as it was read from a file. {@code docs/files.md} lists the forms that are understood. */
public final class CodebookFile {
    private final Codebook codebook;
    private final @Nullable MarkovSource source;
    private final ImmutableList<String> names;
    private final ImmutableList<String> notes;

    CodebookFile(Codebook codebook, @Nullable MarkovSource source, List<String> names, List<String> notes) {
        this.names = ImmutableList.copyOf(names);
        this.codebook = codebook;
        this.source = source;
        this.notes = ImmutableList.copyOf(notes);
    }

    /**
     * Reads a file that holds words of one length.
     *
     * @throws IllegalArgumentException naming the file and the line, if it is no codebook
     */
    public static CodebookFile read(Path file) throws IOException {
        return new CodebookReader(file, OptionalInt.empty(), null).read();
    }

    /** Reads a file whose words have n letters, or picks that length from a JSON object keyed by length. */
    public static CodebookFile read(Path file, int n) throws IOException {
        return new CodebookReader(file, OptionalInt.of(n), null).read();
    }

    /**
     * Reads one column of a table.
     *
     * @param n the length of the words, if it is known
     * @param column its label in any case; a column of DNA may also be given by its number, from 1
     */
    public static CodebookFile read(Path file, OptionalInt n, String column) throws IOException {
        return new CodebookReader(file, n, column).read();
    }

    /**
     * Writes a word a line, under comments that say how the codebook was made.
     *
     * @param source the source that drew the words, if one did
     * @param origin one line for the reader, such as the command that makes the codebook again
     */
    public static void write(Codebook codebook, @Nullable MarkovSource source, String origin, Appendable out)
            throws IOException {
        Double gamma = source == null || !source.hasGamma() ? null : source.gamma();
        out.append(new CodebookStamp(codebook.length(), codebook.size(), gamma, codebook.fingerprint())
                .toComments(origin));
        for (int message = 0; message < codebook.size(); message++) {
            out.append(codebook.word(message).toString()).append('\n');
        }
    }

    public Codebook codebook() {
        return codebook;
    }

    /** The source that drew the words, if it has a γ, the file gives that, and the words have not been changed since. */
    public Optional<MarkovSource> source() {
        return Optional.ofNullable(source);
    }

    /** The name of each message's word; an empty list if the file names none. */
    public List<String> names() {
        return names;
    }

    /** What a user should be told about the file, such as that words repeat. */
    public List<String> notes() {
        return notes;
    }
}
