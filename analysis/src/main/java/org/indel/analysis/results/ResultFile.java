package org.indel.analysis.results;

import static com.google.common.base.Preconditions.checkArgument;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.indel.analysis.internal.table.Cells;
import org.indel.codec.internal.Memory;
import org.indel.codec.internal.text.Entries;
import org.indel.codec.internal.text.Entry;
import org.indel.codec.internal.text.TextInput;

/** Reads the CSV and JSON files that {@code bounds}, {@code rate}, {@code simulate} and {@code max-rate} write. */
public final class ResultFile {
    /** The version of the format that is written, which each row carries in its last column. */
    static final int FORMAT_VERSION = 1;

    /** The most rows that a result file may have. */
    static final int MAX_ROWS = 200_000;

    private static final int BYTES_PER_ROW = 3000;

    private ResultFile() {}

    /**
     * The rows of a result file, even one that a spreadsheet saved again. Columns that a user added come as text.
     *
     * @throws IllegalArgumentException naming the file and the line, if it is no result file or is damaged
     */
    public static List<Row> read(Path file) throws IOException {
        return read(file, comment -> {}, row -> {});
    }

    /** As {@link #read(Path)}, where a failed check of a row is reported with its line. */
    static List<Row> read(Path file, Consumer<String> comments, Consumer<Row> check) throws IOException {
        var rows = new ArrayList<Row>();
        try (var input = TextInput.open(file)) {
            Entries.read(input, Set.of(Column.FORMAT_VERSION.label()), comments, entry -> {
                checkArgument(rows.size() < MAX_ROWS, "a result file may have at most %s rows", MAX_ROWS);
                Memory.require((double) BYTES_PER_ROW * rows.size(), "reading so many rows");
                Row row = parse(entry);
                check.accept(row);
                rows.add(row);
            });
        }
        checkArgument(!rows.isEmpty(), "%s: holds no results", file);
        return rows;
    }

    private static Row parse(Entry entry) {
        var builder = Row.builder();
        entry.cells().forEach((name, text) -> {
            String column = Column.withLabel(name).map(Column::label).orElse(name);
            builder.put(column, Cells.parse(column, text));
        });
        Row row = builder.build();
        checkArgument(
                row.cells().containsKey(Column.FORMAT_VERSION.label()),
                "this is no CSV or JSON result file of indel: it has no column format_version");
        checkArgument(row.has(Column.FORMAT_VERSION), "this row is cut short: it has no format_version");
        checkArgument(
                row.whole(Column.FORMAT_VERSION) == FORMAT_VERSION,
                "this row has format version %s, and this indel reads only version %s",
                row.text(Column.FORMAT_VERSION),
                FORMAT_VERSION);
        return row;
    }
}
