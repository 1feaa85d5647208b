package org.indel.io.internal.text;

import static org.indel.channel.internal.BadInputException.checkInput;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.indel.channel.internal.BadInputException;

/** The header line of a table, which tells how its rows are split. */
final class Header {
    private static final String SEPARATORS = "\t;,| ";
    private static final CharMatcher QUOTE = CharMatcher.is('"');
    private static final Splitter AT_SPACES =
            Splitter.on(TextInput.BLANK).omitEmptyStrings().trimResults(QUOTE);

    private final String line;
    private final char separator;
    private final List<String> names;

    private Header(String line, char separator, List<String> names) {
        this.line = line;
        this.separator = separator;
        this.names = names;
    }

    /** The header that this line is, if some separator makes a key column one of its cells. */
    static Optional<Header> of(String line, KeyColumns keyColumns) {
        for (int index = 0; index < SEPARATORS.length() && !hasOpenQuote(line); index++) {
            char separator = SEPARATORS.charAt(index);
            if (separator != '\t' && line.indexOf(separator) < 0) {
                continue;
            }
            List<String> names = split(line, separator);
            if (keyColumns.hasAny(names)) {
                return Optional.of(new Header(line, separator, names));
            }
        }
        return Optional.empty();
    }

    /** The header that this line is taken to be. A row with one cell more starts with a label, as R and pandas print it. */
    static Header over(String line, String row) {
        char separator = (char) SEPARATORS
                .chars()
                .filter(candidate -> line.indexOf(candidate) >= 0)
                .findFirst()
                .orElse(' ');
        var names = new ArrayList<>(split(line, separator));
        if (split(row, separator).size() == names.size() + 1) {
            names.add(0, "");
        }
        return new Header(line, separator, names);
    }

    /** A lone column, as R or pandas prints it, has a row's number before each word. */
    Header withRowLabels(String firstRow) {
        return names.size() == 1 && firstRow.strip().matches("\"?[01]\"?\\s+\"?\\w{2,}\"?")
                ? over(line, firstRow)
                : this;
    }

    List<String> names() {
        return names;
    }

    /** Whether a line has a word under a key column, and so is a row, whatever its other cells say. */
    boolean isFollowedBy(String row, KeyColumns keyColumns) {
        List<String> cells = split(row, separator);
        return IntStream.range(0, Math.min(cells.size(), names.size()))
                .anyMatch(column -> keyColumns.has(names.get(column)) && Values.looksLikeWord(cells.get(column)));
    }

    static boolean hasOpenQuote(String text) {
        return QUOTE.countIn(text) % 2 == 1;
    }

    /** Files that were joined end to end hold their header again. */
    boolean isRepeatedBy(String text) {
        return TextInput.BLANK.trimFrom(text).equals(TextInput.BLANK.trimFrom(line));
    }

    /** A row's cells by column. Those that a short row lacks are empty. */
    Map<String, String> cells(String row) {
        List<String> cells =
                names.size() == 1 ? List.of(QUOTE.trimFrom(TextInput.BLANK.trimFrom(row))) : split(row, separator);
        if (separator == ' ' && cells.size() > names.size() && names.size() > 1) {
            // An aligned table's last cell may hold spaces.
            cells = AT_SPACES.limit(names.size()).splitToList(row);
        }
        checkInput(
                cells.stream().skip(names.size()).allMatch(String::isEmpty),
                "this row has %s cells, and the header has %s",
                cells.size(),
                names.size());
        var byName = new LinkedHashMap<String, String>();
        for (int column = 0; column < names.size(); column++) {
            String cell = column < cells.size() ? cells.get(column) : "";
            if (!names.get(column).isEmpty() || !cell.isEmpty()) {
                String name = names.get(column).isEmpty() ? "column_" + (column + 1) : names.get(column);
                checkInput(
                        byName.put(name, cell) == null,
                        "the header has the column %s twice",
                        BadInputException.quote(name));
            }
        }
        return byName;
    }

    private static List<String> split(String text, char separator) {
        if (separator == ' ') {
            return AT_SPACES.splitToList(text);
        }
        if (text.indexOf('"') < 0) {
            return Splitter.on(separator).trimResults(TextInput.BLANK).splitToList(text);
        }
        try (var csv = CsvReader.builder()
                .fieldSeparator(separator)
                .trimWhitespacesAroundQuotes(true)
                .ofCsvRecord(text)) {
            return csv.iterator().next().getFields().stream()
                    .map(TextInput.BLANK::trimFrom)
                    .toList();
        } catch (CsvParseException | IOException notSplitThisWay) {
            return List.of(text);
        }
    }
}
