package org.indel.codec.internal.lattice;

import static org.indel.codec.internal.lattice.ReceivedWord.PAD;

import org.indel.channel.Word;
import org.indel.channel.internal.Bits;
import org.jspecify.annotations.Nullable;

/**
 * The likelihood recursion in doubles, along one received word and within a band. The band's width must suit the kernel, as
 * those of {@link Band#full} and {@link Band#diagonal} do. An instance serves one thread.
 */
public final class Recursion {
    private static final int ROWS_BETWEEN_RESCALING = 64;
    private static final double NEGLIGIBLE = 0x1p-400;

    private final ReceivedWord y;
    private final ReceivedWord.Table table;
    private final RowKernel kernel;
    private double[] row = {};

    public Recursion(ReceivedWord y, RowKernel kernel) {
        this.y = y;
        this.table = y.table();
        this.kernel = kernel;
    }

    /** log₂ of the total weight of the alignments of x within the band. */
    public double log2Weight(Word x, Band band) {
        long exponent = run(x, band, null);
        return exponent + Bits.log2(y.sumAtEnds(row));
    }

    /** For each k from 1, log₂ of the weight of the first k letters of x, summed over where their output ends. */
    public double[] log2PrefixWeights(Word x, Band band) {
        double[] weights = new double[x.length() + 1];
        run(x, band, weights);
        return weights;
    }

    /** Leaves the last row, and returns the power of two that it lacks. */
    private long run(Word x, Band band, double @Nullable [] prefixWeights) {
        row = y.startRow();
        long exponent = 0;
        for (int k = 1; k <= x.length(); k++) {
            step(row, x.letter(k - 1), band, k);
            if (prefixWeights != null) {
                prefixWeights[k] = exponent + Bits.log2(sum(band, k));
            }
            exponent += k % ROWS_BETWEEN_RESCALING == 0 ? rescale(band, k) : 0;
        }
        return exponent;
    }

    /** Takes a row over input letter k, counted from 1, and clears what the band has left behind. */
    public void step(double[] cells, int letter, Band band, int k) {
        int from = PAD + band.first(k);
        kernel.step(cells, table.deletion(), table.single()[letter], table.pair()[letter], from, band.width(k));
        cells[from - 1] = 0;
        cells[from - 2] = 0;
    }

    private double sum(Band band, int k) {
        double sum = 0;
        for (int cell = PAD + band.first(k); cell <= PAD + band.last(k); cell++) {
            sum += row[cell];
        }
        return sum;
    }

    // Flushing the tiny cells keeps them from decaying into subnormals, which are very slow.
    private int rescale(Band band, int k) {
        int exponent = Math.getExponent(sum(band, k));
        double scale = Math.scalb(1.0, -exponent);
        for (int cell = PAD + band.first(k); cell <= PAD + band.last(k); cell++) {
            row[cell] = row[cell] * scale < NEGLIGIBLE ? 0 : row[cell] * scale;
        }
        return exponent;
    }
}
