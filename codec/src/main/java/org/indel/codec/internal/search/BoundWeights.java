package org.indel.codec.internal.search;

import com.google.common.primitives.Doubles;
import java.util.Collections;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.indel.channel.Edit;
import org.indel.channel.InDelChannel;
import org.indel.codec.internal.lattice.Band;
import org.indel.codec.internal.lattice.ReceivedWord;

/**
 * Weights under which a word's scores multiply to at least its ratio. That holds whenever the two weights that meet at a
 * position are each other's inverse: the product of the sums then contains every alignment, and more.
 *
 * <p>Any such weights are exact. These let few wrong words through, by charging part of a position's improbability to the
 * k-mer that starts there.
 */
final class BoundWeights implements CutWeights {
    private static final float LARGEST_WEIGHT = 0x1p14f;
    // A start is weighed by this power of its odds. At 0 the k-mer before it pays for an unlikely start, and at 1 the
    // one after
    // it does. Benchmarks favoured this value.
    private static final double POWER = 0.4;

    private final int q;
    private final float[][] atStarts;
    private final float[] atLastEnd;

    /** @param lengthLaws by k and then by j, the probability that k letters give j */
    BoundWeights(ReceivedWord y, Band band, List<KmerIndex.Cut> cuts, double[][] lengthLaws) {
        int n = band.length();
        this.q = y.channel().alphabet().size();
        this.atStarts = new float[cuts.size()][];
        for (int cut = 0; cut < cuts.size(); cut++) {
            int k = cuts.get(cut).start();
            atStarts[cut] =
                    inBand(band, k, j -> k == 0 ? y.start().weight(j) : weight(y, lengthLaws[k], lengthLaws[n - k], j));
        }
        this.atLastEnd = inBand(band, n, y.end()::weight);
    }

    private static float[] inBand(Band band, int k, IntToDoubleFunction weight) {
        float[] weights = new float[band.width(k)];
        for (int cell = 0; cell < weights.length; cell++) {
            weights[cell] = (float) weight.applyAsDouble(band.first(k) + cell);
        }
        return weights;
    }

    /** The weight of a start at j, from the laws of the lengths that the letters before and after it give. */
    private static double weight(ReceivedWord y, double[] lengthsBefore, double[] lengthsAfter, int j) {
        double before = Double.MIN_NORMAL;
        for (int start = Math.max(y.start().first(), j + 1 - lengthsBefore.length);
                start <= Math.min(y.start().last(), j);
                start++) {
            before += y.start().weight(start) * lengthsBefore[j - start];
        }
        double after = Double.MIN_NORMAL;
        for (int end = Math.max(y.end().first(), j);
                end <= Math.min(y.end().last(), j + lengthsAfter.length - 1);
                end++) {
            after += lengthsAfter[end - j] * y.end().weight(end);
        }
        return Doubles.constrainToRange(Math.pow(before / after, POWER), 1 / LARGEST_WEIGHT, LARGEST_WEIGHT);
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
        if (cut + 1 == atStarts.length) {
            return forEachLetter(atLastEnd);
        }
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
        return Collections.nCopies(q, weights).toArray(float[][]::new);
    }
}
