package org.indel.analysis.results;

import static org.indel.channel.internal.BadInputException.checkInput;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.indel.codec.internal.Memory;
import org.indel.io.internal.table.Cells;
import org.indel.io.internal.table.Field;
import org.indel.io.internal.text.Entries;
import org.indel.io.internal.text.Entry;
import org.indel.io.internal.text.TextInput;

/** Reads the CSV and JSON files that {@code bounds}, {@code rate}, {@code capacity}, {@code simulate} and {@code max-rate} write. */
public final class ResultFile {
    /**
     * The latest version of the format. Each row carries its own in its last column: 1 unless it needs an optional column,
     * so that a release that would ignore that column refuses the row instead.
     */
    static final int FORMAT_VERSION = 2;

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
        return read(file, comment -> {}, ResultFile::checkPlace);
    }

    /** Refuses an empty cell in a column that could be a figure's axis, or the figure would silently use another. */
    private static void checkPlace(Row row) {
        for (Column column : List.of(Column.D, Column.I, Column.ALPHA, Column.N, Column.RATE)) {
            boolean needed = switch (column) {
                case ALPHA -> row.has(Column.I) && row.number(Column.I) > 0;
                case N, RATE -> row.has(Column.FER);
                default -> true;
            };
            checkInput(
                    !needed || row.has(column) || !row.cells().containsKey(column.label()),
                    "this row has no %s",
                    column.label());
        }
    }

    /** As {@link #read(Path)}, where a failed check of a row is reported with its line. */
    static List<Row> read(Path file, Consumer<String> comments, Consumer<Row> check) throws IOException {
        var rows = new ArrayList<Row>();
        try (var input = TextInput.open(file)) {
            Entries.read(input, Set.of(Column.FORMAT_VERSION.label()), comments, entry -> {
                checkInput(rows.size() < MAX_ROWS, "a result file may have at most %s rows", MAX_ROWS);
                Memory.require((double) BYTES_PER_ROW * rows.size(), "reading so many rows");
                Row row = parse(entry);
                check.accept(row);
                rows.add(row);
            });
        }
        checkInput(!rows.isEmpty(), "%s: holds no results", file);
        return rows;
    }

    private static Row parse(Entry entry) {
        var builder = Row.builder();
        entry.cells().forEach((name, text) -> {
            Field field = Column.field(name);
            builder.put(field.label(), Cells.parse(field, text));
        });
        Row row = builder.build();
        checkInput(
                row.cells().containsKey(Column.FORMAT_VERSION.label()),
                "this is no CSV or JSON result file of indel: it has no column format_version");
        checkInput(row.has(Column.FORMAT_VERSION), "this row is cut short: it has no format_version");
        checkInput(
                row.whole(Column.FORMAT_VERSION) >= 1 && row.whole(Column.FORMAT_VERSION) <= FORMAT_VERSION,
                "this row has format version %s, and this indel reads only up to version %s",
                row.text(Column.FORMAT_VERSION),
                FORMAT_VERSION);
        // Without its sub, say, such a row would pass for one of the paper's channel.
        checkInput(
                row.whole(Column.FORMAT_VERSION) == 1 || (row.has(Column.ALPHABET) && row.has(Column.SUB)),
                "a row of format version 2 needs its alphabet and its sub");
        return row;
    }
}
