package org.indel.analysis.capacity;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Maps;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.indel.analysis.internal.Noise;
import org.indel.channel.Edit;
import org.indel.channel.InDelChannel;
import org.indel.channel.Transmission;
import org.indel.channel.internal.Bits;
import org.indel.codec.internal.OutputLength;

/**
 * Removes from a word's information density some of the noise that is due to the channel and not to the input. It
 * subtracts multiples of a few running sums, known as control variates. Their mean is 0 for every input, so inputs are
 * still compared without bias. At d = 0.5 this halves the variance.
 */
final class EditNoise {
    private static final int SWEEPS = 2;

    private EditNoise() {}

    /**
     * Changes the densities of the first k letters, for all k, so that their rises over {@code horizon} letters vary
     * less.
     */
    static void removeFrom(double[] density, InDelChannel channel, Transmission sent, int horizon) {
        List<double[]> controls = controls(channel, sent);
        for (int sweep = 0; sweep < SWEEPS; sweep++) {
            for (double[] control : controls) {
                var fit = new SimpleRegression();
                for (int k = 0; k + horizon < density.length; k += 1 + horizon / 4) {
                    fit.addData(control[k + horizon] - control[k], density[k + horizon] - density[k]);
                }
                double slope = fit.getXSumSquares() > 1e-6 ? fit.getSlope() : 0;
                for (int k = 0; k < density.length; k++) {
                    density[k] -= slope * control[k];
                }
            }
        }
    }

    /**
     * The running sums of four quantities, each less its mean: the length of a letter's output, the squared error in a
     * run's length, whether a run was wholly deleted, and the surprisal of an edit.
     */
    private static List<double[]> controls(InDelChannel channel, Transmission sent) {
        Map<Edit, Double> surprises =
                new EnumMap<>(Maps.toMap(List.of(Edit.values()), edit -> -Bits.log2(channel.probability(edit))));
        double entropy = Noise.editEntropy(channel);
        int n = sent.x().length();
        double[] surprise = new double[n + 1];
        double[] length = new double[n + 1];
        double[] deletedRuns = new double[n + 1];
        double[] squaredError = new double[n + 1];
        int k = 0;
        for (int run : sent.x().runLengths().toArray()) {
            int outputs = 0;
            double allDeleted = 1;
            for (int letter = 0; letter < run; letter++) {
                Edit edit = sent.edits().get(k++);
                surprise[k] = requireNonNull(surprises.get(edit)) - entropy;
                length[k] = edit.outputLength() - OutputLength.mean(channel);
                outputs += edit.outputLength();
                allDeleted *= channel.d();
            }
            double error = outputs - run * OutputLength.mean(channel);
            deletedRuns[k] = (outputs == 0 ? 1 : 0) - allDeleted;
            squaredError[k] = error * error / run - OutputLength.variance(channel);
        }
        List<double[]> controls = List.of(length, squaredError, deletedRuns, surprise);
        for (double[] control : controls) {
            for (k = 1; k <= n; k++) {
                control[k] += control[k - 1];
            }
        }
        return controls;
    }
}
