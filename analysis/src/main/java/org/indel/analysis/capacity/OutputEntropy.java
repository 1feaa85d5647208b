package org.indel.analysis.capacity;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.indel.channel.InDelChannel;
import org.indel.channel.MarkovSource;
import org.indel.codec.internal.law.StateOutputLaw;

/**
 * Birch's lower bound on the entropy rate of the output: the entropy of a letter, given some letters after it and the hidden
 * state where those end. Each context grows for as long as that state still says enough about the letter.
 */
final class OutputEntropy implements TreeSum.Node {
    private static final int WORK_OF_A_NODE = 20;

    private final StateOutputLaw law;
    private final double threshold;
    // For each value of the first letter, the probability of that letter, the context and each hidden state.
    private final List<StateOutputLaw.Weights> weights;
    private final double probability;
    private final double entropyGivenState;
    private final double entropyGivenContext;

    private OutputEntropy(StateOutputLaw law, double threshold, List<StateOutputLaw.Weights> weights) {
        this.law = law;
        this.threshold = threshold;
        this.weights = weights;
        double[] byLetter = new double[weights.size()];
        this.entropyGivenState = entropyGivenState(StateOutputLaw.Weights::ended, byLetter)
                + entropyGivenState(StateOutputLaw.Weights::halfway, byLetter);
        this.entropyGivenContext = entropy(byLetter);
        this.probability = DoubleStream.of(byLetter).sum();
    }

    /** The bound, in bits for each output letter. */
    static double atLeast(
            InDelChannel channel, MarkovSource source, double budget, int threads, DoubleConsumer progress) {
        var law = new StateOutputLaw(channel, source);
        // All letters are alike, so only the contexts that start with 0 are summed, and the sum is multiplied by q.
        List<StateOutputLaw.Weights> root = law.extend(law.stationary()).stream()
                .map(first -> law.extend(first).get(0))
                .toList();
        return root.size()
                * TreeSum.within(budget, threshold -> new OutputEntropy(law, threshold, root), threads, progress);
    }

    @Override
    public double probability() {
        return probability;
    }

    @Override
    public double stop() {
        return entropyGivenState;
    }

    @Override
    public TreeSum split(Consumer<TreeSum.Node> children) {
        int q = weights.size();
        double work = q * q * weights.get(0).ended()[0].length + WORK_OF_A_NODE;
        if (entropyGivenContext - entropyGivenState <= threshold) {
            return new TreeSum(entropyGivenState, work);
        }
        List<List<StateOutputLaw.Weights>> extended =
                weights.stream().map(law::extend).toList();
        for (int letter = 0; letter < q; letter++) {
            int next = letter;
            children.accept(new OutputEntropy(
                    law,
                    threshold,
                    extended.stream().map(byNext -> byNext.get(next)).toList()));
        }
        return new TreeSum(0, work);
    }

    /**
     * The entropy of the first letter given the hidden state, times the probability. It also adds the weights to
     * byLetter.
     */
    private double entropyGivenState(Function<StateOutputLaw.Weights, double[][]> part, double[] byLetter) {
        double sum = 0;
        double[] rivals = new double[byLetter.length];
        for (int input = 0; input < rivals.length; input++) {
            int letter = input;
            double[][] byFirst =
                    weights.stream().map(own -> part.apply(own)[letter]).toArray(double[][]::new);
            for (int state = 0; state < byFirst[0].length; state++) {
                for (int first = 0; first < rivals.length; first++) {
                    rivals[first] = byFirst[first][state];
                    byLetter[first] += rivals[first];
                }
                sum += entropy(rivals);
            }
        }
        return sum;
    }

    private static double entropy(double[] rivals) {
        double total = 0;
        for (double weight : rivals) {
            total += weight;
        }
        double sum = 0;
        for (double weight : rivals) {
            sum += LetterOutput.surprise(weight, total);
        }
        return sum;
    }
}
