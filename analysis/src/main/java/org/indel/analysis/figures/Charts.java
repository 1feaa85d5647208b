package org.indel.analysis.figures;

import static org.indel.channel.internal.BadInputException.checkInput;

import com.google.common.base.Ascii;
import com.google.common.base.CharMatcher;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import org.indel.analysis.figures.Plot.Curve;
import org.indel.analysis.figures.Plot.Mark;
import org.indel.analysis.figures.Plot.Style;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.XYSeries;
import org.knowm.xchart.internal.chartpart.Annotation;
import org.knowm.xchart.style.Styler.LegendPosition;
import org.knowm.xchart.style.XYStyler;
import org.knowm.xchart.style.lines.SeriesLines;
import org.knowm.xchart.style.markers.Marker;
import org.knowm.xchart.style.markers.SeriesMarkers;

/** Turns a plot into a chart. Curves differ in marker or dashes as well as in colour, so that they survive in grey. */
final class Charts {
    static final int WIDTH = 800;
    static final int HEIGHT = 480;

    private static final int LONGEST_LABEL = 48;
    // Okabe and Ito's colours, which readers with any colour vision can tell apart.
    private static final int[] COLOURS = {0x0072B2, 0xD55E00, 0x009E73, 0xCC79A7, 0xE69F00, 0x56B4E9, 0x444444};
    private static final List<Marker> MARKERS = List.of(
            SeriesMarkers.CIRCLE,
            SeriesMarkers.SQUARE,
            SeriesMarkers.DIAMOND,
            SeriesMarkers.TRIANGLE_UP,
            SeriesMarkers.CROSS,
            SeriesMarkers.PLUS,
            SeriesMarkers.TRAPEZOID,
            SeriesMarkers.OVAL);
    private static final float[][] DASHES = {{}, {8, 3}, {8, 3, 2, 3}, {3, 3}, {14, 4}};

    private final Plot plot;
    private final Scale x;
    private final Scale y;
    private final XYChart chart = new XYChart(WIDTH, HEIGHT);

    private Charts(Plot plot) {
        this.plot = plot;
        List<Curve> data = plot.curves().stream()
                .filter(curve -> curve.style() != Style.VERTICAL)
                .toList();
        checkInput(Curve.marksOf(data).findAny().isPresent(), "these results have nothing to draw on those axes");
        this.x = Scale.horizontal(plot.x(), Curve.marksOf(plot.curves()).mapToDouble(Mark::x));
        this.y = Scale.vertical(plot.y(), data);
    }

    static XYChart of(Plot plot) {
        return new Charts(plot).build();
    }

    private XYChart build() {
        chart.setTitle(Ascii.truncate(plot.title(), 2 * LONGEST_LABEL, "…"));
        chart.setXAxisTitle(plot.x().label());
        chart.setYAxisTitle(plot.y().label());
        style(chart.getStyler());
        var byLabel = plot.curves().stream()
                .sorted(Comparator.comparing(curve -> curve.style().isReference()))
                .filter(this::needsLegendEntry)
                .collect(Collectors.groupingBy(Curve::label, LinkedHashMap::new, Collectors.toList()));
        byLabel.forEach((label, curves) -> {
            Curve first = curves.get(0);
            boolean oneColour = curves.stream().allMatch(curve -> curve.colour() == first.colour());
            addLegendEntry(
                    label, new Curve(label, first.style(), oneColour ? first.colour() : Curve.NEUTRAL, first.marks()));
            curves.stream().filter(curve -> !curve.marks().isEmpty()).forEach(this::addCurve);
        });
        return chart;
    }

    /**
     * Whether a curve is visible. A measured one with only upper limits is not, but if there are others, the legend
     * must still say whose colour those limits have.
     */
    private boolean needsLegendEntry(Curve curve) {
        long measured = plot.curves().stream()
                .filter(other -> other.style() == Style.MEASURED)
                .count();
        return curve.marks().stream().anyMatch(mark -> curve.style() == Style.VERTICAL || y.place(mark.y()) >= y.min())
                || (curve.style() == Style.MEASURED && measured > 1);
    }

    private void style(XYStyler styler) {
        var font = new Font(Font.SANS_SERIF, Font.PLAIN, 14);
        styler.setChartBackgroundColor(Color.WHITE)
                .setChartPadding(12)
                .setPlotBorderColor(Color.DARK_GRAY)
                .setChartTitleFont(font);
        styler.setLegendPosition(LegendPosition.OutsideE)
                .setLegendBorderColor(Color.WHITE)
                .setLegendFont(font.deriveFont(13f))
                .setLegendSeriesLineLength(30)
                .setLegendPadding(6);
        styler.setMarkerSize(7);
        styler.setPlotContentSize(0.94);
        styler.setAxisTitleFont(font)
                .setAxisTickLabelsFont(font.deriveFont(13f))
                .setAxisTicksLineVisible(false)
                .setAxisTicksMarksVisible(false);
        styler.setPlotGridLinesColor(new Color(0xE0E0E0)).setPlotGridLinesStroke(stroke(0.6f));
        styler.setXAxisMin(x.min()).setXAxisMax(x.max()).setYAxisMin(y.min()).setYAxisMax(y.max());
        styler.setXAxisTickMarkSpacingHint(x.tickSpacing(WIDTH * 0.6, 80));
        styler.setYAxisTickMarkSpacingHint(y.tickSpacing(HEIGHT * 0.8, 50));
        styler.setxAxisTickLabelsFormattingFunction(x::label);
        styler.setyAxisTickLabelsFormattingFunction(y::label);
    }

    /**
     * Adds an invisible series that only shows in the legend. The curves' own series cannot serve, as one may be empty,
     * and several may share a label.
     */
    private void addLegendEntry(String label, Curve model) {
        XYSeries series = add(new double[] {x.min(), x.max()}, new double[] {Double.NaN, Double.NaN});
        series.setLabel(Ascii.truncate(CharMatcher.javaIsoControl().replaceFrom(label, ' '), LONGEST_LABEL, "…"))
                .setShowInLegend(true);
        series.setMarker(marker(model))
                .setMarkerColor(colour(model))
                .setLineColor(colour(model))
                .setLineStyle(line(model));
    }

    private void addCurve(Curve curve) {
        double[] xs =
                curve.marks().stream().mapToDouble(mark -> x.place(mark.x())).toArray();
        double[] ys =
                curve.marks().stream().mapToDouble(mark -> y.place(mark.y())).toArray();
        if (curve.style() == Style.VERTICAL) {
            draw(new double[] {xs[0], xs[0]}, new double[] {y.min(), y.max()}, curve, line(curve));
            return;
        }
        add(xs, ys).setMarker(marker(curve)).setMarkerColor(colour(curve)).setLineStyle(SeriesLines.NONE);
        if (!line(curve).equals(SeriesLines.NONE)) {
            draw(xs, ys, curve, line(curve));
        }
        // XChart's own error bars are symmetric, and ours are not.
        double cap = (x.max() - x.min()) / 200;
        for (Mark mark :
                curve.marks().stream().filter(mark -> mark.low() < mark.high()).toList()) {
            double at = x.place(mark.x());
            double low = Math.max(y.place(mark.low()), y.min());
            double high = y.place(mark.high());
            draw(
                    new double[] {at - cap, at + cap, at, at, at - cap, at + cap},
                    new double[] {low, low, low, high, high, high},
                    curve,
                    stroke(1));
        }
    }

    /** Draws a line as one path. XChart's own lines start their dashes again at every point, which blurs the patterns. */
    private void draw(double[] xs, double[] ys, Curve curve, BasicStroke stroke) {
        chart.addAnnotation(new Annotation(false) {
            @Override
            public void paint(Graphics2D graphics) {
                var path = new Path2D.Double();
                path.moveTo(chart.getScreenXFromChart(xs[0]), chart.getScreenYFromChart(ys[0]));
                for (int index = 1; index < xs.length; index++) {
                    path.lineTo(chart.getScreenXFromChart(xs[index]), chart.getScreenYFromChart(ys[index]));
                }
                var clip = graphics.getClip();
                graphics.setClip(new Rectangle2D.Double(0, 0, WIDTH, chart.getScreenYFromChart(y.min()) + 1));
                graphics.setColor(colour(curve));
                graphics.setStroke(stroke);
                graphics.draw(path);
                graphics.setClip(clip);
            }
        });
    }

    private XYSeries add(double[] xs, double[] ys) {
        XYSeries series = chart.addSeries("series " + chart.getSeriesMap().size(), xs, ys);
        series.setShowInLegend(false);
        return series;
    }

    private static Marker marker(Curve curve) {
        return switch (curve.style()) {
            case MEASURED, MEASURED_POINTS -> MARKERS.get(Math.max(0, curve.colour()) % MARKERS.size());
            case UPPER_LIMIT -> SeriesMarkers.TRIANGLE_DOWN;
            case VERTICAL -> SeriesMarkers.NONE;
            // A line through one point would not show.
            default -> curve.marks().size() == 1 ? SeriesMarkers.PLUS : SeriesMarkers.NONE;
        };
    }

    private static BasicStroke line(Curve curve) {
        return switch (curve.style()) {
            case MEASURED -> stroke(1.4f);
            case MEASURED_POINTS, UPPER_LIMIT -> SeriesLines.NONE;
            case PROVEN -> stroke(1.6f, DASHES[Math.max(0, curve.colour()) % DASHES.length]);
            case DASHED -> stroke(1.1f, 5, 4);
            case DOTTED -> stroke(1.6f, 1.6f, 3);
            case REFERENCE, VERTICAL -> stroke(1.2f, 10, 3, 2, 3);
        };
    }

    private static Color colour(Curve curve) {
        return curve.colour() == Curve.NEUTRAL ? Color.BLACK : new Color(COLOURS[curve.colour() % COLOURS.length]);
    }

    private static BasicStroke stroke(float width, float... dashes) {
        return new BasicStroke(
                width, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 10, dashes.length == 0 ? null : dashes, 0);
    }
}
