package org.indel.cli;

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
import org.indel.io.internal.output.Unchecked;
import org.jspecify.annotations.Nullable;

/** Writes a known number of rows as they come, under a progress bar. Quick ones wait a little, to be aligned together. */
final class RowStream implements Consumer<Row>, Closeable {
    private static final long PATIENCE_NANOS = TimeUnit.SECONDS.toNanos(3);

    private final int total;
    private final Row laterColumns;
    private final Format format;
    private final Writer out;
    private final Progress progress;
    private final List<Row> waiting = new ArrayList<>();
    private @Nullable TableWriter table;
    private long lastWrite = System.nanoTime();
    private int count;

    /** @param laterColumns has the columns that the first row may lack */
    RowStream(Console console, int total, Row laterColumns, Format format, Writer out) {
        this.laterColumns = laterColumns;
        this.total = total;
        this.format = format;
        this.out = out;
        this.progress = new Progress(console);
        showProgress();
    }

    @Override
    public void accept(Row row) {
        waiting.add(row);
        count++;
        if (System.nanoTime() - lastWrite > PATIENCE_NANOS) {
            Unchecked.run(this::writeWaiting);
        }
        showProgress();
    }

    /** Ends the table, with the rows so far if a later one has failed. */
    @Override
    public void close() throws IOException {
        writeWaiting();
        if (table != null) {
            table.finish();
        }
    }

    private void writeWaiting() throws IOException {
        progress.close();
        if (!waiting.isEmpty()) {
            table = table == null
                    ? format.open(TableWriter.columnsOf(List.of(waiting.get(0), laterColumns)), out)
                    : table;
            table.write(waiting);
            waiting.clear();
        }
        lastWrite = System.nanoTime();
    }

    private void showProgress() {
        progress.show((double) count / total, count + " of " + total + " rows");
    }
}
