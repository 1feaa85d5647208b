package org.indel.cli.internal.output;

import java.io.Closeable;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.indel.analysis.results.Format;
import org.indel.analysis.results.Row;
import org.indel.analysis.results.TableWriter;
import org.indel.cli.internal.terminal.Console;
import org.indel.cli.internal.terminal.Progress;

/** Writes a known number of rows as they come, under a progress bar. Quick ones wait a little, to be aligned together. */
public final class RowStream implements Consumer<Row>, Closeable {
    private static final long PATIENCE_NANOS = TimeUnit.SECONDS.toNanos(3);

    private final int total;
    private final List<Row> examples;
    private final LateTable table;
    private final Progress progress;
    private final List<Row> waiting = new ArrayList<>();

    private long lastWrite = System.nanoTime();
    private int count;
    private double withinRow;

    /** @param examples some cells of the rows to come; the first has the columns that the first real row may lack */
    public RowStream(Console console, int total, List<Row> examples, Format format, Writer out) {
        this.examples = examples;
        this.total = total;
        this.table = new LateTable(format, out, examples);
        this.progress = new Progress(console);
        showProgress();
    }

    @Override
    public void accept(Row row) {
        waiting.add(row);
        count++;
        withinRow = 0;
        if (System.nanoTime() - lastWrite > PATIENCE_NANOS) {
            progress.withoutBar(this::writeWaiting);
        }
        showProgress();
    }

    /** Shows how far the row that is being computed has come. An estimate may fall back, and the bar does not. */
    public void progressed(double share) {
        withinRow = share > withinRow ? Math.min(1, share) : withinRow;
        if (!waiting.isEmpty() && System.nanoTime() - lastWrite > PATIENCE_NANOS) {
            progress.withoutBar(this::writeWaiting);
        }
        showProgress();
    }

    /** Ends the table, with the rows so far if a later one has failed. */
    @Override
    public void close() throws IOException {
        progress.close();
        writeWaiting();
        if (table.isOpen()) {
            table.finish(List::of);
        }
    }

    private void writeWaiting() {
        if (!waiting.isEmpty()) {
            table.write(() -> TableWriter.columnsOf(List.of(waiting.get(0), examples.get(0))), waiting);
            waiting.clear();
        }
        lastWrite = System.nanoTime();
    }

    private void showProgress() {
        progress.show((count + withinRow) / total, count + " of " + total + " rows");
    }
}
