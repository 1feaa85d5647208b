package org.indel.analysis.results;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.indel.channel.internal.Labels;
import org.indel.io.internal.output.FileName;
import org.indel.io.internal.table.Field;
import org.indel.io.internal.table.RowWriter;

/** How a table is written. */
public enum Format {
    /** Aligned and rounded, for a person. It leaves out the columns that only serve to run a row again. */
    TABLE,
    /** A header, and then rows in full precision. */
    CSV,
    /** An array of objects. */
    JSON,
    /** As {@link #CSV}, with tabs between the cells. */
    TSV;

    /** The format that a file's ending names, if it names one. A further {@code .gz} is passed over. */
    public static Optional<Format> ofFile(Path file) {
        return Stream.of(CSV, JSON, TSV)
                .filter(format -> FileName.of(file).endsIn(Labels.of(format)))
                .findFirst();
    }

    /** Starts a table with these columns. */
    public TableWriter open(List<String> columns, Writer out) throws IOException {
        List<Field> fields = Column.fields(columns);
        return new TableWriter(
                switch (this) {
                    case TABLE -> RowWriter.aligned(fields, out);
                    case CSV -> RowWriter.csv(fields, out, ',');
                    case TSV -> RowWriter.csv(fields, out, '\t');
                    case JSON -> RowWriter.json(fields, out);
                });
    }

    /** Writes a whole table, with every column that any of its rows has. */
    public void write(List<Row> rows, Writer out) throws IOException {
        TableWriter writer = open(TableWriter.columnsOf(rows), out);
        writer.write(rows);
        writer.finish();
    }
}
