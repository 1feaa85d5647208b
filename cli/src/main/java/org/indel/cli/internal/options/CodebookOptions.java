package org.indel.cli.internal.options;

import static java.util.Objects.requireNonNull;
import static org.indel.channel.internal.BadInputException.checkInput;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.indel.cli.internal.terminal.Console;
import org.indel.cli.internal.terminal.ConsoleClient;
import org.indel.codec.CodebookFile;
import org.indel.codec.TreeCode;
import org.indel.codec.TreeCodeFile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** {@code --codebook}, and the {@code -n} that goes with it. */
public final class CodebookOptions extends ConsoleClient {
    @Option(
            names = "--codebook",
            paramLabel = "F",
            required = true,
            description = "The codebook: a word a line, a table, JSON, FASTA, or a tree code.")
    private @Nullable Path file;

    @Option(
            names = "-n",
            paramLabel = "N",
            description = "The length of its words, which picks from a file that has several.")
    private @Nullable Integer n;

    public CodebookFile read() throws IOException {
        return read(requireNonNull(file), n, console());
    }

    /** The code, if the file is a tree code. */
    public Optional<TreeCode> readTree() throws IOException {
        return readTree(requireNonNull(file), n == null ? List.of() : List.of(n));
    }

    public static Optional<TreeCode> readTree(Path file, List<Integer> lengths) throws IOException {
        if (!TreeCodeFile.isTreeCode(file)) {
            return Optional.empty();
        }
        TreeCode code = TreeCodeFile.read(file);
        lengths.forEach(n -> checkInput(
                n == code.length(), "-n is %s, but the tree code in %s has %s letters", n, file, code.length()));
        return Optional.of(code);
    }

    public static CodebookFile read(Path file, @Nullable Integer n, Console console) throws IOException {
        checkInput(
                !TreeCodeFile.isTreeCode(file),
                "%s is a tree code, but this needs a codebook that lists its words",
                file);
        CodebookFile read = n == null ? CodebookFile.read(file) : CodebookFile.read(file, n);
        read.notes().forEach(note -> console.note(file + ": " + note));
        return read;
    }
}
