package org.indel.codec.internal.search;

import com.google.common.primitives.Doubles;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.indel.codec.internal.lattice.Band;
import org.indel.codec.internal.lattice.Bands;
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
    // one after it does. Benchmarks favoured this value.
    private static final double POWER = 0.4;

    private final float[][][] atStarts;
    private final float[][][] atEnds;

    BoundWeights(ReceivedWord y, Band band, List<KmerIndex.Cut> cuts, Bands bands) {
        int n = band.length();
        this.atStarts = new float[cuts.size()][][];
        this.atEnds = new float[cuts.size()][][];
        atStarts[0] = inBand(band, 0, y.start()::weight);
        for (int cut = 1; cut < cuts.size(); cut++) {
            int k = cuts.get(cut).start();
            double[] before = bands.lengthLaw(k);
            double[] after = bands.lengthLaw(n - k);
            atStarts[cut] = inBand(band, k, j -> weight(y, before, after, j));
            float[] starts = atStarts[cut][0];
            atEnds[cut - 1] = inBand(band, k, j -> 1 / starts[j - band.first(k)]);
        }
        atEnds[cuts.size() - 1] = inBand(band, n, y.end()::weight);
    }

    /** The weights of row k, which are the same for every letter. */
    private static float[][] inBand(Band band, int k, IntToDoubleFunction weight) {
        float[] weights = new float[band.width(k)];
        for (int cell = 0; cell < weights.length; cell++) {
            weights[cell] = (float) weight.applyAsDouble(band.first(k) + cell);
        }
        return new float[][] {weights};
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

    @Override
    public float[][] atStart(int cut) {
        return atStarts[cut];
    }

    @Override
    public float[][] atEnd(int cut) {
        return atEnds[cut];
    }

    @Override
    public boolean areBounds() {
        return true;
    }
}
