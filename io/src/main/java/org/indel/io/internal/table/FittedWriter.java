package org.indel.io.internal.table;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Lists;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.indel.io.internal.output.Unchecked;
import org.jspecify.annotations.Nullable;

/**
 * An aligned table that fits a terminal. It drops the columns that say nothing. If it is still too wide, the settings that all
 * rows share move above it, and then details are left out, from the right.
 *
 * <p>Rows arrive over time. Where a later one does not suit those choices, the table starts again under a new header.
 */
final class FittedWriter implements RowWriter {
    private final List<Field> columns;
    private final Terminal out;
    private final Map<Field, Summary> summaries = new HashMap<>();
    private @Nullable Layout layout;
    private @Nullable AlignedWriter table;

    private record Layout(List<String> settings, List<Field> columns, List<Field> leftOut) {}

    /** What the rows so far, and those that were announced, hold in one column. */
    private static final class Summary {
        private Map<String, @Nullable Object> widest = Map.of();
        private String text = "";
        private int rows;
        private boolean varies;
        private boolean saysSomething;
    }

    FittedWriter(List<Field> columns, Terminal out) {
        this.columns = columns;
        this.out = out;
        columns.forEach(column -> summaries.put(column, new Summary()));
    }

    @Override
    public void makeRoomFor(List<Map<String, @Nullable Object>> rows) {
        for (Field column : columns) {
            Summary summary = summary(column);
            for (var row : rows) {
                if (row.containsKey(column.label()) || column.whenAbsent() != null) {
                    String text = AlignedWriter.show(row, column);
                    summary.varies |= summary.rows++ > 0 && !text.equals(summary.text);
                    summary.saysSomething |= !column.saysNothing().test(row);
                    if (text.length() >= summary.text.length()) {
                        summary.widest = row;
                        summary.text = text;
                    }
                }
            }
        }
    }

    @Override
    public void write(List<Map<String, @Nullable Object>> rows) {
        makeRoomFor(rows);
        if (layout == null && rows.isEmpty()) {
            summaries.values().forEach(summary -> summary.saysSomething = true);
        }
        Layout best = choose();
        if (table == null || !(best.equals(layout) || rows.isEmpty())) {
            start(best);
        }
        requireNonNull(table).write(rows);
    }

    private Layout choose() {
        var kept = new ArrayList<>(
                columns.stream().filter(column -> summary(column).saysSomething).toList());
        var settings = new ArrayList<String>();
        if (aligned(kept).width() > out.width()) {
            // In a sweep, a setting counts as constant only once two rows agree on it.
            int enough =
                    columns.stream().anyMatch(column -> column.role() == Field.Role.SETTING && summary(column).varies)
                            ? 2
                            : 1;
            List<Field> constant = kept.stream()
                    .filter(column -> column.role() == Field.Role.SETTING
                            && !summary(column).varies
                            && summary(column).rows >= enough)
                    .toList();
            constant.forEach(column -> settings.add(column.label() + " = " + summary(column).text));
            kept.removeAll(constant);
        }
        var leftOut = new ArrayList<Field>();
        for (int index = kept.size() - 1; index >= 0 && aligned(kept).width() > out.width(); index--) {
            if (kept.get(index).role() == Field.Role.DETAIL) {
                leftOut.add(0, kept.remove(index));
            }
        }
        return new Layout(settings, kept, leftOut);
    }

    private void start(Layout chosen) {
        Unchecked.run(() -> {
            out.write(layout == null ? "" : "\n");
            writeList("", chosen.settings);
            writeList("only with --format csv: ", Lists.transform(chosen.leftOut, Field::label));
        });
        layout = chosen;
        table = aligned(chosen.columns);
    }

    private void writeList(String start, List<String> items) throws IOException {
        String line = start;
        for (int index = 0; index < items.size(); index++) {
            String item = items.get(index) + (index == items.size() - 1 ? "" : ",");
            if (index > 0 && line.length() + 1 + item.length() > out.width()) {
                out.write(line + "\n");
                line = item;
            } else {
                line += index == 0 ? item : " " + item;
            }
        }
        out.write(items.isEmpty() ? "" : line + "\n");
    }

    private AlignedWriter aligned(List<Field> chosen) {
        var writer = new AlignedWriter(List.copyOf(chosen), out.width(), out);
        writer.makeRoomFor(chosen.stream().map(column -> summary(column).widest).toList());
        return writer;
    }

    private Summary summary(Field column) {
        return requireNonNull(summaries.get(column));
    }
}
