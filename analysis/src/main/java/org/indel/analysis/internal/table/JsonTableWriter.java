package org.indel.analysis.internal.table;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.indel.analysis.internal.output.Unchecked;
import org.indel.analysis.results.Format;
import org.indel.analysis.results.Row;

/** {@link Format#JSON}, with an object on each line. JSON has no infinity, so that is written as a string. */
final class JsonTableWriter implements TableWriter {
    private final List<String> columns;
    private final JsonGenerator json;
    private String separator = "\n";

    JsonTableWriter(List<String> columns, Writer out) throws IOException {
        this.columns = columns;
        this.json = new JsonFactory().setRootValueSeparator(null).createGenerator(out);
        json.writeRaw("[");
    }

    @Override
    public void write(List<Row> rows) {
        Unchecked.run(() -> {
            for (Row row : rows) {
                json.writeRaw(separator);
                separator = ",\n";
                json.writeStartObject();
                for (String column : columns) {
                    json.writeFieldName(column);
                    Object cell = row.cells().get(column);
                    if (cell instanceof Double number && Double.isFinite(number)) {
                        json.writeNumber(Cells.exact(number));
                    } else {
                        json.writeObject(cell);
                    }
                }
                json.writeEndObject();
            }
            json.flush();
        });
    }

    @Override
    public void finish() {
        Unchecked.run(() -> {
            json.writeRaw("\n]\n");
            json.flush();
        });
    }
}
