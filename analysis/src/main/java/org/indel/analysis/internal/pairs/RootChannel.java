package org.indel.analysis.internal.pairs;

import static java.lang.Math.sqrt;
import static org.indel.analysis.internal.pairs.Weights.sum;

import java.util.stream.DoubleStream;
import org.indel.channel.Alphabet;
import org.indel.channel.Edit;
import org.indel.channel.InDelChannel;
import org.indel.channel.Word;
import org.indel.channel.internal.Bits;

/**
 * A channel in which every edit weighs the square root of its probability. G(y | x) is the likelihood under those
 * weights, and K(x, x′) = Σ G(y | x)·G(y | x′), summed over y, says how easily two words are confused.
 */
public final class RootChannel {
    final Alphabet alphabet;
    final int letters;
    final double deletion;

    private final double[] first;
    private final double[] inserted;
    // By whether the two words' letters are the same, and then in the order of a cell's weights.
    private final double[][] cellWeights;
    // Scaled so that they add up to 1, the weights are those of a noisier channel, whose likelihood never underflows.
    private final InDelChannel scaled;
    private final double log2Scale;

    public RootChannel(InDelChannel channel) {
        alphabet = channel.alphabet();
        letters = alphabet.size();
        deletion = sqrt(channel.d());
        int others = letters - 1;
        first = spread(sqrt(1 - channel.sub()), sqrt(channel.sub() / others));
        double[] insertion =
                spread(sqrt(channel.i() * channel.alpha()), sqrt(channel.i() * (1 - channel.alpha()) / others));
        inserted = spread(overlap(insertion, first, 0), overlap(insertion, first, 1));

        double kept = channel.probability(Edit.NONE);
        cellWeights = new double[2][];
        for (int change = 0; change < 2; change++) {
            cellWeights[change] = new double[] {
                kept * overlap(first, first, change),
                overlap(first, inserted, change),
                1 + overlap(inserted, inserted, change) / kept
            };
        }

        double two = sum(first) * sum(inserted);
        double scale = deletion + sqrt(kept) * sum(first) + two;
        scaled = InDelChannel.of(deletion / scale, two / scale, two == 0 ? 1 : insertion[0] / sum(insertion))
                .over(alphabet)
                .withSubstitutions(others * first[1] / sum(first));
        log2Scale = Bits.log2(scale);
    }

    /** log₂ of G(y | x)·G(y | x′). */
    double log2Product(Word x, Word other, Word y) {
        var likelihood = scaled.likelihood(y);
        return likelihood.log2(x) + likelihood.log2(other) + 2 * x.length() * log2Scale;
    }

    /** The weight of each letter of y as the output of both a letter of x and one of x′, or of those inserted after them. */
    double[] readings(int letter, boolean isInserted, int other, boolean otherIsInserted) {
        double[] readings = new double[letters];
        for (int received = 0; received < letters; received++) {
            readings[received] = (isInserted ? inserted : first)[letter ^ received]
                    * (otherIsInserted ? inserted : first)[other ^ received];
        }
        return readings;
    }

    /** The weights of the cell of {@link PairKernel} in which the words have these letters. Do not change them. */
    double[] cellWeights(int letter, int other) {
        return cellWeights[letter == other ? 0 : 1];
    }

    /** Weights by the exclusive or of the letters sent and received. */
    private double[] spread(double same, double different) {
        return DoubleStream.iterate(same, weight -> different).limit(letters).toArray();
    }

    /** The weight with which two letters, whose exclusive or is {@code change}, are read as the same letter. */
    private double overlap(double[] one, double[] other, int change) {
        double sum = 0;
        for (int received = 0; received < letters; received++) {
            sum += one[received] * other[received ^ change];
        }
        return sum;
    }
}
