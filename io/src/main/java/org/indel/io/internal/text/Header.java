package org.indel.io.internal.text;

import static org.indel.channel.internal.BadInputException.checkInput;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import com.google.common.collect.Lists;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.indel.channel.internal.BadInputException;

/** The header line of a table, which tells how its rows are split. */
final class Header {
    static final String SEPARATORS = "\t;,| ";
    private static final CharMatcher QUOTE = CharMatcher.is('"');
    private static final String QUOTED_TEXT = "\"((?:[^\"]|\"\")*+)";
    private static final Pattern CELL_BETWEEN_SPACES = Pattern.compile(QUOTED_TEXT + "\"(?!\\S)|\\S+");

    private final String line;
    private final char separator;
    private final List<String> names;

    Header(String line, char separator, List<String> names) {
        this.line = line;
        this.separator = separator;
        this.names = names;
    }

    /** The header that this line is, if some separator makes a key column one of its cells. */
    static Optional<Header> of(String line, KeyColumns keyColumns) {
        for (int index = 0; index < SEPARATORS.length(); index++) {
            char separator = SEPARATORS.charAt(index);
            if ((separator != '\t' && line.indexOf(separator) < 0) || hasOpenQuote(line, separator)) {
                continue;
            }
            List<String> names = split(line, separator);
            // A word that is named like a column, as in "seq ACGTAC", is no header.
            if (keyColumns.hasAny(names) && !(names.size() == 2 && Values.holdsLongWord(line))) {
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

    /** Whether a line has a word or a number under a key column, and so is a row, whatever its other cells say. */
    boolean isFollowedBy(String row, KeyColumns keyColumns) {
        List<String> cells = split(row, separator);
        return IntStream.range(0, Math.min(cells.size(), names.size()))
                .filter(column -> keyColumns.has(names.get(column)))
                .mapToObj(cells::get)
                .anyMatch(cell -> Values.looksLikeWord(BarcodeTable.withoutSuffix(cell))
                        || (cells.size() == names.size() && (cell.equals("-") || Values.isDecimal(cell))));
    }

    boolean hasOpenQuote(String row) {
        return hasOpenQuote(row, separator);
    }

    /** A quotation mark opens a cell only at the cell's start. One inside, as in 5" tube, is part of the text. */
    private static boolean hasOpenQuote(String text, char separator) {
        return QUOTE.countIn(text) % 2 == 1
                && Pattern.compile("(?<![^" + separator + "]) *" + QUOTED_TEXT + "(\"?)")
                        .matcher(text)
                        .results()
                        .anyMatch(cell -> cell.group(2).isEmpty());
    }

    /** Files that were joined end to end hold their header again. */
    boolean isRepeatedBy(String text) {
        return TextInput.BLANK.trimFrom(text).equals(TextInput.BLANK.trimFrom(line));
    }

    /** A row's cells by column. Those that a short row lacks are empty. */
    Map<String, String> cells(String row) {
        checkInput(!hasOpenQuote(row), "a quotation mark is never closed");
        List<String> cells =
                names.size() == 1 ? List.of(QUOTE.trimFrom(TextInput.BLANK.trimFrom(row))) : split(row, separator);
        if (separator == ' ' && cells.size() > names.size() && names.size() > 1) {
            // An aligned table's last cell may hold spaces.
            String last = String.join(" ", cells.subList(names.size() - 1, cells.size()));
            cells = new ArrayList<>(cells.subList(0, names.size() - 1));
            cells.add(last);
        } else if (separator != ' ') {
            cells = Lists.transform(cells, Escapes::fromCsv);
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

    /** The cells of a line, without their quotation marks. A space as the separator stands for any stretch of blanks. */
    static List<String> split(String text, char separator) {
        if (separator == ' ') {
            return text.indexOf('"') < 0
                    ? Splitter.on(TextInput.BLANK).omitEmptyStrings().splitToList(text)
                    : CELL_BETWEEN_SPACES
                            .matcher(TextInput.BLANK.trimFrom(text))
                            .results()
                            .map(cell -> cell.group(1) == null
                                    ? cell.group()
                                    : cell.group(1).replace("\"\"", "\""))
                            .toList();
        }
        if (text.indexOf('"') < 0) {
            return Splitter.on(separator).trimResults(TextInput.BLANK).splitToList(text);
        }
        try (var csv = CsvReader.builder()
                .fieldSeparator(separator)
                .trimWhitespacesAroundQuotes(true)
                .ofCsvRecord(text)) {
            // Should the parser see several records, their cells are too many for a row, and so none vanishes.
            return csv.stream()
                    .flatMap(record -> record.getFields().stream())
                    .map(TextInput.BLANK::trimFrom)
                    .toList();
        } catch (CsvParseException | IOException notSplitThisWay) {
            return List.of(text);
        }
    }
}
