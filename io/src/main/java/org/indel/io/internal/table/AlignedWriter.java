package org.indel.io.internal.table;

import com.google.common.base.Strings;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.indel.io.internal.output.Unchecked;
import org.indel.io.internal.text.Escapes;
import org.jspecify.annotations.Nullable;

/** A table for a person: numbers to the right, text to the left. */
final class AlignedWriter implements RowWriter {

    private static final String GAP = "  ";

    private final List<Field> columns;

    private final int[] widths;
    private final boolean[] textual;
    private final Writer out;
    private boolean started;

    AlignedWriter(List<Field> columns, Writer out) {
        this.columns = columns;

        this.widths = this.columns.stream()
                .mapToInt(column -> Math.max(column.label().length(), usualWidth(column)))
                .toArray();
        this.textual = new boolean[widths.length];
        this.out = out;
    }

    private static int usualWidth(Field column) {
        return switch (column.type()) {
            case RATE, LOWER_BOUND, UPPER_BOUND, STANDARD_ERROR -> "0.12345".length();
            case PROBABILITY, PROBABILITY_CEILING, PROBABILITY_FLOOR -> "1.23e-45".length();
            case FINE_PARAMETER -> "0.1234".length();
            default -> 0;
        };
    }

    @Override
    public void makeRoomFor(List<Map<String, @Nullable Object>> rows) {
        for (var row : rows) {
            for (int index = 0; index < widths.length; index++) {
                Field column = columns.get(index);
                widths[index] = Math.max(widths[index], show(row, column).length());
                textual[index] |= column.type() == CellType.TEXT || column.in(row) instanceof String;
            }
        }
    }

    @Override
    public void write(List<Map<String, @Nullable Object>> rows) {
        Unchecked.run(() -> {
            makeRoomFor(rows);
            if (!started) {
                started = true;
                writeLine(Field::label);
            }
            for (var row : rows) {
                writeLine(column -> show(row, column));
            }
            out.flush();
        });
    }

    /** The width of a row so far. */
    int width() {
        return IntStream.of(widths).sum() + GAP.length() * (widths.length - 1);
    }

    static String show(Map<String, @Nullable Object> row, Field column) {
        String text = Cells.forDisplay(column.type(), column.in(row));
        return column.type() == CellType.USER_TEXT && column.in(row) != null ? Escapes.betweenSpaces(text) : text;
    }

    private void writeLine(Function<Field, String> cell) throws IOException {
        var line = new StringBuilder();
        for (int index = 0; index < widths.length; index++) {
            line.append(index == 0 ? "" : GAP);
            String text = cell.apply(columns.get(index));
            line.append(
                    textual[index]
                            ? Strings.padEnd(text, widths[index], ' ')
                            : Strings.padStart(text, widths[index], ' '));
        }
        out.write(line.toString().stripTrailing() + "\n");
    }
}
