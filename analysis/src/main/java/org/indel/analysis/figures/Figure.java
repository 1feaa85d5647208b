package org.indel.analysis.figures;

import static org.indel.channel.internal.BadInputException.checkInput;

import com.google.common.base.CharMatcher;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.indel.analysis.results.Column;
import org.indel.analysis.results.Row;
import org.indel.channel.Alphabet;
import org.indel.channel.MarkovSource;
import org.jspecify.annotations.Nullable;

/** The figure that fits some rows of results. */
public final class Figure {
    private final Plot plot;

    private Figure(Plot plot) {
        this.plot = plot;
    }

    /** Draws error rates, rates against the channel, or rates against the block length, whichever the rows hold. */
    public static Figure of(List<Row> rows) {
        return of(rows, null, null);
    }

    /**
     * As {@link #of(List)}, with a choice of axes.
     *
     * @param x d, i, alpha, sub, gamma, n or rate; null for the one that gives the fewest curves
     * @param y for bounds and measured rates, decoder_rate, penalty or equivocation; null for the rate itself
     */
    public static Figure of(List<Row> given, @Nullable Column x, @Nullable Column y) {
        checkInput(!given.isEmpty(), "there are no results to draw");
        List<Row> rows = given.stream().map(Figure::withWholeChannel).toList();
        Map<Boolean, List<Row>> ofCodes = rows.stream().collect(Collectors.partitioningBy(row -> row.has(Column.FER)));
        List<Row> rates = ofCodes.getOrDefault(false, List.of());
        if (!rates.isEmpty()) {
            return new Figure(RatePlots.againstChannel(rates, ofCodes.getOrDefault(true, List.of()), x, y));
        }
        checkInput(y == null, "only bounds and measured rates have a choice of vertical axis");
        if (rows.stream().allMatch(row -> row.has(Column.TARGET_FER))) {
            return new Figure(RatePlots.atTargetError(rows, x));
        }
        checkInput(
                rows.stream().allMatch(row -> row.has(Column.METHOD)),
                "results of simulate and of max-rate need a figure each, unless they are drawn beside bounds or measured rates");
        return new Figure(ErrorRatePlot.of(rows, x));
    }

    /** Draws the law of each source's run lengths, beside the geometric law with the same mean. */
    public static Figure ofSources(List<MarkovSource> sources) {
        checkInput(!sources.isEmpty(), "there are no sources to draw");
        return new Figure(RunLengthPlot.of(sources));
    }

    /** This figure under a title of your own, or under none if it is empty. */
    public Figure withTitle(String title) {
        return new Figure(
                new Plot(CharMatcher.javaIsoControl().replaceFrom(title, ' '), plot.x(), plot.y(), plot.curves()));
    }

    /** This figure with a logarithmic horizontal axis, which needs every result to lie above 0. */
    public Figure withLogarithmicX() {
        List<Plot.Curve> curves = plot.curves().stream()
                .filter(curve -> curve.style() != Plot.Style.VERTICAL
                        || curve.marks().get(0).x() > 0)
                .toList();
        checkInput(
                Plot.Curve.marksOf(curves).allMatch(mark -> mark.x() > 0),
                "a logarithmic axis cannot show the results that lie at 0");
        return new Figure(new Plot(plot.title(), new Plot.Axis(plot.x().label(), true), plot.y(), curves));
    }

    /** Rows of the paper's channel leave out the alphabet and sub, and must still be told from the others. */
    private static Row withWholeChannel(Row row) {
        return row.has(Column.SUB)
                ? row
                : row.toBuilder()
                        .put(Column.ALPHABET, Alphabet.BINARY.label())
                        .put(Column.SUB, 0.0)
                        .build();
    }

    /** Whether a file that starts with these characters, read as ISO 8859-1, is an image that this class wrote. */
    public static boolean isImage(String start) {
        return start.contains(Images.SIGNATURE);
    }

    /**
     * Writes an SVG image.
     *
     * @throws IOException also on a system that has no fonts
     */
    public void writeSvg(OutputStream out) throws IOException {
        Images.writeSvg(plot, out);
    }

    /** Writes a PNG image of 2,400 by 1,440 pixels. */
    public void writePng(OutputStream out) throws IOException {
        Images.writePng(plot, out);
    }

    /** Writes a PDF of one page, 200 by 120 mm, whose text is outlines and so needs no fonts. */
    public void writePdf(OutputStream out) throws IOException {
        Images.writePdf(plot, out);
    }

    Plot plot() {
        return plot;
    }
}
