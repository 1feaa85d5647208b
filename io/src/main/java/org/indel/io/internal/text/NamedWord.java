package org.indel.io.internal.text;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Streams;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.indel.channel.Word;

/** A word of a file, with the name that the file gives it, which is empty if there is none. */
public record NamedWord(String name, Word word) {
    /** The column that a word is put in where its file gives it none that we know. */
    static final String ANY_COLUMN = "sequence";

    /** What a column of sequences is called, besides what the command itself calls it. */
    private static final ImmutableList<String> SEQUENCE_COLUMNS =
            ImmutableList.of(ANY_COLUMN, "seq", "barcode", "oligo");

    private static final ImmutableList<String> NAME_COLUMNS =
            ImmutableList.of("name", "id", "barcode_id", "barcode_name", "read_id", "read_name", "sample", "label");
    private static final Pattern DNA = Pattern.compile("(?i)[ACGTUN]{2,}");

    /** These columns, and the usual names for a column of sequences. */
    public static ImmutableList<String> columns(String... own) {
        return ImmutableList.<String>builder().add(own).addAll(SEQUENCE_COLUMNS).build();
    }

    /** The word of a record, of a row in the first of these columns that it has, or of a line that may have a name beside it. */
    public static NamedWord of(Entry entry, List<String> columns) {
        if (entry.cells().isEmpty()) {
            List<String> fields = entry.name().isEmpty() ? Values.fields(entry.text()) : List.of();
            if (fields.size() == 2
                    && DNA.matcher(fields.get(0)).matches()
                            != DNA.matcher(fields.get(1)).matches()) {
                int word = DNA.matcher(fields.get(0)).matches() ? 0 : 1;
                return new NamedWord(fields.get(1 - word), Values.word(fields.get(word)));
            }
            return new NamedWord(entry.name(), Values.word(entry.text()));
        }
        String column = columns.stream().filter(entry::has).findFirst().orElse(columns.get(0));
        String name = Streams.concat(Stream.of("read"), NAME_COLUMNS.stream(), Stream.of("barcode"))
                .filter(other -> !other.equals(column) && entry.has(other))
                .findFirst()
                .map(entry::value)
                .orElse("");
        return new NamedWord(name, Values.word(entry.value(column)));
    }
}
