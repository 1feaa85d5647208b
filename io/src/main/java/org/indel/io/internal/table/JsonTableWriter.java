package org.indel.io.internal.table;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Map;
import org.indel.io.internal.output.Unchecked;
import org.jspecify.annotations.Nullable;

/** A JSON array, with an object on each line. JSON has no infinity, so that is written as a string. */
final class JsonTableWriter implements RowWriter {
    private final List<Field> columns;
    private final JsonGenerator json;
    private String separator = "\n";

    JsonTableWriter(List<Field> columns, Writer out) throws IOException {
        this.columns = columns;
        this.json = new JsonFactory().setRootValueSeparator(null).createGenerator(out);
        json.writeRaw("[");
    }

    @Override
    public void write(List<Map<String, @Nullable Object>> rows) {
        Unchecked.run(() -> {
            for (var row : rows) {
                json.writeRaw(separator);
                separator = ",\n";
                json.writeStartObject();
                for (Field column : columns) {
                    json.writeFieldName(column.label());
                    Object cell = column.in(row);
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
            json.writeRaw(JSON_ENDING);
            json.flush();
        });
    }
}
