package org.indel.analysis.results;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.indel.analysis.rates.Estimate;
import org.indel.channel.internal.BadInputException;
import org.indel.io.internal.table.Cells;
import org.jspecify.annotations.Nullable;

/** An immutable row of a table: cells by the names of their columns, in order. */
public final class Row {
    private final Map<String, @Nullable Object> cells;

    private Row(Map<String, @Nullable Object> cells) {
        this.cells = Collections.unmodifiableMap(new LinkedHashMap<>(cells));
    }

    public static Builder builder() {
        return new Builder();
    }

    public Builder toBuilder() {
        return builder().putAll(this);
    }

    /** Each cell is a {@code Long}, a {@code Double}, a {@code Boolean}, a {@code String}, or null where it is empty. */
    public Map<String, @Nullable Object> cells() {
        return cells;
    }

    /** Whether the row has this column, and a value in it. */
    public boolean has(Column column) {
        return cells.get(column.label()) != null;
    }

    public double number(Column column) {
        return numeric(column).doubleValue();
    }

    public long whole(Column column) {
        return numeric(column).longValue();
    }

    /** The cell as a CSV file holds it, in full precision; empty if there is none. */
    public String text(Column column) {
        return Cells.exact(cells.get(column.label()));
    }

    private Number numeric(Column column) {
        if (cells.get(column.label()) instanceof Number number) {
            return number;
        }
        throw new BadInputException("a row has no number in the column " + column.label());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Row row && cells.equals(row.cells);
    }

    @Override
    public int hashCode() {
        return cells.hashCode();
    }

    @Override
    public String toString() {
        return cells.toString();
    }

    /** Collects cells. A column that is put again keeps its place. */
    public static final class Builder {
        private final Map<String, @Nullable Object> cells = new LinkedHashMap<>();

        private Builder() {}

        public Builder put(Column column, @Nullable Object value) {
            return put(column.label(), value);
        }

        /**
         * Puts a number, a flag, nothing, or anything else as its text. An optional value is put as what it holds. An {@link
         * Estimate} fills two cells: its standard error, if it has one, goes to the column with {@code _se} after this one's name.
         */
        public Builder put(String column, @Nullable Object value) {
            if (value instanceof Optional<?> optional) {
                put(column, optional.orElse(null));
            } else if (value instanceof OptionalInt optional) {
                put(column, optional.isPresent() ? optional.getAsInt() : null);
            } else if (value instanceof Estimate estimate) {
                cells.put(column, estimate.value());
                cells.put(column + "_se", Double.isFinite(estimate.standardError()) ? estimate.standardError() : null);
            } else if (value instanceof Integer whole) {
                cells.put(column, whole.longValue());
            } else if (value == null || value instanceof Long || value instanceof Double || value instanceof Boolean) {
                cells.put(column, value);
            } else {
                cells.put(column, value.toString());
            }
            return this;
        }

        public Builder putAll(Row row) {
            cells.putAll(row.cells);
            return this;
        }

        public Row build() {
            return new Row(cells);
        }
    }
}
