package org.indel.analysis.results;

import com.google.common.collect.Lists;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import org.indel.io.internal.table.RowWriter;

/** Writes a table some rows at a time, as they are computed. It throws {@link UncheckedIOException} where it cannot. */
public final class TableWriter {
    private final RowWriter writer;

    TableWriter(RowWriter writer) {
        this.writer = writer;
    }

    /**
     * Every column that any of the rows has. An {@linkplain Column#isOptional optional} one stands where its row has it, and
     * the others in the order in which they first appear.
     */
    public static List<String> columnsOf(List<Row> rows) {
        var columns = new ArrayList<String>();
        for (List<String> own : rows.stream()
                .map(row -> List.copyOf(row.cells().keySet()))
                .distinct()
                .toList()) {
            int place = 0;
            for (String column : own) {
                if (!columns.contains(column)) {
                    boolean optional =
                            Column.withLabel(column).filter(Column::isOptional).isPresent();
                    columns.add(optional ? place : columns.size(), column);
                }
                place = columns.indexOf(column) + 1;
            }
        }
        return columns;
    }

    /** Makes the columns wide enough for rows like these, which are still to come. */
    public void makeRoomFor(List<Row> rows) {
        writer.makeRoomFor(Lists.transform(rows, Row::cells));
    }

    /** Writes rows, and flushes them. */
    public void write(List<Row> rows) {
        writer.write(Lists.transform(rows, Row::cells));
    }

    /** Ends the table, and leaves the underlying writer open. */
    public void finish() {
        writer.finish();
    }
}
