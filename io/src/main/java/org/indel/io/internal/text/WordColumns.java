package org.indel.io.internal.text;

import static org.indel.channel.internal.BadInputException.checkInput;

import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.indel.channel.internal.BadInputException;

/** A table of words whose header names no column that we know: one of its columns holds the words, or each holds a letter. */
final class WordColumns {
    private static final Pattern R_COLUMN = Pattern.compile("\\[,(\\d+)]");
    private static final Pattern NUMBERED = Pattern.compile("(\\D*)(\\d{1,9})");
    // A mistyped first word must not pass for a name, so a name has a letter that DNA has not, among its first three.
    private static final Pattern NAME =
            Pattern.compile("(?i)(?![01])(.{0,2}[\\p{L}&&[^ACGTUN]].*|.{0,6}[\\p{L}&&[^ACGTUN]].{0,3})");
    private static final ImmutableSet<String> LABELS = ImmutableSet.of("", "id", "index", "message", "name");

    final Header header;
    private final List<String> columns;

    private WordColumns(Header header, List<String> columns) {
        this.header = header;
        this.columns = columns;
    }

    /** Whether a first line could be such a header, so that it is worth reading on to find out. */
    static boolean mayStartWith(String line) {
        List<String> names = names(line);
        return areNumbered(names)
                ? !names.stream().allMatch(Values::isLetter) || line.matches("(?s)([,;\t]|\"\"| {2}).*")
                : names.stream()
                        .allMatch(name -> !Values.looksLikeWord(name)
                                && (NAME.matcher(name).matches() || name.length() < 3));
    }

    private static List<String> names(String line) {
        return Values.fields(R_COLUMN.matcher(line).replaceAll("V$1"));
    }

    /** As in {@code 0 1 2} or {@code V1 V2 V3}. */
    private static boolean areNumbered(List<String> names) {
        Matcher first = NUMBERED.matcher(Iterables.getFirst(names, ""));
        return first.matches()
                && Integer.parseInt(first.group(2)) <= 1
                && IntStream.range(0, names.size())
                        .allMatch(index ->
                                names.get(index).equals(first.group(1) + (Integer.parseInt(first.group(2)) + index)));
    }

    /** The table under this line, if the first rows show where its words are. */
    static Optional<WordColumns> of(String line, List<String> rows) {
        if (rows.isEmpty()) {
            return Optional.empty();
        }
        List<String> names = names(line);
        List<String> firstRow = Values.fields(rows.get(0));
        // A header of bits, such as ",0,1", needs a first row that starts, unindented, with the number 0.
        if (names.stream().allMatch(Values::isLetter)
                && (firstRow.size() != names.size() + 1 || !rows.get(0).matches("\"?0\\W.*"))) {
            return Optional.empty();
        }
        Header header = Header.over(R_COLUMN.matcher(line).replaceAll("V$1"), rows.get(0));
        List<Map<String, String>> cells;
        try {
            cells = rows.stream().map(header::cells).toList();
        } catch (BadInputException notATable) {
            return Optional.empty();
        }
        List<String> named = header.names().stream()
                .filter(name -> !LABELS.contains(name.toLowerCase(Locale.ROOT)))
                .toList();
        if (areNumbered(named)
                && named.size() > 1
                && Values.isLetter(cells.get(0).getOrDefault(named.get(0), ""))) {
            return Optional.of(new WordColumns(header, named));
        }
        List<String> ofWords = named.stream()
                .filter(name -> holdsWords(Lists.transform(cells, row -> row.getOrDefault(name, ""))))
                .toList();
        List<String> ofLongWords = ofWords.stream()
                .filter(name -> !cells.stream().allMatch(row -> Values.isLetter(row.getOrDefault(name, ""))))
                .toList();
        if (ofLongWords.size() > 1) {
            throw BarcodeColumns.several(String.join(", ", ofLongWords));
        }
        List<String> columns = ofLongWords.isEmpty() && ofWords.size() == named.size() ? ofWords : ofLongWords;
        return columns.isEmpty() ? Optional.empty() : Optional.of(new WordColumns(header, columns));
    }

    private static boolean holdsWords(List<String> column) {
        return column.stream().anyMatch(Values::looksLikeWord)
                && column.stream().allMatch(cell -> cell.equals("-") || Values.looksLikeWord(cell));
    }

    String describe() {
        return "this line was taken for a header, with "
                + (columns.size() == 1
                        ? "the words in the column " + BadInputException.quote(columns.get(0))
                        : "a column for each of " + columns.size() + " letters");
    }

    /** A row, with its word also in a column that readers know. */
    Entry withWord(Entry row) {
        var cells = new LinkedHashMap<>(row.cells());
        List<String> parts =
                columns.stream().map(column -> cells.getOrDefault(column, "")).toList();
        checkInput(!R_COLUMN.matcher(String.join(" ", cells.values())).find(), PlainWords.IN_BLOCKS);
        checkInput(!parts.contains(""), "this row has an empty cell where a word or a letter should be");
        cells.put(NamedWord.ANY_COLUMN, String.join(" ", parts));
        return Entry.ofRow(cells);
    }
}
