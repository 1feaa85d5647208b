package org.indel.cli.internal.input;

import static org.indel.channel.internal.BadInputException.checkInput;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.indel.analysis.results.Column;
import org.indel.channel.internal.BadInputException;
import org.indel.cli.internal.terminal.ConsoleClient;
import org.indel.io.internal.text.Entries;
import org.indel.io.internal.text.Entry;
import org.indel.io.internal.text.TextInput;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Parameters;

/** The file that a command reads, or standard input. */
public final class InputOption extends ConsoleClient {
    private static final int LARGEST_BATCH = 4096;
    private static final int MOST_CHARACTERS_IN_A_BATCH = 1 << 20;

    /**
     * Some items of the input.
     *
     * @param paused whether more input is not yet there, so that whoever gave these may be waiting for their answers
     * @param share how much of the file lies up to the end of the batch; NaN for a stream
     */
    record Batch<T>(List<T> items, boolean paused, double share) {}

    /** Ends a read early. */
    private static final class Enough extends RuntimeException {
        private static final long serialVersionUID = 1;
    }

    @Parameters(
            index = "0",
            arity = "0..1",
            paramLabel = "FILE",
            description = "What to read (default: standard input).")
    private @Nullable Path file;

    // Zero unless faults are skipped.
    private int frameLength;

    /** Skips what cannot be read, with a note, since frames of this length carry their own checks. */
    public void skipFaults(int length) {
        frameLength = length;
    }

    /** Refuses a row of {@code decode} that has no decision. An aligned table does not show its empty cells, so the others shift. */
    public static Entry decided(Entry entry) {
        if (entry.has(Column.TIED.label())) {
            boolean blank = entry.cells().containsValue("-Infinity")
                    || (entry.has(Column.POSTERIOR.label())
                            && (entry.value(Column.POSTERIOR.label()).isEmpty()
                                    || entry.value(Column.MESSAGE.label()).isEmpty()));
            checkInput(!blank, "this row has no message and no codeword, as none was found for its y");
        }
        return entry;
    }

    public InputStream openBytes() throws IOException {
        return file == null || file.toString().equals("-") ? console().in() : TextInput.openBytes(file);
    }

    private TextInput openText() throws IOException {
        String name = file == null ? "standard input" : file.toString();
        TextInput input = TextInput.of(openBytes(), name).withNotes(note -> note(name + ", " + note));
        return frameLength == 0 ? input : input.skippingFaults(frameLength, this::note);
    }

    /** As {@link #readBatches}, for a consumer that answers each batch at once. */
    public <T> void read(Collection<String> columns, Function<Entry, T> parser, Consumer<List<T>> consumer)
            throws IOException {
        readBatches(columns, parser, batch -> consumer.accept(batch.items()));
    }

    /**
     * Reads items in batches, which threads can share and a table can be aligned over. A batch ends early when the input
     * pauses, so that a person who types a line gets its answer. The items before a bad one are still handed over.
     *
     * @param columns what the items are called in a table with a header
     */
    private <T> void readBatches(Collection<String> columns, Function<Entry, T> parser, Consumer<Batch<T>> consumer)
            throws IOException {
        try (var input = openText()) {
            double size = file != null && Files.isRegularFile(file) ? (double) Files.size(file) : Double.NaN;
            var items = new ArrayList<T>();
            long[] started = {0};
            Consumer<Boolean> handOver = paused -> {
                var batch = new Batch<>(List.copyOf(items), paused, input.bytesRead() / size);
                items.clear();
                started[0] = input.charactersRead();
                consumer.accept(batch);
            };
            try {
                Entries.read(input, Set.copyOf(columns), entry -> {
                    items.add(parser.apply(entry));
                    boolean paused = !input.ready();
                    if (paused
                            || items.size() == LARGEST_BATCH
                            || input.charactersRead() - started[0] > MOST_CHARACTERS_IN_A_BATCH) {
                        handOver.accept(paused);
                    }
                });
            } catch (BadInputException e) {
                if (!items.isEmpty()) {
                    handOver.accept(true);
                }
                throw e;
            }
            handOver.accept(true);
        }
    }

    /** Shares the work on the items among threads, and hands over its results in batches, in the order of the input. */
    public <T, R> void process(
            Collection<String> columns,
            Function<Entry, T> parser,
            int threads,
            Function<T, R> work,
            Consumer<List<R>> results)
            throws IOException {
        try (var pipeline = new Pipeline<>(console(), threads, work, results)) {
            readBatches(columns, parser, pipeline);
        }
    }

    /**
     * As {@link #process}, where the work is planned from the first items. The input is read only once, so it may be a pipe.
     *
     * @param isLastOfFirst is asked of each item in turn, until it says yes
     */
    public <T, R> void processAfterFirstLook(
            Collection<String> columns,
            Function<Entry, T> parser,
            int threads,
            Predicate<T> isLastOfFirst,
            Function<List<T>, Function<T, R>> plan,
            Consumer<List<R>> results)
            throws IOException {
        try (var look = new FirstLook<T, R>(
                isLastOfFirst, first -> new Pipeline<>(console(), threads, plan.apply(first), results))) {
            readBatches(columns, parser, look);
        }
    }

    /** The first items, up to so many. The rest of the input is not read. */
    public <T> List<T> readFirst(Collection<String> columns, Function<Entry, T> parser, long most) throws IOException {
        var items = new ArrayList<T>();
        try (var input = openText()) {
            Entries.read(input, Set.copyOf(columns), entry -> {
                items.add(parser.apply(entry));
                if (items.size() == most) {
                    throw new Enough();
                }
            });
        } catch (Enough enough) {
            // All that was wanted has been read.
        }
        return items;
    }
}
