package org.indel.codec.internal.trie;

import static org.indel.codec.internal.trie.SearchKernel.PAD;

import com.google.common.primitives.Doubles;
import java.util.Collections;
import org.indel.channel.internal.Bits;
import org.indel.codec.internal.lattice.ReceivedWord;

/**
 * The weights w[j] that split a likelihood between a word's halves: Σ F[j]·G[j] ≤ (Σ F[j]·w[j])·(Σ G[j]/w[j]), where F is
 * the first half's row and G the second's.
 *
 * <p>Any positive weights keep the search exact. These make about as few words pass either half: they even out the best
 * that each half could do, and lean against the half whose received letters are the more common, as more words resemble it.
 */
final class Split {
    // At 0 the weights ignore how common each half is, and at 1 they make up for it in full. Benchmarks favoured this
    // value.
    private static final double LEAN = 0.85;
    // Beyond this, the floor under a guide would swamp the weights that matter.
    private static final double LARGEST_WEIGHT = 0x1p24;

    private Split() {}

    /** Builds the head guides of both directions from their whole guides. */
    static void weigh(TriePlan plan, ReceivedWord y, TrieWalk forward, TrieWalk backward) {
        int exponent =
                (forward.whole().exponent(forward.middle()) - backward.whole().exponent(backward.middle())) / 2;
        int m = y.length();
        // A ratio already weighs each letter by how common it is.
        double[] weights = plan.metric() == SearchMetric.RATIO
                ? Doubles.toArray(Collections.nCopies(m + 1, 1))
                : weights(plan, y.letters(), forward, backward);
        forward.buildHead(j -> weights[j], exponent);
        backward.buildHead(j -> 1 / weights[m - j], -exponent);
    }

    private static double[] weights(TriePlan plan, int[] y, TrieWalk forward, TrieWalk backward) {
        int m = y.length;
        double[] weights = new double[m + 1];
        int changes = 0;
        for (int j = 1; j < m; j++) {
            changes += y[j] == y[j - 1] ? 0 : 1;
        }
        double change = (changes + 1.0) / (m + 2);
        double log2Repeat = Bits.log2(1 - change);
        double log2Change = Bits.log2(change / (plan.alphabet().size() - 1));
        double total = -(changes * log2Change + (m - changes) * log2Repeat);
        float[] ahead = forward.whole().row(forward.middle());
        float[] behind = backward.whole().row(backward.middle());
        double lean = -LEAN * total * plan.lettersRead(Direction.FORWARD, forward.middle()) / plan.length();
        for (int j = 0; j <= m; j++) {
            double odds = (double) ahead[PAD + j] / behind[PAD + m - j];
            if (odds > 0) {
                weights[j] = Doubles.constrainToRange(
                        Math.sqrt(odds) * Math.exp(Bits.LN_2 * lean), 1 / LARGEST_WEIGHT, LARGEST_WEIGHT);
            }
            lean -= LEAN * (j > 0 && j < m && y[j] != y[j - 1] ? log2Change : log2Repeat);
        }
        return weights;
    }
}
