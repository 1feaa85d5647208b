package org.indel.analysis.figures;

import static org.indel.analysis.results.Column.ALPHA;
import static org.indel.analysis.results.Column.ALPHABET;
import static org.indel.analysis.results.Column.CODEBOOK;
import static org.indel.analysis.results.Column.D;
import static org.indel.analysis.results.Column.DECODER;
import static org.indel.analysis.results.Column.EFFORT;
import static org.indel.analysis.results.Column.FER;
import static org.indel.analysis.results.Column.GAMMA;
import static org.indel.analysis.results.Column.I;
import static org.indel.analysis.results.Column.INFO_RATE;
import static org.indel.analysis.results.Column.K;
import static org.indel.analysis.results.Column.METHOD;
import static org.indel.analysis.results.Column.N;
import static org.indel.analysis.results.Column.RATE;
import static org.indel.analysis.results.Column.SEED;
import static org.indel.analysis.results.Column.SHARD;
import static org.indel.analysis.results.Column.SOURCE;
import static org.indel.analysis.results.Column.SOURCE_FINGERPRINT;
import static org.indel.analysis.results.Column.SUB;
import static org.indel.analysis.results.Column.TARGET_FER;
import static org.indel.analysis.results.Column.THEOREM;
import static org.indel.channel.internal.BadInputException.checkInput;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import com.google.common.collect.ObjectArrays;
import com.google.common.collect.Streams;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.indel.analysis.figures.Plot.Mark;
import org.indel.analysis.internal.Method;
import org.indel.analysis.results.Column;
import org.indel.analysis.results.Row;
import org.indel.channel.Alphabet;
import org.jspecify.annotations.Nullable;

/**
 * Splits rows into curves. One column runs along the axis. Of the others, those that vary name the curves, and those
 * that are constant make the title.
 */
final class Layout {
    private static final int MOST_CURVES = 24;
    // What every kind of result may differ in, in the order in which labels name it.
    private static final ImmutableList<Column> MODEL =
            ImmutableList.of(ALPHABET, D, I, ALPHA, SUB, GAMMA, SOURCE, SOURCE_FINGERPRINT);

    private final List<Row> rows;
    private final Column x;
    private final boolean equalDAndI;
    private final boolean subSweepsWithD;
    private final List<Column> varying;
    private final List<Column> constant;

    private Layout(List<Row> rows, Column x, List<Column> candidates) {
        this.rows = rows;
        this.x = x;
        this.equalDAndI = rows.stream().allMatch(row -> row.text(D).equals(row.text(I)))
                && rows.stream().anyMatch(row -> row.number(D) > 0);
        this.subSweepsWithD =
                varies(rows, D) && rows.stream().allMatch(row -> row.text(D).equals(row.text(SUB)));
        List<Column> parameters = candidates.stream()
                .filter(column -> column != x && !follows(column))
                .toList();
        this.varying =
                parameters.stream().filter(column -> varies(rows, column)).toList();
        this.constant =
                parameters.stream().filter(column -> !varies(rows, column)).toList();
    }

    /**
     * Lays out the rows.
     *
     * @param axes the columns that may run along the axis, the most natural first
     * @param others the other columns that tell curves apart
     */
    static Layout of(List<Row> rows, @Nullable Column chosen, List<Column> axes, List<Column> others) {
        List<Column> possible = axes.stream()
                .filter(axis -> rows.stream().allMatch(row -> row.has(axis)))
                .toList();
        checkInput(
                chosen == null ? !possible.isEmpty() : possible.contains(chosen),
                "these results can be drawn against %s",
                possible.isEmpty()
                        ? "nothing"
                        : possible.stream().map(Column::label).collect(Collectors.joining(", ")));
        List<Column> candidates = Streams.concat(MODEL.stream(), axes.stream().sorted(), others.stream())
                .distinct()
                .toList();
        Layout layout = (chosen == null ? possible.stream() : Stream.of(chosen))
                .map(axis -> new Layout(rows, axis, candidates))
                .reduce((best, next) -> next.curves().size() < best.curves().size() ? next : best)
                .orElseThrow();
        checkInput(
                layout.curves().size() <= MOST_CURVES,
                "these results make %s curves, and a figure holds at most %s",
                layout.curves().size(),
                MOST_CURVES);
        return layout;
    }

    /** Whether these rows and its own lie on one sweep: their channels differ only in the parameter on the axis. */
    boolean sweepsTheChannelsOf(List<Row> others) {
        List<Column> channel = List.of(ALPHABET, D, I, ALPHA, SUB);
        List<Row> all = ImmutableList.copyOf(Iterables.concat(rows, others));
        return channel.contains(x) && new Layout(all, x, channel).curves().size() == 1;
    }

    /** Whether a column follows from the others, so that a label or a title gains nothing by naming it. */
    private boolean follows(Column column) {
        return switch (column) {
            case ALPHABET -> rows.stream().allMatch(Layout::isBinary);
            case D -> (equalDAndI && x == I) || (subSweepsWithD && x == SUB);
            case SUB -> subSweepsWithD || rows.stream().allMatch(row -> row.number(SUB) == 0);
            // Each channel may have a source that was optimised for it.
            case SOURCE -> hasSourceForEachChannel();
            case SOURCE_FINGERPRINT -> hasSourceForEachChannel() || isSetBy(SOURCE_FINGERPRINT, SOURCE);
            case I -> equalDAndI;
            case ALPHA -> rows.stream().allMatch(row -> row.number(I) == 0);
            case GAMMA ->
                varies(rows, GAMMA)
                        && isSetBy(GAMMA, ALPHABET, D, I, ALPHA, SUB, SOURCE, THEOREM, CODEBOOK, DECODER, EFFORT);
            case RATE -> x == N && varies(rows, RATE) && isOneRoundedRate();
            case SHARD -> !varies(rows.stream().filter(row -> row.has(SHARD)).toList(), SHARD);
            case SEED ->
                isSetBy(SEED, ALPHABET, D, I, ALPHA, SUB, GAMMA, SOURCE, N, K, DECODER, METHOD, CODEBOOK)
                        || !varies(rows, SEED);
            default -> false;
        };
    }

    private boolean hasSourceForEachChannel() {
        List<Row> named = rows.stream().filter(row -> row.has(SOURCE)).toList();
        return varies(named, SOURCE)
                && variants(named, SOURCE) == variants(named, D, I, ALPHA, SUB)
                && rows.stream().noneMatch(row -> row.has(INFO_RATE) && !row.has(SOURCE))
                && rows.stream().noneMatch(row -> row.has(FER))
                && isSetBy(SOURCE, ALPHABET, D, I, ALPHA, SUB, THEOREM);
    }

    static String fileName(String path) {
        return path.substring(path.lastIndexOf('/') + 1);
    }

    private static boolean isBinary(Row row) {
        return row.text(ALPHABET).equals(Alphabet.BINARY.label());
    }

    private boolean isOneRoundedRate() {
        double lowest = rows.stream()
                .mapToDouble(row -> row.number(RATE) - 0.5 / row.number(N))
                .max()
                .orElseThrow();
        return isSetBy(RATE, N) && rows.stream().allMatch(row -> row.number(RATE) + 0.5 / row.number(N) >= lowest);
    }

    /** Whether rows that agree in the keys always agree in this column too. */
    private boolean isSetBy(Column column, Column... keys) {
        return variants(rows, ObjectArrays.concat(column, keys)) == variants(rows, keys);
    }

    static boolean varies(List<Row> rows, Column column) {
        return variants(rows, column) > 1;
    }

    /** How many different combinations of values the rows have in these columns. */
    private static long variants(List<Row> rows, Column... columns) {
        return rows.stream()
                .map(row -> Stream.of(columns).map(row::text).toList())
                .distinct()
                .count();
    }

    /** The rows of each curve, in order along the axis, by the curve's name. */
    Map<String, List<Row>> curves() {
        var curves = new LinkedHashMap<String, List<Row>>();
        rows.forEach(row -> curves.computeIfAbsent(describe(row, varying), name -> new ArrayList<>())
                .add(row));
        curves.values().forEach(curve -> curve.sort(Comparator.comparingDouble(this::x)));
        return curves;
    }

    /** Names the values that some rows share and that set them apart from the rest. */
    String describeShared(List<Row> some) {
        return describe(
                some.get(0),
                varying.stream().filter(column -> !varies(some, column)).toList());
    }

    String title() {
        String title = describe(rows.get(0), constant);
        if (constant.contains(RATE)
                || varying.contains(RATE)
                || x != N
                || !rows.get(0).has(METHOD)) {
            return title;
        }
        // The codes aim at one rate, which is rounded to a whole k at each n.
        double rate =
                rows.stream().mapToDouble(row -> row.number(RATE)).average().orElseThrow();
        return join(title, String.format(Locale.ROOT, "rate ≈ %.2g", rate));
    }

    /** A mark for each of the rows that has a value in this column. */
    List<Mark> marks(Stream<Row> some, Column column) {
        return some.filter(row -> row.has(column))
                .map(row -> Mark.at(x(row), row.number(column)))
                .toList();
    }

    double x(Row row) {
        return row.number(x);
    }

    /** How far the rows reach along the axis. */
    double span() {
        DoubleSummaryStatistics range = rows.stream().mapToDouble(this::x).summaryStatistics();
        return range.getMax() - range.getMin();
    }

    boolean isAgainst(Column column) {
        return x == column;
    }

    Plot.Axis axis() {
        String letter = rows.stream().allMatch(Layout::isBinary) ? "bit" : "letter";
        String label = switch (x) {
            case D, I ->
                equalDAndI
                        ? "Deletion and insertion probability, d = i"
                        : x == D ? "Deletion probability, d" : "Insertion probability, i";
            case SUB -> "Substitution probability, sub";
            case ALPHA -> "Share of insertions that are duplications, α";
            case GAMMA -> "Probability that the source repeats a " + letter + ", γ";
            case N -> "Block length, n (" + letter + "s)";
            default -> "Code rate (bits per channel use)";
        };
        return new Plot.Axis(subSweepsWithD && (x == D || (x == I && equalDAndI)) ? label + " = sub" : label, x == N);
    }

    /** The parts that are not empty, between commas. */
    static String join(String... parts) {
        return Stream.of(parts).filter(part -> !part.isEmpty()).collect(Collectors.joining(", "));
    }

    private String describe(Row row, List<Column> columns) {
        return join(columns.stream()
                .filter(row::has)
                .map(column -> describe(row, column))
                .toArray(String[]::new));
    }

    private String describe(Row row, Column column) {
        String value = row.text(column);
        return switch (column) {
            case D -> "d = " + (equalDAndI ? "i = " : "") + (subSweepsWithD ? "sub = " : "") + value;
            case ALPHA -> "α = " + value;
            case GAMMA -> "γ = " + value;
            case RATE -> String.format(Locale.ROOT, "rate %.3g", row.number(RATE));
            case TARGET_FER -> "block error rate " + value;
            case CODEBOOK, SOURCE -> fileName(value);
            case METHOD -> row.text(METHOD).equals(Method.SIMULATED.label()) ? "" : value;
            case DECODER, ALPHABET, SOURCE_FINGERPRINT -> value;
            default -> column.label() + " = " + value;
        };
    }
}
