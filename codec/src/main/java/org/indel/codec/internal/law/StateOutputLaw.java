package org.indel.codec.internal.law;

import java.util.Arrays;
import java.util.stream.Stream;
import org.indel.channel.InDelChannel;
import org.indel.channel.MarkovSource;
import org.indel.codec.internal.OutputLength;

/** The output of any source and channel, by a forward pass over the letter and the state of the input. */
public final class StateOutputLaw implements OutputLaw {
    // Weights that decay into subnormal numbers would be very slow.
    private static final double NEGLIGIBLE = 0x1p-400;

    private final InDelChannel channel;
    private final MarkovSource source;
    private final DeletionClosure closure;
    private final int q;

    /**
     * A number for each hidden state: the letter and the state of the input that gave the latest output letter.
     *
     * @param ended where that input letter has given all of its output
     * @param halfway where its insertion is still to come
     */
    @SuppressWarnings("ArrayRecordComponent") // The recursion updates them in place, and never compares them.
    public record Weights(double[][] ended, double[][] halfway) {}

    public StateOutputLaw(InDelChannel channel, MarkovSource source) {
        this.channel = channel;
        this.source = source;
        this.closure = new DeletionClosure(source, channel.d());
        this.q = channel.alphabet().size();
    }

    @Override
    public double[] inverseConditionals(int[] y) {
        Weights weights = zeros();
        double[][] next = stationary(1 / (1 - channel.d()));

        double[] inverses = new double[y.length];
        for (int j = 0; j < y.length; j++) {
            inverses[j] = 1 / emit(next, weights, y[j], j == 0 ? 1 : inverses[j - 1]);
            closure.step(weights.ended, next);
        }
        return inverses;
    }

    /** The law of the hidden state at a random place in an endless output. */
    public Weights stationary() {
        double outputs = OutputLength.mean(channel);
        return new Weights(stationary((1 - channel.d()) / outputs), stationary(channel.i() / outputs));
    }

    /** The probability of the empty string after each hidden state, which is 1. */
    public Weights certain() {
        Weights ones = zeros();
        Stream.of(ones.ended, ones.halfway).flatMap(Stream::of).forEach(byState -> Arrays.fill(byState, 1));
        return ones;
    }

    /** Given the probability that a string follows each hidden state, returns that of the string with one more letter in front. */
    public Weights prepend(int received, Weights later) {
        double[][] next = closure.newWeights();
        double[][] halfway = closure.newWeights();
        for (int letter = 0; letter < q; letter++) {
            double alone = channel.probability(letter, received);
            double first = channel.probability(letter, received, q);
            double second = second(letter, received);
            for (int state = 0; state < source.states(); state++) {
                next[letter][state] = alone * later.ended[letter][state] + first * later.halfway[letter][state];
                halfway[letter][state] = second * later.ended[letter][state];
            }
        }
        return new Weights(closure.stepBack(next), halfway);
    }

    private double second(int sent, int received) {
        return channel.i() == 0 ? 0 : channel.probability(sent, q, received) / channel.i();
    }

    /**
     * Takes the weights over one output letter, and returns their new sum.
     *
     * @param next the weights of the input letters that may be the next to give any output
     */
    private double emit(double[][] next, Weights weights, int received, double scale) {
        double sum = 0;
        for (int letter = 0; letter < q; letter++) {
            double alone = scale * channel.probability(letter, received);
            double first = scale * channel.probability(letter, received, q);
            double second = scale * second(letter, received);
            double[] starting = next[letter];
            double[] ended = weights.ended[letter];
            double[] halfway = weights.halfway[letter];
            for (int state = 0; state < starting.length; state++) {
                double weight = starting[state] * alone + halfway[state] * second;
                ended[state] = weight < NEGLIGIBLE ? 0 : weight;
                halfway[state] = starting[state] * first;
                sum += weight + halfway[state];
            }
        }
        return sum;
    }

    private Weights zeros() {
        return new Weights(closure.newWeights(), closure.newWeights());
    }

    private double[][] stationary(double total) {
        double[][] weights = closure.newWeights();
        for (double[] byState : weights) {
            Arrays.setAll(byState, state -> total * source.stationary(state) / q);
        }
        return weights;
    }
}
