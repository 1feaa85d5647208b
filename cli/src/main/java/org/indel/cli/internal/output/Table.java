package org.indel.cli.internal.output;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.indel.analysis.results.Format;
import org.indel.analysis.results.Row;
import org.indel.analysis.results.TableWriter;
import org.indel.io.internal.output.OutputFile;
import org.indel.io.internal.output.Unchecked;
import org.indel.io.internal.table.Terminal;
import org.jspecify.annotations.Nullable;

/** A table that starts with its first row, which settles its columns. A shutdown hook may flush it. */
public final class Table {
    private static final long PATIENCE_NANOS = TimeUnit.SECONDS.toNanos(3);

    private final Format format;
    private final Writer out;
    private final Function<Row, List<String>> columns;
    private final List<Row> examples = new ArrayList<>();
    private final List<Row> waiting = new ArrayList<>();
    private long lastWrite = System.nanoTime();
    private @Nullable TableWriter writer;

    /** @param columns given the first row, or an empty one if there is none */
    Table(Format format, Writer out, Function<Row, List<String>> columns) {
        this.format = format;
        this.out = out;
        this.columns = columns;
    }

    /** Makes the columns wide enough for rows like these, which are still to come. */
    public void makeRoomFor(List<Row> rows) {
        examples.addAll(rows);
    }

    public boolean isOnTerminal() {
        return out instanceof Terminal;
    }

    public synchronized void write(List<Row> rows) {
        if (!rows.isEmpty()) {
            Unchecked.run(() -> open(rows.get(0)).write(rows));
        }
    }

    /** Holds a row back, so that rows which come quickly are aligned together. */
    public synchronized void add(Row row) {
        waiting.add(row);
    }

    /** Whether some rows have been held back long enough. */
    public synchronized boolean isOverdue() {
        return !waiting.isEmpty() && System.nanoTime() - lastWrite > PATIENCE_NANOS;
    }

    /** Writes the rows that were held back. */
    public synchronized void flush() {
        List<Row> rows = List.copyOf(waiting);
        waiting.clear();
        write(rows);
        lastWrite = System.nanoTime();
    }

    /**
     * Writes the content and ends the table. If the content fails, its finished rows are still written.
     *
     * @param printed whether the table must then be ended here, as {@link OutputFile} does that for a file
     */
    void fill(OutputFile.Content<Table> content, boolean printed) throws IOException {
        try {
            content.writeTo(this);
        } catch (IOException | RuntimeException | OutOfMemoryError e) {
            flush();
            if (printed && writer != null) {
                writer.finish();
            }
            throw e;
        }
        flush();
        open(Row.builder().build()).finish();
    }

    private TableWriter open(Row first) throws IOException {
        if (writer == null) {
            writer = format.open(columns.apply(first), out);
            writer.makeRoomFor(examples);
        }
        return writer;
    }
}
