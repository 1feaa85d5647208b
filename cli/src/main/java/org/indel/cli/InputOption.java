package org.indel.cli;

import static org.indel.channel.internal.BadInputException.checkInput;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import org.indel.analysis.results.Column;
import org.indel.io.internal.text.Entries;
import org.indel.io.internal.text.Entry;
import org.indel.io.internal.text.TextInput;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Parameters;

/** The file that a command reads, or standard input. */
final class InputOption {
    private static final int LARGEST_BATCH = 4096;
    private static final int MOST_CHARACTERS_IN_A_BATCH = 1 << 20;

    @Parameters(
            arity = "0..1",
            paramLabel = "FILE",
            description = "What to read, an item a line (default: standard input).")
    private @Nullable Path file;

    /** Refuses a row of {@code decode} that has no decision, whose empty cells an aligned table would not show. */
    static Entry decided(Entry entry) {
        checkInput(
                !entry.cells().containsKey(Column.TIED.label())
                        || !entry.cells().containsValue("-Infinity"),
                "this row has no message and no codeword, as none could give its y");
        return entry;
    }

    InputStream openBytes(Console console) throws IOException {
        return file == null || file.toString().equals("-") ? console.in() : TextInput.openBytes(file);
    }

    /**
     * Reads items in batches, which threads can share and a table can be aligned over. A batch ends early when the input
     * pauses, so that a person who types a line gets its answer.
     *
     * @param columns what the items are called in a table with a header
     */
    <T> void read(Console console, Set<String> columns, Function<Entry, T> parser, Consumer<List<T>> consumer)
            throws IOException {
        try (var input = TextInput.of(openBytes(console), file == null ? "standard input" : file.toString())) {
            var batch = new ArrayList<T>();
            long[] started = {0};
            Entries.read(input, columns, entry -> {
                batch.add(parser.apply(entry));
                if (batch.size() == LARGEST_BATCH
                        || input.charactersRead() - started[0] > MOST_CHARACTERS_IN_A_BATCH
                        || !input.ready()) {
                    consumer.accept(batch);
                    batch.clear();
                    started[0] = input.charactersRead();
                }
            });
            consumer.accept(batch);
        }
    }
}
