package org.indel.analysis.internal.table;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.List;
import org.indel.analysis.results.Format;
import org.indel.analysis.results.Row;

/** Writes a table some rows at a time, as they are computed. It throws {@link UncheckedIOException} where it cannot. */
public sealed interface TableWriter permits AlignedWriter, CsvTableWriter, JsonTableWriter {
    /** A writer for one table with these columns. */
    static TableWriter of(Format format, List<String> columns, Writer out) throws IOException {
        return switch (format) {
            case TABLE -> new AlignedWriter(columns, out);
            case CSV -> new CsvTableWriter(columns, out);
            case JSON -> new JsonTableWriter(columns, out);
        };
    }

    /** Makes the columns wide enough for rows like these, which are still to come. */
    default void makeRoomFor(List<Row> rows) {}

    /** Writes rows, and flushes them. */
    void write(List<Row> rows);

    /** Ends the table, and leaves the underlying writer open. */
    default void finish() {
        write(List.of());
    }
}
