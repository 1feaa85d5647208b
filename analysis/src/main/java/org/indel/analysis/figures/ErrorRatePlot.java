package org.indel.analysis.figures;

import static org.indel.analysis.results.Column.ALPHA;
import static org.indel.analysis.results.Column.BOUND;
import static org.indel.analysis.results.Column.CODEBOOK;
import static org.indel.analysis.results.Column.CONVERSE;
import static org.indel.analysis.results.Column.D;
import static org.indel.analysis.results.Column.DECODER;
import static org.indel.analysis.results.Column.DT_BOUND;
import static org.indel.analysis.results.Column.DT_BOUND_SE;
import static org.indel.analysis.results.Column.FER;
import static org.indel.analysis.results.Column.FER_HIGH;
import static org.indel.analysis.results.Column.FER_LOW;
import static org.indel.analysis.results.Column.GAMMA;
import static org.indel.analysis.results.Column.I;
import static org.indel.analysis.results.Column.METHOD;
import static org.indel.analysis.results.Column.N;
import static org.indel.analysis.results.Column.RANDOM_FER;
import static org.indel.analysis.results.Column.RATE;
import static org.indel.analysis.results.Column.SEED;
import static org.indel.analysis.results.Column.SHARD;
import static org.indel.analysis.results.Column.SUB;
import static org.indel.analysis.results.Column.UNION_BOUND;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.indel.analysis.bounds.LowerBound;
import org.indel.analysis.figures.Plot.Curve;
import org.indel.analysis.figures.Plot.Mark;
import org.indel.analysis.figures.Plot.Style;
import org.indel.analysis.internal.Method;
import org.indel.analysis.internal.Searches;
import org.indel.analysis.results.Column;
import org.indel.analysis.results.Row;
import org.indel.channel.InDelChannel;
import org.indel.channel.MarkovSource;
import org.jspecify.annotations.Nullable;

/** Error rates on a logarithmic axis, with their intervals, the DT bound and the proven rate. */
final class ErrorRatePlot {
    private ErrorRatePlot() {}

    static Plot of(List<Row> rows, @Nullable Column x) {
        var layout = Layout.of(
                rows, x, List.of(RATE, D, I, ALPHA, N, GAMMA, SUB), List.of(CODEBOOK, DECODER, METHOD, SEED, SHARD));
        var curves = new ArrayList<Curve>();
        var references = new LinkedHashMap<List<Mark>, Integer>();
        int colour = 0;
        for (var curve : layout.curves().entrySet()) {
            List<Row> points = curve.getValue();
            String name = Layout.join(points.get(0).has(RANDOM_FER) ? "designed" : "", curve.getKey());
            curves.add(new Curve(
                    name.isEmpty() ? "block error rate" : name,
                    Style.MEASURED,
                    colour,
                    points.stream()
                            .filter(row -> row.number(FER) > 0)
                            .map(row ->
                                    new Mark(layout.x(row), row.number(FER), row.number(FER_LOW), row.number(FER_HIGH)))
                            .toList()));
            var errorFree = points.stream()
                    .filter(row -> row.number(FER) == 0 && row.number(FER_HIGH) > 0 && !hadNoTrials(row));
            curves.add(
                    new Curve("no errors: upper limit", Style.UPPER_LIMIT, colour, layout.marks(errorFree, FER_HIGH)));
            // Decoders of one code share its DT bound. An estimate within its standard error of 0 is left out.
            var bounded = points.stream()
                    .filter(row -> row.has(DT_BOUND)
                            && row.number(DT_BOUND) > (row.has(DT_BOUND_SE) ? row.number(DT_BOUND_SE) : 0));
            references.merge(layout.marks(bounded, DT_BOUND), colour++, (first, again) -> Curve.NEUTRAL);
        }
        references.forEach((marks, owner) -> curves.add(new Curve("DT bound on ml", Style.DASHED, owner, marks)));
        curves.addAll(randomCodes(layout));
        // A union bound says nothing where it is 1, or where the code cannot err and so had no trials.
        curves.addAll(bounds(
                layout,
                "union bound, proven",
                Style.DOTTED,
                UNION_BOUND,
                row -> row.number(UNION_BOUND) < 1 && !hadNoTrials(row)));
        curves.addAll(bounds(layout, "converse, proven", Style.REFERENCE, CONVERSE, row -> row.number(CONVERSE) > 0));
        curves.addAll(provenRates(layout));
        boolean exact =
                rows.stream().allMatch(row -> row.text(METHOD).equals(Method.EXACT.label()) && !row.has(RANDOM_FER));
        return new Plot(
                layout.title(),
                layout.axis(),
                new Plot.Axis(exact ? "Block error rate" : "Block error rate, with 95% interval", true),
                curves);
    }

    private static boolean hadNoTrials(Row row) {
        return row.has(Column.TRIALS) && row.whole(Column.TRIALS) == 0;
    }

    /** A line through the rows' values in a column. Curves with the same values, such as the decoders of one code, share it. */
    private static List<Curve> bounds(Layout layout, String label, Style style, Column column, Predicate<Row> shown) {
        var owners = new LinkedHashMap<List<Mark>, Integer>();
        int colour = 0;
        for (List<Row> points : layout.curves().values()) {
            var bounded = points.stream().filter(row -> row.has(column) && shown.test(row));
            owners.merge(layout.marks(bounded, column), colour++, (first, again) -> Curve.NEUTRAL);
        }
        return owners.entrySet().stream()
                .filter(bound -> !bound.getKey().isEmpty())
                .map(bound -> new Curve(label, style, bound.getValue(), bound.getKey()))
                .toList();
    }

    /** The average random code beside each curve of designed ones, in the colours after those of the curves. */
    private static List<Curve> randomCodes(Layout layout) {
        var curves = new ArrayList<Curve>();
        layout.curves().forEach((name, points) -> {
            List<Mark> marks = points.stream()
                    .filter(row -> row.has(RANDOM_FER) && row.number(RANDOM_FER) > 0)
                    .map(row -> new Mark(
                            layout.x(row),
                            row.number(RANDOM_FER),
                            row.number(Column.RANDOM_FER_LOW),
                            row.number(Column.RANDOM_FER_HIGH)))
                    .toList();
            if (!marks.isEmpty()) {
                curves.add(new Curve(
                        Layout.join("random average", name),
                        Style.MEASURED,
                        layout.curves().size() + curves.size(),
                        marks));
            }
        });
        return curves;
    }

    /**
     * A vertical line where the code's rate equals the proven one, along whichever axis that happens. A line that holds for only
     * some of the curves takes the colour of the first, and its label says what sets them apart.
     */
    private static List<Curve> provenRates(Layout layout) {
        List<List<Row>> curves = List.copyOf(layout.curves().values());
        // Sources that prove nearly the same rate would give a smudge of lines, so those share one.
        double closest = layout.span() / 100;
        var owners = new TreeMap<Double, SortedSet<Integer>>();
        for (int curve = 0; curve < curves.size(); curve++) {
            for (double at : provenPlaces(layout, curves.get(curve))) {
                double shared = owners.subMap(at - closest, true, at + closest, true).keySet().stream()
                        .findFirst()
                        .orElse(at);
                owners.computeIfAbsent(shared, place -> new TreeSet<>()).add(curve);
            }
        }
        String label = layout.isAgainst(RATE) ? "proven rate" : "proven rate = code rate";
        // The row of a designed code names no proven rate.
        long withRates =
                curves.stream().filter(curve -> !curve.get(0).has(RANDOM_FER)).count();
        var lines = new ArrayList<Curve>();
        owners.forEach((at, own) -> {
            boolean ofAll = own.size() == withRates;
            String whose = ofAll
                    ? ""
                    : layout.describeShared(own.stream()
                            .flatMap(curve -> curves.get(curve).stream())
                            .toList());
            lines.add(new Curve(
                    Layout.join(label, whose),
                    Style.VERTICAL,
                    ofAll ? Curve.NEUTRAL : own.first(),
                    List.of(Mark.at(at, 1))));
        });
        return lines;
    }

    private static List<Double> provenPlaces(Layout layout, List<Row> curve) {
        var places = new ArrayList<Double>();
        List<Row> rows = curve.stream().filter(row -> row.has(BOUND)).toList();
        for (int index = 0; index < rows.size(); index++) {
            Row row = rows.get(index);
            Row before = rows.get(Math.max(0, index - 1));
            if (layout.isAgainst(RATE)) {
                places.add(Math.round(row.number(BOUND) * 1e4) / 1e4);
            } else if (!layout.isAgainst(N) && (margin(before) > 0) != (margin(row) > 0)) {
                places.add(layout.x(before) + crossing(before, row) * (layout.x(row) - layout.x(before)));
            }
        }
        return places;
    }

    /**
     * The share of the way between two rows at which the bound meets the code's rate. The bound is far from linear, so
     * it is computed afresh for channels between the two.
     */
    private static double crossing(Row from, Row to) {
        // Where gamma changes with the channel, it is that of the best bound.
        boolean sameChannel = Stream.of(D, I, ALPHA).allMatch(column -> from.number(column) == to.number(column));
        boolean sourceIsGiven =
                from.has(GAMMA) && (sameChannel || from.text(GAMMA).equals(to.text(GAMMA)));
        return Searches.furthest(0, 1, 13, share -> {
            ToDoubleFunction<Column> between =
                    column -> from.number(column) + share * (to.number(column) - from.number(column));
            var channel =
                    InDelChannel.of(between.applyAsDouble(D), between.applyAsDouble(I), between.applyAsDouble(ALPHA));
            LowerBound bound = sourceIsGiven
                    ? LowerBound.best(channel, MarkovSource.of(between.applyAsDouble(GAMMA)))
                    : LowerBound.best(channel);
            return (bound.rate() > from.number(RATE)) == (margin(from) > 0);
        });
    }

    private static double margin(Row row) {
        return row.number(BOUND) - row.number(RATE);
    }
}
