package org.indel.io.internal.table;

import com.google.common.collect.Lists;
import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.Writer;
import java.util.List;
import java.util.Map;
import org.indel.io.internal.output.Unchecked;
import org.jspecify.annotations.Nullable;

/** A header, and then rows in full precision. */
final class CsvTableWriter implements RowWriter {
    private final List<Field> columns;
    private final CsvWriter csv;

    CsvTableWriter(List<Field> columns, Writer out, char separator) {
        this.columns = columns;
        this.csv = CsvWriter.builder()
                .fieldSeparator(separator)
                .lineDelimiter(LineDelimiter.LF)
                .build(out);
        csv.writeRecord(Lists.transform(columns, Field::label));
    }

    @Override
    public void write(List<Map<String, @Nullable Object>> rows) {
        Unchecked.run(() -> {
            for (var row : rows) {
                csv.writeRecord(Lists.transform(columns, column -> Cells.forCsv(column.type(), column.in(row))));
            }
            csv.flush();
        });
    }
}
