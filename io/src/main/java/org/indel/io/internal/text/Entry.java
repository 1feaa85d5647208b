package org.indel.io.internal.text;

import java.util.Map;
import java.util.function.Function;
import org.indel.channel.internal.BadInputException;
import org.jspecify.annotations.Nullable;

/**
 * One item of a file: a plain line, or a row of a table.
 *
 * @param text the line without its comment; empty for a row
 * @param cells a row's cells by column; empty for a plain line
 * @param group the key that the item's list has in a JSON object; else empty
 * @param name that of a FASTA or FASTQ record, or the one beside a word on its line; else empty
 * @param record the whole FASTA or FASTQ record; else null
 */
public record Entry(
        String text,
        Map<String, String> cells,
        String group,
        String name,
        @Nullable SequenceRecord record) {
    public Entry(String text, Map<String, String> cells, String group, String name) {
        this(text, cells, group, name, null);
    }

    static Entry ofText(String text) {
        return new Entry(text, Map.of(), "", "");
    }

    static Entry ofRow(Map<String, String> cells) {
        return new Entry("", cells, "", "");
    }

    /** The plain line, or the row's cell in the first of these columns that it has. */
    public String value(String... columns) {
        if (cells.isEmpty()) {
            return text;
        }
        for (String column : columns) {
            for (var cell : cells.entrySet()) {
                if (cell.getKey().equalsIgnoreCase(column)) {
                    return cell.getValue();
                }
            }
        }
        throw new BadInputException("this row has no column '" + columns[0] + "'");
    }

    /** The row's cell in a column, parsed. An error names the column. */
    public <T> T value(String column, Function<String, T> parser) {
        String cell = value(column);
        try {
            return parser.apply(cell);
        } catch (BadInputException e) {
            throw new BadInputException("in the column " + column + ", " + e.getMessage());
        }
    }

    public boolean has(String column) {
        return cells.keySet().stream().anyMatch(column::equalsIgnoreCase);
    }
}
