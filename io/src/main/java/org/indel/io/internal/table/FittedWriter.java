package org.indel.io.internal.table;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Strings;
import com.google.common.collect.Lists;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.indel.io.internal.output.Unchecked;
import org.jspecify.annotations.Nullable;

/**
 * An aligned table that fits a terminal. It drops the columns that say nothing. If it is still too wide, the settings that all
 * rows share move above it, and then details are left out, from the right. If even that is too wide, each row
 * is written downwards, with a line for each cell.
 *
 * <p>Rows arrive over time. Where a later one does not suit those choices, the table starts again under a new header.
 */
final class FittedWriter implements RowWriter {
    private final List<Field> columns;
    private final Terminal out;
    private final Map<Field, Summary> summaries = new HashMap<>();
    private @Nullable Layout layout;
    private @Nullable AlignedWriter table;

    private record Layout(List<Field> settings, List<Field> columns, List<Field> leftOut, boolean downwards) {}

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
        if (layout == null || !(rows.isEmpty() || stillServes(layout, best))) {
            start(best);
        }
        if (requireNonNull(layout).downwards) {
            Unchecked.run(() -> writeDownwards(rows));
        } else {
            requireNonNull(table).write(rows);
        }
    }

    /** Whether the layout in use still fits, and shows all that the best one must show. */
    private boolean stillServes(Layout used, Layout best) {
        return (used.downwards ? best.downwards : aligned(used.columns).width() <= out.width())
                && best.settings.containsAll(used.settings)
                && Stream.concat(best.settings.stream(), best.columns.stream())
                        .allMatch(field -> field.role() == Field.Role.DETAIL
                                || used.columns.contains(field)
                                || used.settings.contains(field));
    }

    private void writeDownwards(List<Map<String, @Nullable Object>> rows) throws IOException {
        List<Field> shown = requireNonNull(layout).columns;
        int indent =
                shown.stream().mapToInt(column -> column.label().length()).max().orElse(0) + 2;
        for (var row : rows) {
            out.write("\n");
            for (Field column : shown) {
                String cell = AlignedWriter.show(row, column);
                out.write(cell.isEmpty() ? "" : Strings.padEnd(column.label(), indent, ' ') + cell + "\n");
            }
        }
        out.flush();
    }

    /** A sweep announces most of what it varies, but not the γ that it finds for each channel. That needs two rows that agree. */
    private boolean isConstant(Field column) {
        boolean isSweep =
                columns.stream().anyMatch(other -> other.role() == Field.Role.SETTING && summary(other).varies);
        return !summary(column).varies
                && summary(column).rows >= (isSweep && column.type() == CellType.FINE_PARAMETER ? 2 : 1);
    }

    private Layout choose() {
        var kept = new ArrayList<>(
                columns.stream().filter(column -> summary(column).saysSomething).toList());
        var settings = new ArrayList<Field>();
        if (aligned(kept).width() > out.width()) {
            List<Field> constant = kept.stream()
                    .filter(column -> column.role() == Field.Role.SETTING && isConstant(column))
                    .toList();
            settings.addAll(constant);
            kept.removeAll(constant);
        }
        List<Field> withDetails = List.copyOf(kept);
        var leftOut = new ArrayList<Field>();
        for (int index = kept.size() - 1; index >= 0 && aligned(kept).width() > out.width(); index--) {
            if (kept.get(index).role() == Field.Role.DETAIL) {
                leftOut.add(0, kept.remove(index));
            }
        }
        return aligned(kept).width() > out.width()
                ? new Layout(settings, withDetails, List.of(), true)
                : new Layout(settings, kept, leftOut, false);
    }

    private void start(Layout chosen) {
        Unchecked.run(() -> {
            out.write(layout == null ? "" : "\n");
            writeList("", Lists.transform(chosen.settings, column -> column.label() + " = " + summary(column).text));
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
        var writer = new AlignedWriter(List.copyOf(chosen), out);
        writer.makeRoomFor(chosen.stream().map(column -> summary(column).widest).toList());
        return writer;
    }

    private Summary summary(Field column) {
        return requireNonNull(summaries.get(column));
    }
}
