package org.indel.codec.internal.reads;

import com.google.common.primitives.Floats;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.indel.channel.Edit;
import org.indel.channel.InDelChannel;

/**
 * Weights under which a word's scores multiply to at least its ratio. That holds whenever the two weights that meet at a
 * position are each other's inverse: the product of the sums then contains every alignment, and more.
 *
 * <p>Any such weights are exact. These let few wrong words through, by charging part of a position's improbability to the
 * k-mer that starts there.
 */
final class BoundWeights implements CutWeights {
    private static final float LARGEST_WEIGHT = 0x1p14f;
    // That part, found by benchmark.
    private static final double POWER = 0.4;

    private final ReadBand band;
    private final float[][] atStarts;

    /** @param lengthLaws by k and then by j, the probability that k letters give j */
    BoundWeights(ReadBand band, List<KmerIndex.Cut> cuts, double[][] lengthLaws) {
        this.band = band;
        this.atStarts = new float[cuts.size() + 1][];
        for (int cut = 0; cut <= cuts.size(); cut++) {
            int k = cut == cuts.size() ? band.n : cuts.get(cut).start();
            atStarts[cut] = new float[band.last[k] - band.first[k] + 1];
            Arrays.fill(atStarts[cut], 1);
            for (int j = band.first[k]; j <= band.last[k] && k > 0 && k < band.n; j++) {
                double after = band.open ? 1 : lengthLaws[band.n - k][band.y.length - j];
                double odds = (lengthLaws[k][j] + Double.MIN_NORMAL) / (after + Double.MIN_NORMAL);
                atStarts[cut][j - band.first[k]] =
                        Floats.constrainToRange((float) Math.pow(odds, POWER), 1 / LARGEST_WEIGHT, LARGEST_WEIGHT);
            }
        }
    }

    static double[][] lengthLaws(InDelChannel channel, int n) {
        double[][] laws = new double[n + 1][2 * n + 3];
        laws[0][0] = 1;
        for (int k = 0; k < n; k++) {
            for (int j = 0; j <= 2 * k; j++) {
                for (Edit edit : Edit.values()) {
                    laws[k + 1][j + edit.outputLength()] += laws[k][j] * channel.probability(edit);
                }
            }
        }
        return laws;
    }

    @Override
    public float[][] atStart(int cut) {
        return forEachLetter(atStarts[cut]);
    }

    @Override
    public float[][] atEnd(int cut) {
        float[] inverses = new float[atStarts[cut + 1].length];
        for (int cell = 0; cell < inverses.length; cell++) {
            inverses[cell] = 1 / atStarts[cut + 1][cell];
        }
        return forEachLetter(inverses);
    }

    @Override
    public boolean areBounds() {
        return true;
    }

    private float[][] forEachLetter(float[] weights) {
        return Collections.nCopies(band.single.length, weights).toArray(float[][]::new);
    }
}
