package org.indel.analysis.figures;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.eclipse.collections.impl.list.mutable.primitive.DoubleArrayList;
import org.indel.analysis.figures.Plot.Curve;
import org.indel.analysis.figures.Plot.Mark;
import org.indel.analysis.figures.Plot.Style;
import org.indel.channel.MarkovSource;

/** The law of a source's run lengths, beside the geometric law with the same mean. */
final class RunLengthPlot {
    private static final double SHARE_LEFT_OUT = 0.002;
    private static final int LONGEST = 2000;

    private RunLengthPlot() {}

    static Plot of(List<MarkovSource> sources) {
        var curves = new ArrayList<Curve>();
        for (MarkovSource source : sources) {
            int colour = curves.size() / 2;
            String name = source.name().map(Layout::fileName).orElse("the source");
            double[] law = runLengths(source);
            double gamma = 1 - 1 / source.meanRunLength();
            curves.add(new Curve(name, Style.MEASURED, colour, marks(law.length, length -> law[length - 1])));
            curves.add(new Curve(
                    "geometric, with the same mean",
                    Style.DASHED,
                    colour,
                    marks(law.length, length -> (1 - gamma) * Math.pow(gamma, length - 1))));
        }
        String title = sources.size() > 1
                ? ""
                : String.format(
                        Locale.ROOT,
                        "%d states, mean run length %.2f",
                        sources.get(0).states(),
                        sources.get(0).meanRunLength());
        return new Plot(title, new Plot.Axis("Length of a run", false), new Plot.Axis("Share of runs", false), curves);
    }

    private static List<Mark> marks(int longest, IntToDoubleFunction probability) {
        return IntStream.rangeClosed(1, longest)
                .mapToObj(length -> Mark.at(length, probability.applyAsDouble(length)))
                .toList();
    }

    /** The probability of each length from 1 on, until few runs are longer. */
    private static double[] runLengths(MarkovSource source) {
        double[] running = new double[source.states()];
        double mean = source.meanRunLength();
        for (int state = 0; state < running.length; state++) {
            running[source.afterChange(state)] += source.stationary(state) * (1 - source.repeat(state)) * mean;
        }
        var law = new DoubleArrayList();
        while (law.size() < LONGEST && law.sum() < 1 - SHARE_LEFT_OUT) {
            double[] longer = new double[running.length];
            double ending = 0;
            for (int state = 0; state < running.length; state++) {
                longer[source.afterRepeat(state)] += running[state] * source.repeat(state);
                ending += running[state] * (1 - source.repeat(state));
            }
            law.add(ending);
            running = longer;
        }
        return law.toArray();
    }
}
