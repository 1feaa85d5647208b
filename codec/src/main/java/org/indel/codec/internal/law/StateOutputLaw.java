package org.indel.codec.internal.law;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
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
     * The weights of the hidden state after some output, by the letter and the state of the input that gave its last letter.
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
            inverses[j] = 1 / emit(next, weights, y[j], j == 0 ? 1 : inverses[j - 1], weights);
            closure.step(weights.ended, next);
        }
        return inverses;
    }

    /** The law of the hidden state at a random place in an endless output. */
    public Weights stationary() {
        double outputs = OutputLength.mean(channel);
        return new Weights(stationary((1 - channel.d()) / outputs), stationary(channel.i() / outputs));
    }

    /** The weights after one more output letter, for each value of it. */
    public List<Weights> extend(Weights weights) {
        double[][] next = closure.newWeights();
        closure.step(weights.ended, next);
        var extended = new ArrayList<Weights>();
        for (int letter = 0; letter < q; letter++) {
            extended.add(zeros());
            emit(next, weights, letter, 1, extended.get(letter));
        }
        return extended;
    }

    /**
     * Takes the weights over one output letter, and returns their new sum.
     *
     * @param next the weights of the input letters that may be the next to give any output
     */
    private double emit(double[][] next, Weights before, int received, double scale, Weights after) {
        double sum = 0;
        for (int letter = 0; letter < q; letter++) {
            double alone = scale * channel.probability(letter, received);
            double first = scale * channel.probability(letter, received, q);
            double second = channel.i() == 0 ? 0 : scale * channel.probability(letter, q, received) / channel.i();
            double[] starting = next[letter];
            double[] waiting = before.halfway[letter];
            double[] ended = after.ended[letter];
            double[] halfway = after.halfway[letter];
            for (int state = 0; state < starting.length; state++) {
                double weight = starting[state] * alone + waiting[state] * second;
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
