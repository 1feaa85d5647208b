package org.indel.cli.internal.options;

import static org.indel.channel.internal.BadInputException.checkInput;

import java.io.IOException;
import java.nio.file.Path;
import java.util.OptionalInt;
import org.indel.cli.internal.terminal.ConsoleClient;
import org.indel.codec.CodebookFile;
import org.indel.codec.TreeCodeFile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** {@code --column}. Every command reads its codebooks through this mixin, and so takes the option. */
public final class ColumnOption extends ConsoleClient {
    @Option(
            names = "--column",
            paramLabel = "NAME",
            description = "The column of the codebook's table that holds the words, by its label or its number.")
    private @Nullable String column;

    public boolean isGiven() {
        return column != null;
    }

    /** Reads a codebook that lists its words, and shows the notes on it. */
    public CodebookFile read(Path file, @Nullable Integer n) throws IOException {
        checkInput(
                !TreeCodeFile.isTreeCode(file),
                "%s is a tree code, but this needs a codebook that lists its words",
                file);
        CodebookFile read = column != null
                ? CodebookFile.read(file, n == null ? OptionalInt.empty() : OptionalInt.of(n), column)
                : n == null ? CodebookFile.read(file) : CodebookFile.read(file, n);
        read.notes().forEach(note -> note(file + ": " + note));
        return read;
    }
}
