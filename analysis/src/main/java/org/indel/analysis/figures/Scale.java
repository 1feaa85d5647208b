package org.indel.analysis.figures;

import com.google.common.math.DoubleMath;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.indel.analysis.figures.Plot.Curve;
import org.indel.analysis.figures.Plot.Mark;

/**
 * An axis as the chart sees it. A logarithmic one is drawn as a linear axis of exponents, which lets its ticks read 10⁻³
 * or 256.
 *
 * @param base 10 or 2 on a logarithmic axis, and 0 on a linear one
 */
record Scale(int base, double min, double max) {
    private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";

    static Scale horizontal(Plot.Axis axis, DoubleStream values) {
        double[] places = values.toArray();
        // Lengths are usually powers of 2, and probabilities of 10.
        var unbounded = new Scale(
                !axis.logarithmic() ? 0 : DoubleStream.of(places).allMatch(DoubleMath::isMathematicalInteger) ? 2 : 10,
                0,
                0);
        DoubleSummaryStatistics range =
                DoubleStream.of(places).map(unbounded::place).summaryStatistics();
        double room = range.getMin() < range.getMax() ? 0 : axis.logarithmic() ? 1 : 0.05;
        return unbounded.over(range.getMin() - room, range.getMax() + room);
    }

    /**
     * The vertical axis, which reaches as low as the data do. A reference line that falls far below them is cut off.
     */
    static Scale vertical(Plot.Axis axis, List<Curve> curves) {
        var unbounded = new Scale(axis.logarithmic() ? 10 : 0, 0, 0);
        double high = Curve.marksOf(curves).mapToDouble(Mark::high).max().orElseThrow();
        double low = curves.stream()
                .filter(curve -> !axis.logarithmic() || curve.style() != Plot.Style.DASHED)
                .flatMap(curve -> curve.marks().stream())
                .mapToDouble(mark -> axis.logarithmic() && mark.low() <= 0 ? mark.y() : mark.low())
                .min()
                .orElse(high);
        if (axis.logarithmic()) {
            // With only one decade the chart would have no ticks.
            return unbounded.over(
                    Math.min(unbounded.place(low), Math.ceil(unbounded.place(high)) - 2), unbounded.place(high));
        }
        return unbounded.over(low < high / 2 ? Math.min(low, 0) : low, Math.max(high, low + 0.01));
    }

    private Scale over(double low, double high) {
        return base == 0 ? new Scale(base, low, high) : new Scale(base, Math.floor(low + 1e-9), Math.ceil(high - 1e-9));
    }

    double place(double value) {
        return base == 0 ? value : Math.log(value) / Math.log(base);
    }

    /** The distance between ticks to ask for, on an axis of about so many pixels: on a logarithmic one, a whole power. */
    int tickSpacing(double pixels, int least) {
        return (int) (base == 0 ? least : Math.max(least / 2.0, pixels / (max - min)));
    }

    String label(double tick) {
        long exponent = Math.round(tick);
        if (base == 10 && Math.abs(tick - exponent) < 1e-6) {
            String digits = String.valueOf(Math.abs(exponent))
                    .chars()
                    .mapToObj(digit -> SUPERSCRIPTS.substring(digit - '0', digit - '0' + 1))
                    .collect(Collectors.joining());
            return exponent == 0 ? "1" : "10" + (exponent < 0 ? "⁻" : "") + digits;
        }
        var value = BigDecimal.valueOf(base == 0 ? tick : Math.pow(base, tick))
                .setScale(base == 2 ? 0 : 12, RoundingMode.HALF_EVEN);
        return value.round(new MathContext(base == 10 ? 2 : 6))
                .stripTrailingZeros()
                .toPlainString();
    }
}
