package org.indel.analysis.internal.band;

import static org.indel.analysis.internal.band.Received.PAD;

import java.util.Arrays;
import java.util.function.ObjIntConsumer;
import org.apache.commons.rng.UniformRandomProvider;
import org.indel.channel.BitWord;
import org.indel.channel.MarkovSource;
import org.indel.channel.internal.Bits;
import org.jspecify.annotations.Nullable;

/** P(y) and P(x | y) for a block of n Markov bits: the likelihood recursion with the last input bit as an extra state. */
public final class Posterior {
    private static final int[] LENGTHS_LIKELIEST_FIRST = {1, 0, 2};

    private final Received y;
    private final double gamma;
    private final int n;
    private final Band band;
    // Built on the first draw: by k and then by bit k, the band of the row.
    private double @Nullable [][][] table;

    public Posterior(Received y, MarkovSource source, int n, Band band) {
        this.y = y;
        this.gamma = source.gamma();
        this.n = n;
        this.band = band;
    }

    /** log₂ (P(y)/Q(y)), which is never above 0. */
    public double log2Marginal() {
        return Bits.log2(forward((rows, k) -> {}));
    }

    /** Draws x from P(x | y), from its last bit to its first. */
    public BitWord draw(UniformRandomProvider random) {
        double[][][] rows = table();
        long[] blocks = new long[BitWord.blockCount(n)];
        int j = y.length();
        double endsInOne = cell(rows, n, 1, j);
        int bit = random.nextDouble() * (cell(rows, n, 0, j) + endsInOne) < endsInOne ? 1 : 0;
        for (int k = n; k > 1; k--) {
            blocks[(k - 1) >>> 6] |= (long) bit << -k;
            // Choose how many output bits this input bit gave, and the bit before it. Rounding may leave a little over,
            // which goes to the last choice that is possible.
            double rest = random.nextDouble() * cell(rows, k, bit, j);
            int chosen = 0;
            for (int choice = 0; choice < 6 && rest >= 0; choice++) {
                int length = LENGTHS_LIKELIEST_FIRST[choice >> 1];
                int changed = choice & 1;
                double weight = y.weight(bit, length, j)
                        * (changed == 0 ? gamma : 1 - gamma)
                        * cell(rows, k - 1, bit ^ changed, j - length);
                chosen = weight > 0 ? choice : chosen;
                rest -= weight;
            }
            j -= LENGTHS_LIKELIEST_FIRST[chosen >> 1];
            bit ^= chosen & 1;
        }
        blocks[0] |= (long) bit << -1;
        return BitWord.ofBlocks(blocks, 0, n);
    }

    private double cell(double[][][] rows, int k, int bit, int j) {
        int index = j - band.start(k);
        return index >= 0 && index < band.width() ? rows[k][bit][index] : 0;
    }

    private double[][][] table() {
        if (table == null) {
            double[][][] kept = new double[n + 1][2][];
            forward((rows, k) -> Arrays.setAll(
                    kept[k],
                    bit -> Arrays.copyOfRange(rows[bit], PAD + band.start(k), PAD + band.start(k) + band.width())));
            table = kept;
        }
        return table;
    }

    /** Shows each pair of rows to the observer. They are posteriors over positions, and so need no rescaling. */
    private double forward(ObjIntConsumer<double[][]> observer) {
        double[][] rows = {y.newRow(), y.newRow()};
        rows[0][PAD] = 0.5;
        rows[1][PAD] = 0.5;
        for (int k = 1; k <= n; k++) {
            y.kernel().mix(rows[0], rows[1], gamma, PAD + band.start(k - 1), band.width());
            y.step(rows[0], 0, band, k);
            y.step(rows[1], 1, band, k);
            observer.accept(rows, k);
        }
        return rows[0][PAD + y.length()] + rows[1][PAD + y.length()];
    }
}
