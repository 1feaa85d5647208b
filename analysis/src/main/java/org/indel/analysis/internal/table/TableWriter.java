package org.indel.analysis.results;

import java.io.UncheckedIOException;
import java.util.List;

/** Writes a table some rows at a time, as they are computed. It throws {@link UncheckedIOException} where it cannot. */
public sealed interface TableWriter permits AlignedWriter, CsvTableWriter, JsonTableWriter {
    /** Makes the columns wide enough for rows like these, which are still to come. */
    default void makeRoomFor(List<Row> rows) {}

    /** Writes rows, and flushes them. */
    void write(List<Row> rows);

    /** Ends the table, and leaves the underlying writer open. */
    default void finish() {
        write(List.of());
    }
}
