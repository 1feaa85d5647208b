package org.indel.io.internal.text;

import static java.util.Comparator.comparingLong;

import com.google.common.collect.LinkedHashMultiset;
import com.google.common.collect.Multiset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Where a table of barcodes lies among the first lines of a file, and how its rows are split. The rows are the lines that hold
 * barcodes, and the header, if there is one, stands above them. Indices count lines from 0.
 */
final class TableLayout {
    private static final Pattern SECTION = Pattern.compile("\\s*\"?\\[\\p{L}[^]]*]\"?[,;\\s]*");
    private static final Pattern R_LABEL = Pattern.compile("\\s*\\[+\\d+,?]");
    private static final Pattern COMMENT_AFTER_A_BARCODE = Pattern.compile("(?i)([ACGTUN]{4})(?: +#|([^#]*)\\s#\\s).*");
    private static final Pattern LAST_BLANKS = Pattern.compile("(?<! ) ++(?=\\S+$)");

    private record Place(int column, int length) {}

    private final List<String> lines;
    private final int sectionStart;
    private final int sectionEnd;
    private char separator;
    // Whether spaces stand both within the names and before the barcodes, so that only the last ones separate.
    private boolean splitsAtLastBlanks;
    private int headerIndex = -1;
    private int firstRow;
    private List<String> labels = List.of();
    private List<List<String>> rowCells = List.of();

    private TableLayout(List<String> lines, int sectionStart) {
        this.lines = lines;
        this.sectionStart = sectionStart;
        this.sectionEnd = IntStream.range(sectionStart, lines.size())
                .filter(index -> isSection(lines.get(index)))
                .findFirst()
                .orElse(lines.size());
        this.separator = (char) Collections.max(
                        Header.SEPARATORS.chars().boxed().toList(),
                        comparingLong(
                                candidate -> rowsSplitBy((char) (int) candidate).count()))
                .intValue();
    }

    /** The layout, unless the lines are a plain list, or hold no barcodes in any one column. */
    static Optional<TableLayout> find(List<String> lines, @Nullable String wanted) {
        if (lines.stream().allMatch(line -> line.startsWith("#") || Values.looksLikeWord(line))
                || lines.stream().anyMatch(line -> R_LABEL.matcher(line).lookingAt())) {
            return Optional.empty();
        }
        return IntStream.range(0, lines.size())
                .filter(index -> index == 0 || isSection(lines.get(index - 1)))
                .mapToObj(index -> new TableLayout(lines, index))
                .max(comparingLong(TableLayout::promise))
                .filter(layout -> layout.promise() > 0 && layout.locate(wanted));
    }

    /** Whether a line starts a section of a sample sheet, as {@code [Data]} does. */
    static boolean isSection(String line) {
        return SECTION.matcher(line).matches();
    }

    /** The number of barcodes in the section. A sheet's settings may list more adapters than its data has samples. */
    private long promise() {
        boolean data = sectionStart > 0
                && lines.get(sectionStart - 1).toLowerCase(Locale.ROOT).contains("data");
        return rowsSplitBy(separator).count() * (data ? lines.size() : 1);
    }

    private IntStream rowsSplitBy(char candidate) {
        return IntStream.range(sectionStart, sectionEnd)
                .filter(index -> !isComment(index)
                        && Header.split(withoutComment(lines.get(index)), candidate).stream()
                                .anyMatch(BarcodeTable::isBarcode));
    }

    /** Finds the first row and the header, and says whether they make a table. */
    private boolean locate(@Nullable String wanted) {
        int[] rows = rowsSplitBy(separator).toArray();
        firstRow = rows[0];
        if (separator == ' ' && hasNamesWithSpaces(rows)) {
            splitsAtLastBlanks = true;
            separator = '\t';
        }
        // The table's barcodes are those of the commonest column and length. A title may hold an adapter.
        Multiset<Place> places = LinkedHashMultiset.create();
        IntStream.of(rows).forEach(row -> places.addAll(places(row)));
        if (places.isEmpty()) {
            return false;
        }
        Place place = Collections.max(places.elementSet(), comparingLong(places::count));
        firstRow = IntStream.of(rows)
                .filter(row -> places(row).contains(place))
                .findFirst()
                .orElseThrow();
        for (int index : linesAbove()
                .takeWhile(line -> isComment(line) || isLikeARow(line, place))
                .toArray()) {
            firstRow = isComment(index) ? firstRow : index;
        }
        headerIndex = findHeader(place.column, wanted);
        labels = hasHeader() ? labelsAt(headerIndex) : List.of();
        firstRow = hasHeader() ? headerIndex + 1 : firstRow;
        rowCells = IntStream.range(firstRow, sectionEnd)
                .filter(index -> !isComment(index) && !isDecoration(index) && !isBlank(index))
                .mapToObj(this::cellsAt)
                .toList();
        if (!hasHeader()) {
            int width = rowCells.stream().mapToInt(List::size).max().orElse(1);
            // Between spaces, all that follows a leading barcode is its name.
            boolean nameFollows = separator == ' ' && place.column == 0 && places.size() < 2 * rows.length;
            labels = Collections.nCopies(nameFollows ? Math.min(2, width) : width, "");
        }
        if (labels.size() == 1) {
            return rowCells.stream()
                    .anyMatch(row -> BarcodeTable.isBarcode(row.get(0)) && !Values.BASE.matchesAllOf(row.get(0)));
        }
        return hasHeader()
                || ((rowCells.size() > 1 || (separator != ' ' && !splitsAtLastBlanks))
                        && IntStream.of(rows)
                                .filter(row -> row >= firstRow)
                                .allMatch(row -> BarcodeTable.isBarcode(cell(row, place.column))));
    }

    /** Whether each row ends in its only barcode, and no header has a label for each of the words before that. */
    private boolean hasNamesWithSpaces(int[] rows) {
        int width = cellsAt(firstRow).size();
        boolean regular = IntStream.of(rows).allMatch(row -> cellsAt(row).size() == width)
                && linesAbove().limit(1).anyMatch(line -> labelsAt(line).size() == width);
        return !regular
                && IntStream.of(rows)
                        .allMatch(row ->
                                BarcodeTable.isBarcode(cell(row, cellsAt(row).size() - 1)))
                && 2 * IntStream.of(rows).filter(row -> places(row).size() == 1).count() > rows.length;
    }

    private List<Place> places(int row) {
        List<String> cells = cellsAt(row);
        return IntStream.range(0, cells.size())
                .filter(column -> BarcodeTable.isBarcode(cells.get(column)))
                .mapToObj(column -> new Place(column, cells.get(column).length()))
                .toList();
    }

    /** A first barcode that is mistyped, or of another length, must not pass for a header. */
    private boolean isLikeARow(int index, Place place) {
        String cell = cell(index, place.column);
        return BarcodeTable.isBarcode(cell)
                || (cell.length() > 4 && 4 * Values.BASE.countIn(cell) >= 3 * Math.max(place.length, cell.length()));
    }

    /** The nearest line that labels the column as one of barcodes, or else the nearest that labels it at all; or -1. */
    private int findHeader(int column, @Nullable String wanted) {
        int width = cellsAt(firstRow).size();
        // QIIME starts its header with #.
        int[] candidates = linesAbove()
                .filter(line -> column < labelsAt(line).size()
                        && !labelsAt(line).get(column).isEmpty()
                        && (!isComment(line) || labelsAt(line).size() == width))
                .toArray();
        return IntStream.concat(
                        IntStream.of(candidates)
                                .filter(line ->
                                        labelsAt(line).stream().anyMatch(label -> label.equalsIgnoreCase(wanted))
                                                || BarcodeColumns.LIKE_A_BARCODE_COLUMN
                                                        .matcher(labelsAt(line).get(column))
                                                        .find()),
                        IntStream.of(candidates).filter(line -> !isComment(line) && !isDecoration(line)))
                .findFirst()
                .orElse(-1);
    }

    /** The lines above the first row that are not blank, from the nearest. */
    private IntStream linesAbove() {
        return IntStream.iterate(firstRow - 1, index -> index >= sectionStart, index -> index - 1)
                .filter(index -> !isBlank(index));
    }

    /** The cells of a line, as a header. R and pandas give no label to their column of row numbers. */
    private List<String> labelsAt(int index) {
        var labels = new ArrayList<>(cells(lines.get(index).replaceFirst("^[#%] +", "")));
        if (labels.size() + 1 == cellsAt(firstRow).size() && cell(firstRow, 0).matches("[01]")) {
            labels.add(0, "");
        }
        return labels;
    }

    private boolean isComment(int index) {
        return DataLines.isComment(lines.get(index).stripLeading());
    }

    private boolean isBlank(int index) {
        return DataLines.FILLER.matchesAllOf(lines.get(index));
    }

    private boolean isDecoration(int index) {
        return PlainWords.isDecoration(lines.get(index).strip());
    }

    private String cell(int index, int column) {
        List<String> cells = cellsAt(index);
        return column < cells.size() ? cells.get(column) : "";
    }

    private List<String> cellsAt(int index) {
        return cells(lines.get(index));
    }

    List<String> cells(String line) {
        return Header.split(prepare(line), separator);
    }

    /** A row, ready to be split. Only a list without a header has comments at the ends of its lines. */
    String prepare(String line) {
        String row = hasHeader() ? line : withoutComment(line);
        return splitsAtLastBlanks
                ? LAST_BLANKS
                        .matcher(TextInput.BLANK.trimFrom(row).replace('\t', ' '))
                        .replaceFirst("\t")
                : row;
    }

    private static String withoutComment(String line) {
        return line.indexOf('#') < 0
                ? line
                : COMMENT_AFTER_A_BARCODE.matcher(line).replaceFirst("$1$2");
    }

    boolean hasHeader() {
        return headerIndex >= 0;
    }

    /** The number of the header's line, or else of the first row's. */
    int firstLine() {
        return hasHeader() ? headerIndex + 1 : firstRow + 1;
    }

    /** The number of the first line that may be a row. */
    int firstRowLine() {
        return firstRow + 1;
    }

    List<List<String>> rows() {
        return rowCells;
    }

    List<String> labels() {
        return labels;
    }

    /** The header, with other labels. */
    Header header(List<String> names) {
        return new Header(hasHeader() ? lines.get(headerIndex) : "", separator, names);
    }
}
