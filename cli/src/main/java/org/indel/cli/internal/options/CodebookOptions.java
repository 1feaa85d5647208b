package org.indel.cli.internal.options;

import static java.util.Objects.requireNonNull;
import static org.indel.channel.internal.BadInputException.checkInput;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.indel.codec.CodebookFile;
import org.indel.codec.TreeCode;
import org.indel.codec.TreeCodeFile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code --codebook}, and the {@code -n} that goes with it. */
public final class CodebookOptions {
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

    @Mixin
    private ColumnOption column;

    public CodebookFile read() throws IOException {
        return column.read(requireNonNull(file), n);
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
}
