package org.indel.io.internal.table;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a reader or a writer needs to know of a column.
 *
 * @param shown whether an aligned table, which is for a person, has the column
 * @param whenAbsent the cell of a row that lacks the column
 */
public record Field(
        String label,
        CellType type,
        boolean shown,
        @Nullable Object whenAbsent) {
    /** This column's cell in a row. */
    public @Nullable Object in(Map<String, @Nullable Object> row) {
        Object cell = row.get(label);
        return cell == null ? whenAbsent : cell;
    }
}
