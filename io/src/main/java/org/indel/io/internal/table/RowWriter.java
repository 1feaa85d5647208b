package org.indel.io.internal.table;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Writes a table some rows at a time, as they are computed. It throws {@link UncheckedIOException} where it cannot. */
public sealed interface RowWriter permits AlignedWriter, FittedWriter, CsvTableWriter, JsonTableWriter {
    /** What follows the last row of a JSON table. */
    String JSON_ENDING = "\n]\n";

    static RowWriter aligned(List<Field> fields, Writer out) {
        List<Field> shown = fields.stream()
                .filter(field -> field.role() != Field.Role.HIDDEN)
                .toList();
        return out instanceof Terminal terminal ? new FittedWriter(shown, terminal) : new AlignedWriter(shown, out);
    }

    static RowWriter csv(List<Field> fields, Writer out, char separator) {
        return new CsvTableWriter(fields, out, separator);
    }

    static RowWriter json(List<Field> fields, Writer out) throws IOException {
        return new JsonTableWriter(fields, out);
    }

    /** Makes the columns wide enough for rows like these, which are still to come. */
    default void makeRoomFor(List<Map<String, @Nullable Object>> rows) {}

    /** Writes rows, and flushes them. */
    void write(List<Map<String, @Nullable Object>> rows);

    /** Ends the table, and leaves the underlying writer open. */
    default void finish() {
        write(List.of());
    }
}
