package org.indel.analysis.capacity;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.indel.channel.InDelChannel;
import org.indel.channel.MarkovSource;
import org.indel.codec.internal.law.StateOutputLaw;
import org.indel.codec.internal.law.StateOutputLaw.Weights;

/**
 * Birch's lower bound on the entropy rate of the output: the entropy of a letter, given some letters before it and the hidden
 * state before those. Each context grows for as long as that state still says enough about the letter.
 *
 * <p>The mirror image holds too, but is looser. A source's state remembers earlier runs, so a state after the letter gives it away.
 */
final class OutputEntropy implements TreeSum.Node {
    private static final int WORK_OF_A_NODE = 20;

    private final StateOutputLaw law;
    private final Weights stationary;
    private final double threshold;
    // For each value of the letter, the probability that the context and that letter follow each hidden state.
    private final List<Weights> futures;
    private final double probability;
    private final double entropyGivenState;
    private final double entropyGivenContext;

    private OutputEntropy(StateOutputLaw law, Weights stationary, double threshold, List<Weights> futures) {
        this.law = law;
        this.stationary = stationary;
        this.threshold = threshold;
        this.futures = futures;
        double[] byLetter = new double[futures.size()];
        this.entropyGivenState =
                entropyGivenState(Weights::ended, byLetter) + entropyGivenState(Weights::halfway, byLetter);
        this.entropyGivenContext = entropy(byLetter);
        this.probability = DoubleStream.of(byLetter).sum();
    }

    /** The bound, in bits for each output letter. */
    static double atLeast(
            InDelChannel channel, MarkovSource source, double budget, int threads, DoubleConsumer progress) {
        var law = new StateOutputLaw(channel, source);
        int q = channel.alphabet().size();
        // All letters are alike, so only the contexts that end with 0 are summed, and the sum is multiplied by q.
        List<Weights> root = IntStream.range(0, q)
                .mapToObj(letter -> law.prepend(0, law.prepend(letter, law.certain())))
                .toList();
        return q
                * TreeSum.within(
                        budget,
                        threshold -> new OutputEntropy(law, law.stationary(), threshold, root),
                        threads,
                        progress);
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
        int q = futures.size();
        double work = q * q * stationary.ended()[0].length + WORK_OF_A_NODE;
        if (entropyGivenContext - entropyGivenState <= threshold) {
            return new TreeSum(entropyGivenState, work);
        }
        for (int letter = 0; letter < q; letter++) {
            int earlier = letter;
            List<Weights> longer =
                    futures.stream().map(future -> law.prepend(earlier, future)).toList();
            children.accept(new OutputEntropy(law, stationary, threshold, longer));
        }
        return new TreeSum(0, work);
    }

    /** The entropy of the letter given the hidden state, times the probability. It also adds the weights to byLetter. */
    private double entropyGivenState(Function<Weights, double[][]> part, double[] byLetter) {
        double sum = 0;
        double[] rivals = new double[byLetter.length];
        for (int input = 0; input < rivals.length; input++) {
            int sent = input;
            double[] prior = part.apply(stationary)[sent];
            double[][] byLast =
                    futures.stream().map(own -> part.apply(own)[sent]).toArray(double[][]::new);
            for (int state = 0; state < prior.length; state++) {
                for (int last = 0; last < rivals.length; last++) {
                    rivals[last] = prior[state] * byLast[last][state];
                    byLetter[last] += rivals[last];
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
