package org.indel.analysis.capacity;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.primitives.Doubles;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.indel.channel.Alphabet;
import org.indel.channel.internal.Bits;

/**
 * The law Q that the upper bound compares every output with. It draws each letter given the {@code order} letters after it.
 *
 * <p>A table of it is indexed by those letters, each as its exclusive or with the letter that is drawn. So Q treats all letters
 * alike, as the channel does.
 */
final class TestLaw {
    // No letter may cost more than this many bits beyond another, which keeps the rounding errors of the proof small.
    private static final double WIDEST_ODDS = 60;

    private final Alphabet alphabet;
    private final int order;
    private final double[] costs;

    /** Normalises the weights, so that whatever they are, the result is a law. */
    TestLaw(Alphabet alphabet, int order, double[] log2Weights) {
        this.alphabet = alphabet;
        this.order = order;
        this.costs = new double[log2Weights.length];
        int q = alphabet.size();
        double[] rivals = new double[q];
        for (int context = 0; context < costs.length / q; context++) {
            for (int letter = 0; letter < q; letter++) {
                rivals[letter] = log2Weights[relativeTo(letter, context, order)];
            }
            double least = Doubles.max(rivals) - WIDEST_ODDS;
            checkArgument(Double.isFinite(least), "the weights must be finite");
            Arrays.setAll(rivals, letter -> Math.max(rivals[letter], least) - least);
            double total = Bits.log2Sum(rivals);
            for (int letter = 0; letter < q; letter++) {
                costs[relativeTo(letter, context, order)] = total - rivals[letter];
            }
        }
    }

    static TestLaw uniform(Alphabet alphabet) {
        return new TestLaw(alphabet, 1, new double[alphabet.size()]);
    }

    /** The same law, in a table that has room for a context at least as long. */
    TestLaw withOrder(int longer) {
        int ignored = alphabet.bitsPerLetter() * (longer - order);
        return new TestLaw(
                alphabet,
                longer,
                IntStream.range(0, costs.length << ignored)
                        .mapToDouble(index -> -costs[index >> ignored])
                        .toArray());
    }

    int order() {
        return order;
    }

    int size() {
        return costs.length;
    }

    /** −log₂ Q at an index of the table. */
    double cost(int index) {
        return costs[index];
    }

    /** A string of this length with each of its letters replaced by its exclusive or with one letter. */
    int relativeTo(int letter, int string, int length) {
        int ones = ((1 << (alphabet.bitsPerLetter() * length)) - 1) / (alphabet.size() - 1);
        return string ^ letter * ones;
    }
}
