package org.indel.io.internal.text;

import static java.util.stream.Collectors.joining;
import static org.indel.channel.internal.BadInputException.checkInput;

import com.google.common.collect.Lists;
import com.google.common.collect.Streams;
import com.google.common.primitives.Ints;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.indel.channel.internal.BadInputException;
import org.jspecify.annotations.Nullable;

/** Picks a table's column of barcodes and its column of names, from the cells of its first rows. Columns count from 0. */
final class BarcodeColumns {
    static final Pattern LIKE_A_BARCODE_COLUMN =
            Pattern.compile("(?i)barcode|index|seq|oligo|codeword|(?<![a-z])(bc|i[57])(?![a-z])");

    private final List<String> labels;
    private final List<List<String>> rows;

    /** @param labels a label for each column, which may be empty */
    BarcodeColumns(List<String> labels, List<List<String>> rows) {
        this.labels = labels;
        this.rows = rows;
    }

    /** The refusal to choose among columns, which are described as the user would name them. */
    static BadInputException several(String columns) {
        return new BadInputException(
                "the columns " + columns + " all hold words", BadInputException.Remedy.CHOOSE_A_COLUMN);
    }

    /**
     * The column that is asked for by its label or number, or else the only one that holds barcodes. It is empty if the words of
     * the table are no barcodes, but bits, say.
     *
     * @param usual the labels under which a column has always been read, the most telling first
     */
    Optional<Integer> ofBarcodes(@Nullable String wanted, List<String> usual) {
        if (wanted != null) {
            return Optional.of(find(wanted)).filter(this::holdsBarcodes);
        }
        Optional<Integer> known = labelled(usual)
                .boxed()
                .filter(column ->
                        holdsBarcodes(column) || filled(column).stream().anyMatch(Values::looksLikeWord))
                .findFirst();
        if (known.isPresent() && !holdsBarcodes(known.get())) {
            return Optional.empty();
        }
        // Beside a column with a usual label, other DNA such as a reverse complement is no rival.
        List<Integer> rivals = candidates().stream()
                .filter(column -> known.isEmpty() || isLabelledForBarcodes(column))
                .toList();
        if (rivals.size() > 1) {
            throw several(rivals.stream().map(this::describe).collect(joining(", ")));
        }
        return rivals.stream().findFirst().or(() -> known);
    }

    /** The columns of barcodes. DNA that is the same in every row is a primer, unless there is no other. */
    List<Integer> candidates() {
        List<Integer> all = columns(this::holdsBarcodes).boxed().toList();
        List<Integer> varying = all.stream()
                .filter(column -> cells(column).stream().distinct().count() > 1)
                .toList();
        return varying.isEmpty() ? all : varying;
    }

    private int find(String wanted) {
        Integer number = Ints.tryParse(wanted);
        int column = labelled(List.of(wanted)).findFirst().orElse(number == null ? -1 : number - 1);
        checkInput(
                column >= 0 && column < labels.size(),
                "there is no column %s, only %s",
                BadInputException.quote(wanted),
                columns(any -> true).mapToObj(this::describe).collect(joining(", ")));
        return column;
    }

    /** The column of names: one with a usual label, or else one whose label suggests names, or else any other. */
    Optional<Integer> ofNames(int barcodes) {
        IntPredicate free = column -> column != barcodes && !filled(column).isEmpty() && !isOtherDna(column);
        // A sample sheet names its indexes too, and the sample's name says more.
        return Streams.concat(
                        labelled(NamedWord.NAME_COLUMNS).filter(free),
                        distinctFirst(
                                free.and(column -> plain(labels.get(column)).contains("sample"))),
                        distinctFirst(free.and(column -> NamedWord.suggestsNames(labels.get(column)))),
                        distinctFirst(free.and(column -> !isBookkeeping(column, barcodes))))
                .boxed()
                .findFirst();
    }

    private boolean isOtherDna(int column) {
        return holdsBarcodes(column) && !labels.get(column).matches("(?i)name|id");
    }

    /** Numbers before the barcodes are names, unless they are messages or the row numbers that R and pandas add. */
    private boolean isBookkeeping(int column, int barcodes) {
        boolean headed = labels.stream().anyMatch(label -> !label.isEmpty());
        return filled(column).stream().allMatch(Values::isDecimal)
                && headed
                && (column > barcodes || labels.get(column).matches("(?i)|message|index"));
    }

    private IntStream distinctFirst(IntPredicate test) {
        return IntStream.concat(
                columns(test)
                        .filter(column -> filled(column).stream().distinct().count() == rows.size()),
                columns(test));
    }

    private boolean holdsBarcodes(int column) {
        List<String> cells = filled(column);
        long barcodes = cells.stream().filter(BarcodeTable::isBarcode).count();
        // One bad cell of two must not hide the column, but a gene such as GATA must not make one.
        return 2 * barcodes > cells.size() || (barcodes == 1 && cells.size() == 2 && isLabelledForBarcodes(column));
    }

    private boolean isLabelledForBarcodes(int column) {
        return LIKE_A_BARCODE_COLUMN.matcher(labels.get(column)).find();
    }

    private IntStream labelled(List<String> wanted) {
        return wanted.stream()
                .flatMapToInt(
                        label -> columns(column -> plain(labels.get(column)).equals(plain(label))));
    }

    private static String plain(String label) {
        return label.replaceFirst("^#", "").toLowerCase(Locale.ROOT);
    }

    private IntStream columns(IntPredicate test) {
        return IntStream.range(0, labels.size()).filter(test);
    }

    private List<String> cells(int column) {
        return Lists.transform(rows, row -> column < row.size() ? row.get(column) : "");
    }

    private List<String> filled(int column) {
        return cells(column).stream().filter(cell -> !cell.isEmpty()).toList();
    }

    String describe(int column) {
        return labels.get(column).isEmpty() ? String.valueOf(column + 1) : BadInputException.quote(labels.get(column));
    }
}
