package org.indel.cli.internal.output;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.function.Supplier;
import org.indel.analysis.results.Format;
import org.indel.analysis.results.Row;
import org.indel.analysis.results.TableWriter;
import org.indel.io.internal.output.Unchecked;
import org.indel.io.internal.table.Terminal;
import org.jspecify.annotations.Nullable;

/** A table whose columns are settled only when its first rows are known. */
public final class LateTable {
    private final Format format;
    private final Writer out;
    private final List<Row> examples;
    private @Nullable TableWriter table;

    public LateTable(Format format, Writer out) {
        this(format, out, List.of());
    }

    /** @param examples some cells of the rows to come */
    public LateTable(Format format, Writer out, List<Row> examples) {
        this.examples = examples;
        this.format = format;
        this.out = out;
    }

    public boolean isOpen() {
        return table != null;
    }

    /** @param columns asked only for the first rows */
    public void write(Supplier<List<String>> columns, List<Row> rows) {
        Unchecked.run(() -> open(columns).write(rows));
    }

    public void finish(Supplier<List<String>> columns) throws IOException {
        open(columns).finish();
    }

    private TableWriter open(Supplier<List<String>> columns) throws IOException {
        if (table == null) {
            table = format.open(columns.get(), out);
            if (out instanceof Terminal) {
                table.makeRoomFor(examples);
            }
        }
        return table;
    }
}
