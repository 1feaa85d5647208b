package org.indel.analysis.internal.table;

import com.google.common.collect.Lists;
import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.Writer;
import java.util.List;
import org.indel.analysis.internal.output.Unchecked;
import org.indel.analysis.results.Format;
import org.indel.analysis.results.Row;

/** {@link Format#CSV}. */
final class CsvTableWriter implements TableWriter {
    private final List<String> columns;
    private final CsvWriter csv;

    CsvTableWriter(List<String> columns, Writer out) {
        this.columns = columns;
        this.csv = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(out);
        csv.writeRecord(columns);
    }

    @Override
    public void write(List<Row> rows) {
        Unchecked.run(() -> {
            for (Row row : rows) {
                csv.writeRecord(Lists.transform(
                        columns, column -> Cells.forCsv(column, row.cells().get(column))));
            }
            csv.flush();
        });
    }
}
