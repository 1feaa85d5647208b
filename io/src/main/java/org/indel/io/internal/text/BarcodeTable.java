package org.indel.io.internal.text;

import static org.indel.channel.internal.BadInputException.checkInput;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.indel.channel.internal.BadInputException;
import org.indel.io.internal.text.DataLines.Line;
import org.jspecify.annotations.Nullable;

/**
 * A lab's table of DNA barcodes, whatever its columns are called. {@link TableLayout} finds its rows and {@link BarcodeColumns}
 * its columns. This class relabels those two columns, so that the rows read like those of any other table.
 */
final class BarcodeTable {
    // Cell Ranger puts a suffix such as -1 after a barcode, and Illumina joins the two of a dual index with a sign.
    private static final Pattern BARCODE = Pattern.compile("(?i)[ACGTUN]{4,}+([-_.]\\d+|[-+_][ACGTUN]{4,})?");
    private static final Pattern SUFFIX = Pattern.compile("(?<=[ACGTUNacgtun]{4})[-_.]\\d+$");
    private static final String NAME = "name";

    final Header header;
    final TableLayout layout;
    private final int barcodes;
    private final @Nullable String wanted;
    private final List<String> notes = new ArrayList<>();

    private BarcodeTable(
            TableLayout layout, BarcodeColumns columns, int barcodes, @Nullable String wanted, List<String> usual) {
        this.wanted = wanted;
        this.layout = layout;
        this.barcodes = barcodes;
        Optional<Integer> names = columns.ofNames(barcodes);
        List<String> labels = layout.labels();
        this.header = layout.header(IntStream.range(0, labels.size())
                .mapToObj(column -> column == barcodes
                        ? NamedWord.ANY_COLUMN
                        : names.equals(Optional.of(column))
                                ? NAME
                                : labels.get(column).equalsIgnoreCase("message") ? "message" : "column_" + (column + 1))
                .toList());
        boolean obvious = layout.hasHeader()
                ? usual.stream().anyMatch(labels.get(barcodes)::equalsIgnoreCase)
                        && (labels.size() <= 2
                                || names.map(labels::get)
                                        .map(NAME::equalsIgnoreCase)
                                        .orElse(true))
                        && columns.candidates().size() == 1
                : labels.size() <= 2;
        if (!obvious) {
            notes.add((layout.hasHeader() ? "this line was taken for a header, with" : "the table has no header, and")
                    + " the words in the column " + columns.describe(barcodes)
                    + names.map(column -> " and their names in " + columns.describe(column))
                            .orElse(""));
        }
    }

    /**
     * The table that a file starts with, unless it is a plain list or holds no barcodes.
     *
     * @param start the first lines of the file
     * @param wanted the label or the number of the column to read
     * @param usual the labels under which a column of words has always been read
     */
    static Optional<BarcodeTable> find(
            TextInput input, List<String> start, @Nullable String wanted, List<String> usual) {
        return TableLayout.find(start, wanted).flatMap(layout -> {
            var columns = new BarcodeColumns(layout.labels(), layout.rows());
            try {
                Optional<BarcodeTable> table = columns.ofBarcodes(wanted, usual)
                        .map(barcodes -> new BarcodeTable(layout, columns, barcodes, wanted, usual));
                table.ifPresent(found -> found.notes.forEach(note -> input.note(layout.firstLine(), note)));
                return table;
            } catch (BadInputException e) {
                throw input.error(layout.firstLine(), e);
            }
        });
    }

    static boolean isBarcode(String cell) {
        return BARCODE.matcher(cell).matches();
    }

    static String withoutSuffix(String cell) {
        return cell.isEmpty() || !Character.isDigit(cell.charAt(cell.length() - 1))
                ? cell
                : SUFFIX.matcher(cell).replaceFirst("");
    }

    /** A barcode with a suffix and without a name is its own name, so that the suffix is not lost. */
    Entry entry(String row) {
        Map<String, String> cells = header.cells(layout.prepare(row));
        String cell = cells.getOrDefault(NamedWord.ANY_COLUMN, "");
        String barcode = withoutSuffix(cell);
        checkInput(!cell.isEmpty(), "this row has no barcode");
        checkInput(
                Values.looksLikeWord(barcode) || !isBarcode(cell),
                "%s is a dual index, which is not supported; put its halves in two columns, run once for each, and join the results by read",
                BadInputException.quote(cell));
        checkInput(
                isBarcode(cell) || 2 * Values.BASE.countIn(cell) > cell.length(),
                "%s is no barcode",
                BadInputException.quote(cell));
        if (!barcode.equals(cell)) {
            cells.put(NamedWord.ANY_COLUMN, barcode);
            cells.putIfAbsent(NAME, cell);
        }
        if (wanted != null) {
            cells.put(wanted, barcode);
        }
        return Entry.ofRow(cells);
    }

    /** Passes a line outside the table. One that would fit into the table is refused, and any other with DNA gets a note. */
    void skip(Line line, TextInput input) {
        List<String> cells = layout.cells(line.text());
        if (barcodes < cells.size()
                && isBarcode(cells.get(barcodes))
                && layout.rows().stream()
                        .anyMatch(row -> barcodes < row.size()
                                && row.get(barcodes).length()
                                        == cells.get(barcodes).length())) {
            throw input.error(line.number(), "this barcode lies outside the table; keep all barcodes in one section");
        } else if (cells.stream().anyMatch(BarcodeTable::isBarcode)) {
            input.note(line.number(), "this line was skipped, as it is no part of the table");
        }
    }
}
