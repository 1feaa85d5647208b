package org.indel.io.internal.table;

import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * What a reader or a writer needs to know of a column.
 *
 * @param saysNothing whether a row's cell in this column would tell a person nothing
 * @param whenAbsent the cell of a row that lacks the column
 */
public record Field(
        String label,
        CellType type,
        Role role,
        Predicate<Map<String, @Nullable Object>> saysNothing,
        @Nullable Object whenAbsent) {
    /** How a table for a person treats a column. */
    public enum Role {
        /** What was asked for. Where space is short and it is the same in every row, it stands above the table. */
        SETTING,
        RESULT,
        /** A result that is left out where space is short. */
        DETAIL,
        /** Always left out. */
        HIDDEN
    }

    /** This column's cell in a row. */
    public @Nullable Object in(Map<String, @Nullable Object> row) {
        Object cell = row.get(label);
        return cell == null ? whenAbsent : cell;
    }
}
