package org.indel.analysis.internal.table;

import static org.indel.analysis.results.Column.BITS;
import static org.indel.analysis.results.Column.CODEBOOK;
import static org.indel.analysis.results.Column.DECODER_RATE_SE;
import static org.indel.analysis.results.Column.ERROR_LIMIT;
import static org.indel.analysis.results.Column.FINGERPRINT;
import static org.indel.analysis.results.Column.FORMAT_VERSION;
import static org.indel.analysis.results.Column.GAMMA;
import static org.indel.analysis.results.Column.MAX_DRAWS;
import static org.indel.analysis.results.Column.METHOD;
import static org.indel.analysis.results.Column.PRECISION;
import static org.indel.analysis.results.Column.RATE;
import static org.indel.analysis.results.Column.SHARD;
import static org.indel.analysis.results.Column.SHARDS;
import static org.indel.analysis.results.Column.TRIAL_LIMIT;
import static org.indel.analysis.results.Column.UPPER_BOUND;
import static org.indel.analysis.results.Column.UPPER_GAP;
import static org.indel.analysis.results.Column.WORDS;

import com.google.common.base.Strings;
import com.google.common.collect.ImmutableSet;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.indel.analysis.internal.output.Unchecked;
import org.indel.analysis.results.Column;
import org.indel.analysis.results.Format;
import org.indel.analysis.results.Row;

/** {@link Format#TABLE}: numbers to the right, text to the left. */
final class AlignedWriter implements TableWriter {
    private static final ImmutableSet<String> HIDDEN = Stream.of(
                    UPPER_GAP,
                    DECODER_RATE_SE,
                    PRECISION,
                    BITS,
                    METHOD,
                    WORDS,
                    CODEBOOK,
                    FINGERPRINT,
                    MAX_DRAWS,
                    SHARD,
                    SHARDS,
                    ERROR_LIMIT,
                    TRIAL_LIMIT,
                    FORMAT_VERSION)
            .map(Column::label)
            .collect(ImmutableSet.toImmutableSet());

    private final List<String> columns;
    private final int[] widths;
    private final boolean[] textual;
    private final Writer out;
    private boolean started;

    AlignedWriter(List<String> columns, Writer out) {
        this.columns =
                columns.stream().filter(column -> !HIDDEN.contains(column)).toList();
        this.widths = this.columns.stream()
                .mapToInt(column -> Math.max(column.length(), usualWidth(column)))
                .toArray();
        this.textual = new boolean[widths.length];
        this.out = out;
    }

    private static int usualWidth(String column) {
        return switch (Kind.of(column)) {
            case RATE, LOWER_BOUND, UPPER_BOUND, STANDARD_ERROR -> "0.12345".length();
            case PROBABILITY -> "1.23e-45".length();
            default -> column.equals(GAMMA.label()) ? "0.1234".length() : 0;
        };
    }

    @Override
    public void makeRoomFor(List<Row> rows) {
        for (Row row : rows) {
            for (int index = 0; index < widths.length; index++) {
                String column = columns.get(index);
                widths[index] = Math.max(widths[index], show(row, column).length());
                textual[index] |= Kind.of(column) == Kind.TEXT || row.cells().get(column) instanceof String;
            }
        }
    }

    @Override
    public void write(List<Row> rows) {
        Unchecked.run(() -> {
            makeRoomFor(rows);
            if (!started) {
                started = true;
                writeLine(column -> column);
            }
            for (Row row : rows) {
                writeLine(column -> show(row, column));
            }
            out.flush();
        });
    }

    private static String show(Row row, String column) {
        return Cells.forDisplay(column, row.cells().get(column));
    }

    private void writeLine(UnaryOperator<String> cell) throws IOException {
        var line = new StringJoiner("  ");
        for (int index = 0; index < widths.length; index++) {
            String text = cell.apply(columns.get(index));
            line.add(
                    textual[index]
                            ? Strings.padEnd(text, widths[index], ' ')
                            : Strings.padStart(text, widths[index], ' '));
        }
        out.write(line.toString().stripTrailing() + "\n");
    }
}
