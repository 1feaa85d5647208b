package org.indel.analysis.internal.band;

import java.util.Arrays;
import org.indel.channel.Transmission;
import org.indel.channel.internal.Bits;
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
    private final BandKernel kernel;
    private final float deletion;
    private final float[][] single;
    private final float[][] pair;
    private final float[] row;

    /**
     * Prepares the recursion.
     *
     * @param halfBand how many positions are kept on either side: a multiple of {@link BandKernel#BLOCK}
     */
    public LongWord(Transmission sent, OutputWeights received, int halfBand) {
        this.sent = sent;
        this.halfBand = halfBand;
        this.origin = OutputWeights.PAD + halfBand;
        this.kernel = received.kernel();
        this.row = new float[origin + sent.y().length() + halfBand];
        this.deletion = (float) received.weight(0, 0, 0);
        this.single = weights(received, 1);
        this.pair = weights(received, 2);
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

    private float[][] weights(OutputWeights received, int length) {
        float[][] weights = new float[received.law().channel().alphabet().size()][row.length];
        for (int letter = 0; letter < weights.length; letter++) {
            for (int j = 0; j <= received.length(); j++) {
                weights[letter][origin + j] = (float) received.weight(letter, length, j);
            }
        }
        return weights;
    }
}
