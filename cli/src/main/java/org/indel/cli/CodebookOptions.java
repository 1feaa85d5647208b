package org.indel.cli;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import org.indel.codec.CodebookFile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** {@code --codebook}, and the {@code -n} that goes with it. */
final class CodebookOptions {
    @Option(
            names = "--codebook",
            paramLabel = "F",
            required = true,
            description = "The codebook: a word a line, a table, JSON, or FASTA.")
    private @Nullable Path file;

    @Option(
            names = "-n",
            paramLabel = "N",
            description = "The length of its words, which picks from a file that has several.")
    private @Nullable Integer n;

    CodebookFile read(Console console) throws IOException {
        return read(requireNonNull(file), n, console);
    }

    static CodebookFile read(Path file, @Nullable Integer n, Console console) throws IOException {
        CodebookFile read = n == null ? CodebookFile.read(file) : CodebookFile.read(file, n);
        read.notes().forEach(note -> console.note(file + ": " + note));
        return read;
    }
}
