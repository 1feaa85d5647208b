package org.indel.analysis.internal.band;

import static org.indel.codec.internal.lattice.ReceivedWord.PAD;

import java.util.Arrays;
import java.util.List;
import java.util.function.ObjIntConsumer;
import org.apache.commons.rng.UniformRandomProvider;
import org.indel.channel.MarkovSource;
import org.indel.channel.Word;
import org.indel.channel.internal.Bits;
import org.indel.codec.internal.Memory;
import org.indel.codec.internal.lattice.Band;
import org.indel.codec.internal.lattice.ReceivedWord;
import org.jspecify.annotations.Nullable;

/**
 * P(y) and P(x | y) for a block of n letters from a source. It is the likelihood recursion with a row for each
 * <i>node</i>, which is a pair of the last input letter and the source's state, numbered {@code state * q + letter}.
 */
public final class Posterior {
    private static final int[] LENGTHS_LIKELIEST_FIRST = {1, 0, 2};

    private final OutputWeights y;
    private final JointLaw law;
    private final int q;
    private final int nodes;
    private final int n;
    private final Band band;
    // Built on the first draw: by k and then by the node of letter k, the band of the row.
    private double @Nullable [][][] table;

    public Posterior(OutputWeights y, int n, Band band) {
        this.y = y;
        this.law = y.law;
        this.q = law.source().alphabet().size();
        this.nodes = q * law.source().states();
        this.n = n;
        this.band = band;
    }

    /** Refuses a source with so many states that this many threads cannot each hold its rows, or with draws its table. */
    public static void checkFits(JointLaw law, int n, boolean draws, int threads) {
        int states = law.source().states();
        double cells =
                4.0 * n + (draws ? n * (Band.diagonal(law.channel(), n, n).width(0) + 3.0) : 0);
        if (states > 1) {
            Memory.require(
                    cells * Double.BYTES * states * law.source().alphabet().size() * threads,
                    "a block of " + n + " letters from " + states + " states, on " + threads + " threads,");
        }
    }

    /** log₂ (P(y)/Q(y)), which is never above 0. */
    public double log2Marginal() {
        return Bits.log2(forward((rows, k) -> {}));
    }

    /** Draws x from P(x | y), from its last letter to its first. */
    public Word draw(UniformRandomProvider random) {
        double[][][] rows = table();
        ReceivedWord.Table weights = y.word.table();
        int[] letters = new int[n];
        int j = y.word.length();
        int node = drawLastNode(rows, random);
        for (int k = n; k > 1; k--) {
            int letter = node % q;
            letters[k - 1] = letter;
            // Choose how many output letters this one gave, and the node before it. Rounding may leave a little over,
            // which goes to the last choice that is possible.
            double rest = random.nextDouble() * cell(rows, k, node, j);
            List<JointLaw.Arrival> arrivals = law.arrivals(node / q);
            int chosenLength = 0;
            for (int length : LENGTHS_LIKELIEST_FIRST) {
                for (int index = 0; index < arrivals.size() && rest >= 0; index++) {
                    JointLaw.Arrival arrival = arrivals.get(index);
                    int before = arrival.from() * q + (letter ^ arrival.change());
                    double weight = weights.weight(letter, length, j)
                            * arrival.probability()
                            * cell(rows, k - 1, before, j - length);
                    if (weight > 0) {
                        chosenLength = length;
                        node = before;
                    }
                    rest -= weight;
                }
            }
            j -= chosenLength;
        }
        letters[0] = node % q;
        return Word.of(law.source().alphabet(), n, k -> letters[k]);
    }

    private int drawLastNode(double[][][] rows, UniformRandomProvider random) {
        double total = 0;
        for (int node = 0; node < nodes; node++) {
            total += cell(rows, n, node, y.word.length());
        }
        double rest = random.nextDouble() * total;
        int chosen = 0;
        for (int node = nodes - 1; node >= 0 && rest >= 0; node--) {
            double weight = cell(rows, n, node, y.word.length());
            chosen = weight > 0 ? node : chosen;
            rest -= weight;
        }
        return chosen;
    }

    private double cell(double[][][] rows, int k, int node, int j) {
        int index = j - band.first(k);
        return index >= 0 && index < band.width(k) ? rows[k][node][index] : 0;
    }

    private double[][][] table() {
        if (table == null) {
            double[][][] kept = new double[n + 1][nodes][];
            forward((rows, k) -> Arrays.setAll(
                    kept[k], node -> Arrays.copyOfRange(rows[node], PAD + band.first(k), PAD + band.last(k) + 1)));
            table = kept;
        }
        return table;
    }

    /** Shows the rows after each letter to the observer. They are posteriors over positions, and so need no rescaling. */
    private double forward(ObjIntConsumer<double[][]> observer) {
        MarkovSource source = law.source();
        double[][] rows = newRows();
        double[][] spare = source.isBinaryFirstOrder() ? rows : newRows();
        for (int node = 0; node < nodes; node++) {
            rows[node][PAD] = source.stationary(node / q) / q;
        }
        for (int k = 1; k <= n; k++) {
            if (source.isBinaryFirstOrder()) {
                // Two rows can be mixed in place in one pass, which is much faster.
                y.kernel.mix(rows[0], rows[1], source.gamma(), PAD + band.first(k - 1), band.width(0));
            } else {
                double[][] old = rows;
                rows = spare;
                spare = old;
                stepSource(old, rows, PAD + band.first(k - 1));
            }
            for (int node = 0; node < nodes; node++) {
                y.recursion.step(rows[node], node % q, band, k);
            }
            observer.accept(rows, k);
        }
        double sum = 0;
        for (double[] row : rows) {
            sum += row[PAD + y.word.length()];
        }
        return sum;
    }

    private void stepSource(double[][] old, double[][] rows, int from) {
        for (int node = 0; node < nodes; node++) {
            Arrays.fill(rows[node], from - PAD, from + band.width(0), 0);
            for (JointLaw.Arrival arrival : law.arrivals(node / q)) {
                y.kernel.addScaled(
                        rows[node],
                        old[arrival.from() * q + ((node % q) ^ arrival.change())],
                        arrival.probability(),
                        from,
                        band.width(0));
            }
        }
    }

    private double[][] newRows() {
        double[][] rows = new double[nodes][];
        Arrays.setAll(rows, node -> y.word.newRow());
        return rows;
    }
}
