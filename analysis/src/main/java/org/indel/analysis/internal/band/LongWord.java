package org.indel.analysis.internal.band;

import static org.indel.codec.internal.lattice.ReceivedWord.PAD;

import java.util.Arrays;
import org.indel.channel.Transmission;
import org.indel.channel.internal.Bits;
import org.indel.codec.internal.lattice.ReceivedWord;
import org.indel.codec.internal.lattice.RowKernel;
import org.jspecify.annotations.Nullable;

/**
 * The likelihood of a long transmission, in a band that follows its true alignment. An instance serves one thread.
 *
 * <p>It runs in floats, which doubles the speed. Their rounding moves the result by less than {@link #ROUNDING} for each
 * letter, far below any standard error that a simulation can reach.
 */
public final class LongWord {
    /** In bits, for each input letter. */
    public static final double ROUNDING = 2e-7;

    // The cell on the true alignment is kept within 2^20 of 1, and no cell is ever far above it.
    private static final int LARGEST_EXPONENT = 20;

    private final Transmission sent;
    private final int halfBand;
    private final int origin;
    private final RowKernel kernel;
    private final float deletion;
    private final float[][] single;
    private final float[][] pair;
    private final float[] row;

    /**
     * Prepares the recursion.
     *
     * @param halfBand how many positions are kept on either side: a multiple of {@link RowKernel#BLOCK}
     */
    public LongWord(Transmission sent, OutputWeights received, int halfBand) {
        this.sent = sent;
        this.halfBand = halfBand;
        this.origin = PAD + halfBand;
        this.kernel = received.kernel;
        this.row = new float[origin + sent.y().length() + halfBand];
        ReceivedWord.Table table = received.word.table();
        this.deletion = (float) table.deletion();
        this.single = inFloats(table.single());
        this.pair = inFloats(table.pair());
    }

    /** log₂ (P(y | x)/Q(y)), over the alignments within the band. */
    public double log2Likelihood() {
        return run(null);
    }

    /** For each k from 0, the same for the first k letters of x and the output that they really gave. */
    public double[] log2PrefixLikelihoods() {
        double[] prefixes = new double[sent.x().length() + 1];
        run(prefixes);
        return prefixes;
    }

    private double run(double @Nullable [] prefixes) {
        Arrays.fill(row, 0);
        int truth = origin;
        row[truth] = 1;
        long exponent = 0;
        for (int k = 0; k < sent.x().length(); k++) {
            truth += sent.edits().get(k).outputLength();
            int from = truth - halfBand;
            int letter = sent.x().letter(k);
            kernel.step(row, deletion, single[letter], pair[letter], from, 2 * halfBand);
            row[from - 1] = 0;
            row[from - 2] = 0;
            int drift = Math.getExponent(row[truth]);
            if (Math.abs(drift) > LARGEST_EXPONENT) {
                scale(from, Math.scalb(1f, -drift));
                exponent += drift;
            }
            if (prefixes != null) {
                prefixes[k + 1] = exponent + Bits.log2(row[truth]);
            }
        }
        return exponent + Bits.log2(row[truth]);
    }

    private void scale(int from, float factor) {
        for (int j = from; j < from + 2 * halfBand; j++) {
            row[j] *= factor;
        }
    }

    /** The weights, moved so that the band may reach before position 0 and past the last. */
    private float[][] inFloats(double[][] weights) {
        float[][] moved = new float[weights.length][row.length];
        int m = sent.y().length();
        for (int letter = 0; letter < weights.length; letter++) {
            for (int j = 0; j <= m; j++) {
                moved[letter][origin + j] = (float) weights[letter][PAD + j];
            }
        }
        return moved;
    }
}
