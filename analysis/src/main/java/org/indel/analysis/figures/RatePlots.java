package org.indel.analysis.figures;

import static org.indel.analysis.results.Column.ALPHA;
import static org.indel.analysis.results.Column.BOUND;
import static org.indel.analysis.results.Column.CODEBOOK;
import static org.indel.analysis.results.Column.D;
import static org.indel.analysis.results.Column.DECODER;
import static org.indel.analysis.results.Column.DECODER_RATE;
import static org.indel.analysis.results.Column.DECODER_RATE_SE;
import static org.indel.analysis.results.Column.DT_RATE;
import static org.indel.analysis.results.Column.EQUIVOCATION;
import static org.indel.analysis.results.Column.EQUIVOCATION_SE;
import static org.indel.analysis.results.Column.FER;
import static org.indel.analysis.results.Column.FER_HIGH;
import static org.indel.analysis.results.Column.GAMMA;
import static org.indel.analysis.results.Column.I;
import static org.indel.analysis.results.Column.INFO_RATE;
import static org.indel.analysis.results.Column.INFO_RATE_SE;
import static org.indel.analysis.results.Column.K_HIGH;
import static org.indel.analysis.results.Column.K_LOW;
import static org.indel.analysis.results.Column.LOWER;
import static org.indel.analysis.results.Column.N;
import static org.indel.analysis.results.Column.NORMAL_RATE;
import static org.indel.analysis.results.Column.PENALTY;
import static org.indel.analysis.results.Column.PENALTY_BOUND;
import static org.indel.analysis.results.Column.PENALTY_SE;
import static org.indel.analysis.results.Column.RATE;
import static org.indel.analysis.results.Column.SEED;
import static org.indel.analysis.results.Column.SUB;
import static org.indel.analysis.results.Column.TARGET_FER;
import static org.indel.analysis.results.Column.THEOREM;
import static org.indel.analysis.results.Column.UPPER;
import static org.indel.analysis.results.Column.UPPER_BLOCK;
import static org.indel.analysis.results.Column.UPPER_BOUND;
import static org.indel.channel.internal.BadInputException.checkInput;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.indel.analysis.figures.Plot.Curve;
import org.indel.analysis.figures.Plot.Mark;
import org.indel.analysis.figures.Plot.Style;
import org.indel.analysis.results.Column;
import org.indel.analysis.results.Row;
import org.indel.channel.internal.BadInputException;
import org.indel.io.internal.table.Cells;
import org.jspecify.annotations.Nullable;

/** Rates on a linear axis: proven ones as lines, and measured ones as markers with 95% intervals. */
final class RatePlots {
    private static final double Z_95 = 1.96;

    private final Layout layout;
    private final List<Curve> curves = new ArrayList<>();

    private RatePlots(Layout layout) {
        this.layout = layout;
    }

    /** Rows of {@code bounds}, {@code rate} and {@code capacity}, together or apart, and beside them the rates of some codes. */
    static Plot againstChannel(List<Row> rows, List<Row> codes, @Nullable Column x, @Nullable Column y) {
        Quantity quantity = Quantity.of(y);
        boolean byDecoder = y == DECODER_RATE || y == PENALTY;
        boolean hasBrackets = rows.stream().anyMatch(row -> row.has(UPPER));
        checkInput(
                !hasBrackets || quantity.measured == INFO_RATE, "results of capacity have no choice of vertical axis");
        var plot = new RatePlots(Layout.of(rows, x, List.of(D, I, ALPHA, GAMMA, SUB), List.of()));
        String papers = hasBrackets ? "the paper's bound" : "lower bound";
        Style papersStyle = hasBrackets ? Style.DASHED : Style.PROVEN;
        boolean hasBounds = rows.stream().anyMatch(row -> row.has(THEOREM));
        boolean severalDecoders = byDecoder && Layout.varies(select(rows, DECODER), DECODER);
        int colour = 0;
        for (var group : plot.layout.curves().entrySet()) {
            String name = group.getKey();
            List<Row> own = group.getValue();
            int proven = colour;
            for (var theorem : plot.byTheorem(select(own, THEOREM), papers).entrySet()) {
                plot.addLine(
                        Layout.join(theorem.getKey(), name),
                        papersStyle,
                        proven++,
                        theorem.getValue(),
                        quantity.proven);
            }
            int measured = proven > colour + 1 ? proven : colour;
            var byLabel = split(select(own, INFO_RATE), row -> measuredLabel(row, severalDecoders));
            for (var series : byLabel.entrySet()) {
                Style style = y == DECODER_RATE ? Style.MEASURED : Style.MEASURED_POINTS;
                List<Mark> marks = series.getValue().stream()
                        .map(row -> quantity.mark(plot.layout.x(row), row))
                        .toList();
                plot.curves.add(new Curve(Layout.join(series.getKey(), name), style, measured, marks));
                if (!hasBounds && (byDecoder || measured == colour)) {
                    String decoder = severalDecoders ? series.getValue().get(0).text(DECODER) : "";
                    String label = Layout.join(papers, decoder, name);
                    plot.addLine(label, papersStyle, measured, series.getValue(), quantity.boundInRateRow);
                }
                measured++;
            }
            if (quantity.measured == INFO_RATE) {
                var blocks = split(select(own, UPPER_BOUND), row -> "upper bound, L = " + row.text(UPPER_BLOCK));
                int upper = blocks.size() > 1 ? Math.max(proven, measured) : colour;
                for (var block : blocks.entrySet()) {
                    plot.addLine(block.getKey(), Style.DOTTED, upper++, block.getValue(), UPPER_BOUND);
                }
                measured = Math.max(measured, upper);
                plot.addTightest(Layout.join("upper bound", name), Style.DOTTED, colour, own, UPPER);
                plot.addTightest(Layout.join("lower bound", name), Style.PROVEN, colour, own, LOWER);
            }
            colour = Math.max(proven, measured);
        }
        checkInput(
                codes.isEmpty() || (quantity.measured == INFO_RATE && plot.layout.sweepsTheChannelsOf(codes)),
                "the rates of codes can only be drawn beside the rate of the same channel, along one of d, i, alpha and sub");
        for (var family : split(codes, RatePlots::codeLabel).entrySet()) {
            plot.addCodeRates(family.getKey(), colour++, family.getValue());
        }
        return plot.finish(quantity.label);
    }

    /** Several windows or efforts may bound one channel, and then only the tightest of them is drawn. */
    private void addTightest(String label, Style style, int colour, List<Row> rows, Column bound) {
        var byPlace = new TreeMap<Double, Row>();
        Comparator<Row> byValue = Comparator.comparingDouble(row -> row.number(bound));
        var tighter = bound == UPPER ? BinaryOperator.minBy(byValue) : BinaryOperator.maxBy(byValue);
        select(rows, bound).forEach(row -> byPlace.merge(layout.x(row), row, tighter));
        addLine(label, style, colour, List.copyOf(byPlace.values()), bound);
    }

    private static String codeLabel(Row row) {
        return Layout.join(row.has(CODEBOOK) ? row.text(CODEBOOK) : "random codes", "n = " + row.text(N));
    }

    /** A code's rate means nothing without its error rate, so the label gives the highest upper end of their intervals. */
    private void addCodeRates(String family, int colour, List<Row> codes) {
        double worst = codes.stream()
                .mapToDouble(row -> row.number(row.has(FER_HIGH) ? FER_HIGH : FER))
                .max()
                .orElseThrow();
        String label = Layout.join(family, "error rate at most " + Cells.exact(Cells.rounded(worst, 2)));
        curves.add(new Curve(label, Style.MEASURED_POINTS, colour, layout.marks(codes.stream(), RATE)));
    }

    /** Rows of {@code max-rate}. */
    static Plot atTargetError(List<Row> rows, @Nullable Column x) {
        var layout = Layout.of(rows, x, List.of(N, D, I, ALPHA, GAMMA, SUB), List.of(TARGET_FER, DECODER, SEED));
        var plot = new RatePlots(layout);
        var references = new RatePlots(layout);
        for (var group : layout.curves().entrySet()) {
            List<Mark> marks = group.getValue().stream()
                    .map(row -> new Mark(
                            layout.x(row),
                            row.number(RATE),
                            row.number(K_LOW) / row.number(N),
                            row.number(K_HIGH) / row.number(N)))
                    .toList();
            int own = plot.curves.size();
            plot.curves.add(
                    new Curve(group.getKey().isEmpty() ? "measured" : group.getKey(), Style.MEASURED, own, marks));
            int colour = Layout.varies(rows, TARGET_FER) ? own : Curve.NEUTRAL;
            references.addLine("DT bound on ml", Style.DASHED, colour, group.getValue(), DT_RATE);
            references.addLine("normal approximation", Style.DOTTED, colour, group.getValue(), NORMAL_RATE);
            references.addLine("proven rate", Style.REFERENCE, Curve.NEUTRAL, group.getValue(), BOUND);
        }
        plot.curves.addAll(new LinkedHashSet<>(references.curves));
        return plot.finish("Largest rate");
    }

    private Plot finish(String quantity) {
        return new Plot(
                layout.title(), layout.axis(), new Plot.Axis(quantity + " (bits per channel use)", false), curves);
    }

    /**
     * Gives each theorem its own curve if several were evaluated at one point. Otherwise all rows are pieces of the
     * best bound.
     */
    private Map<String, List<Row>> byTheorem(List<Row> bounds, String best) {
        boolean several = split(bounds, row -> String.valueOf(layout.x(row))).values().stream()
                .anyMatch(place -> Layout.varies(place, THEOREM));
        return split(bounds, row -> several ? "bound " + row.text(THEOREM) : best);
    }

    private static String measuredLabel(Row row, boolean withDecoder) {
        return Layout.join(
                row.has(N) ? "block mean at n = " + row.text(N) + " (not achievable)" : "measured",
                withDecoder ? row.text(DECODER) : "");
    }

    private void addLine(String label, Style style, int colour, List<Row> rows, @Nullable Column column) {
        List<Mark> marks = column == null ? List.of() : layout.marks(rows.stream(), column);
        curves.add(new Curve(label, style, colour, marks.stream().distinct().toList()));
    }

    private static List<Row> select(List<Row> rows, Column present) {
        return rows.stream().filter(row -> row.has(present)).toList();
    }

    private static Map<String, List<Row>> split(List<Row> rows, Function<Row, String> key) {
        return rows.stream().collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()));
    }

    /** What the vertical axis shows, and which columns hold it. */
    private record Quantity(
            String label,
            Column measured,
            Column standardError,
            @Nullable Column proven,
            @Nullable Column boundInRateRow) {
        static Quantity of(@Nullable Column y) {
            return switch (y == null ? INFO_RATE : y) {
                case INFO_RATE, BOUND -> new Quantity("Rate", INFO_RATE, INFO_RATE_SE, BOUND, BOUND);
                case DECODER_RATE -> new Quantity("Decoder's rate", DECODER_RATE, DECODER_RATE_SE, DECODER_RATE, null);
                case PENALTY -> new Quantity("Penalty", PENALTY, PENALTY_SE, PENALTY, PENALTY_BOUND);
                case EQUIVOCATION -> new Quantity("Equivocation", EQUIVOCATION, INFO_RATE_SE, null, null);
                default ->
                    throw new BadInputException(
                            "the vertical axis can show info_rate, decoder_rate, penalty or equivocation");
            };
        }

        Mark mark(double x, Row row) {
            boolean hasOwn = measured == EQUIVOCATION && row.has(EQUIVOCATION_SE);
            double reach = Z_95 * row.number(hasOwn ? EQUIVOCATION_SE : standardError);
            return new Mark(x, row.number(measured), row.number(measured) - reach, row.number(measured) + reach);
        }
    }
}
