package org.indel.codec.internal.law;

import java.util.Arrays;
import org.indel.channel.InDelChannel;
import org.indel.channel.MarkovSource;

/** The output of any source and channel, by a forward pass over the letter and the state of the input. */
final class StateOutputLaw implements OutputLaw {
    private static final double NEGLIGIBLE = 0x1p-400;

    private final InDelChannel channel;
    private final MarkovSource source;
    private final DeletionClosure closure;

    StateOutputLaw(InDelChannel channel, MarkovSource source) {
        this.channel = channel;
        this.source = source;
        this.closure = new DeletionClosure(source, channel.d());
    }

    @Override
    public double[] inverseConditionals(int[] y) {
        int q = channel.alphabet().size();
        // By letter and state, given y[0, j): the weight of the input letters that may give y[j] first, the same one
        // position earlier, and the weight of those whose output has just ended.
        double[][] next = closure.newWeights();
        double[][] previous = closure.newWeights();
        double[][] ended = closure.newWeights();
        double[][] scratch = closure.newWeights();
        for (double[] byState : next) {
            Arrays.setAll(byState, state -> source.stationary(state) / q / (1 - channel.d()));
        }
        double[] inverses = new double[y.length];
        for (int j = 0; j < y.length; j++) {
            double probability = 0;
            for (int letter = 0; letter < q; letter++) {
                double alone = channel.probability(letter, y[j]);
                double endsPair = j == 0 ? 0 : channel.probability(letter, y[j - 1], y[j]);
                double startsPair = channel.probability(letter, y[j], q);
                for (int state = 0; state < source.states(); state++) {
                    ended[letter][state] = next[letter][state] * alone + previous[letter][state] * endsPair;
                    probability += ended[letter][state] + next[letter][state] * startsPair;
                }
            }
            inverses[j] = 1 / probability;
            for (int letter = 0; letter < q; letter++) {
                for (int state = 0; state < source.states(); state++) {
                    previous[letter][state] = next[letter][state] * inverses[j];
                    // Weights that decay into subnormal numbers would be very slow.
                    double weight = ended[letter][state] * inverses[j];
                    ended[letter][state] = weight < NEGLIGIBLE ? 0 : weight;
                }
            }
            closure.step(ended, scratch, next);
        }
        return inverses;
    }
}
