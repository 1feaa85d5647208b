package org.indel.io.internal.text;

import com.google.common.collect.ImmutableList;
import java.util.List;
import java.util.regex.Pattern;
import org.indel.channel.Word;

/** A word of a file, with the name that the file gives it, which is empty if there is none. */
public record NamedWord(String name, Word word) {
    /** The column that a word is put in where its file gives it none that we know. */
    static final String ANY_COLUMN = "sequence";

    /** What a column of sequences is called, besides what the command itself calls it. */
    private static final ImmutableList<String> SEQUENCE_COLUMNS =
            ImmutableList.of(ANY_COLUMN, "seq", "barcode", "oligo");

    static final ImmutableList<String> NAME_COLUMNS = ImmutableList.of(
            "read", "name", "id", "barcode_id", "barcode_name", "read_id", "read_name", "sample", "label", "barcode");
    private static final Pattern LIKE_A_NAME_COLUMN = Pattern.compile("(?i)name|sample|label|id$");

    /** These columns, and the usual names for a column of sequences. */
    public static ImmutableList<String> columns(String... own) {
        return ImmutableList.<String>builder().add(own).addAll(SEQUENCE_COLUMNS).build();
    }

    static boolean suggestsNames(String label) {
        return LIKE_A_NAME_COLUMN.matcher(label).find();
    }

    private static boolean isDna(String field) {
        return field.length() > 1 && Values.looksLikeDna(field);
    }

    /** As {@link #of}, for a codeword, whose name may stand in any column with a label such as {@code sample_id}. */
    public static NamedWord ofCodeword(Entry entry, List<String> columns) {
        NamedWord named = of(entry, columns);
        return named.name.isEmpty()
                ? entry.cells().entrySet().stream()
                        .filter(cell -> suggestsNames(cell.getKey()) && !Values.holdsLongWord(cell.getValue()))
                        .findFirst()
                        .map(cell -> new NamedWord(cell.getValue(), named.word))
                        .orElse(named)
                : named;
    }

    /** The word of a record, of a row in the first of these columns that it has, or of a line that may have a name beside it. */
    public static NamedWord of(Entry entry, List<String> columns) {
        if (entry.cells().isEmpty()) {
            List<String> fields = entry.name().isEmpty() ? Values.fields(entry.text()) : List.of();
            if (fields.size() == 2 && isDna(fields.get(0)) != isDna(fields.get(1))) {
                int word = isDna(fields.get(0)) ? 0 : 1;
                return new NamedWord(fields.get(1 - word), Values.word(fields.get(word)));
            }
            return new NamedWord(entry.name(), Values.word(entry.text()));
        }
        String column = columns.stream().filter(entry::has).findFirst().orElse(columns.get(0));
        String name = NAME_COLUMNS.stream()
                .filter(other -> !other.equals(column) && entry.has(other))
                .findFirst()
                .map(entry::value)
                .orElse("");
        return new NamedWord(name, Values.word(entry.value(column)));
    }
}
