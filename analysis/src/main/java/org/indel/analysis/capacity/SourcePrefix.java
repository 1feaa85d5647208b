package org.indel.analysis.capacity;

import java.util.stream.IntStream;
import org.eclipse.collections.impl.map.mutable.primitive.IntDoubleHashMap;
import org.indel.channel.MarkovSource;

/**
 * The first letters of an input. It holds the probability of those letters together with each state that may follow
 * them.
 */
final class SourcePrefix {
    private final MarkovSource source;
    private final int[] states;
    private final double[] weights;
    private final double probability;

    private SourcePrefix(MarkovSource source, int[] states, double[] weights) {
        this.source = source;
        this.states = states;
        this.weights = weights;
        double sum = 0;
        for (double weight : weights) {
            sum += weight;
        }
        this.probability = sum;
    }

    /**
     * The prefix of one letter. All letters are alike, so it stands for any first letter, and has the probability 1.
     */
    static SourcePrefix start(MarkovSource source) {
        int[] states = IntStream.range(0, source.states()).toArray();
        return new SourcePrefix(
                source,
                states,
                IntStream.of(states).mapToDouble(source::stationary).toArray());
    }

    double probability() {
        return probability;
    }

    int possibleStates() {
        return states.length;
    }

    SourcePrefix repeated() {
        return next(true, 1);
    }

    /** The prefix after a change of letter. It stands for changes to this many of the other letters, taken together. */
    SourcePrefix changed(int letters) {
        return next(false, letters / (source.alphabet().size() - 1.0));
    }

    private SourcePrefix next(boolean repeats, double share) {
        if (states.length == 1) {
            return new SourcePrefix(
                    source, new int[] {stateAfter(0, repeats)}, new double[] {share * weightAfter(0, repeats)});
        }
        var merged = new IntDoubleHashMap(states.length);
        for (int index = 0; index < states.length; index++) {
            merged.addToValue(stateAfter(index, repeats), share * weightAfter(index, repeats));
        }
        return new SourcePrefix(
                source, merged.keySet().toArray(), merged.values().toArray());
    }

    private int stateAfter(int index, boolean repeats) {
        return repeats ? source.afterRepeat(states[index]) : source.afterChange(states[index]);
    }

    private double weightAfter(int index, boolean repeats) {
        double repeat = source.repeat(states[index]);
        return weights[index] * (repeats ? repeat : 1 - repeat);
    }
}
