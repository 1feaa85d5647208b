package org.indel.codec.internal.law;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;
import org.indel.channel.MarkovSource;

/** Where a source's state goes while its letter repeats. Each state has one such successor, so the paths are trees that end in cycles. */
final class RepeatPaths {
    private final int[] successor;
    private final double[] repeat;
    private final double deletion;
    private final double[] weight;
    // The states off the cycles, each before its successor, grouped so that a loop needs no look-ups.
    private final List<Stretch> stretches = new ArrayList<>();
    private final List<int[]> cycles = new ArrayList<>();

    /** States in a row, whose successors all lie the same distance on. */
    private record Stretch(int first, int count, int distance) {}

    RepeatPaths(MarkovSource source, double deletion) {
        int states = source.states();
        this.successor = IntStream.range(0, states).map(source::afterRepeat).toArray();
        this.deletion = deletion;
        this.repeat = IntStream.range(0, states).mapToDouble(source::repeat).toArray();
        this.weight = DoubleStream.of(repeat)
                .map(probability -> deletion * probability)
                .toArray();
        int[] waitingFor = new int[states];
        IntStream.of(successor).forEach(state -> waitingFor[state]++);
        var sorted = IntArrayList.newListWith(IntStream.range(0, states)
                .filter(state -> waitingFor[state] == 0)
                .toArray());
        for (int index = 0; index < sorted.size(); index++) {
            if (--waitingFor[successor[sorted.get(index)]] == 0) {
                sorted.add(successor[sorted.get(index)]);
            }
        }
        for (int first = 0, end = 1; first < sorted.size(); first = end++) {
            int state = sorted.get(first);
            while (end < sorted.size()
                    && sorted.get(end) == state + end - first
                    && successor[sorted.get(end)] == successor[state] + end - first) {
                end++;
            }
            stretches.add(new Stretch(state, end - first, successor[state] - state));
        }
        for (int start = 0; start < states; start++) {
            var cycle = new IntArrayList();
            for (int state = start; waitingFor[state] > 0; state = successor[state]) {
                waitingFor[state] = 0;
                cycle.add(state);
            }
            if (cycle.notEmpty()) {
                cycles.add(cycle.toArray());
            }
        }
    }

    /**
     * Adds to {@code mass} the weight of each later letter of the same run, where all letters between are deleted.
     *
     * @param sent the weights of letters that have given their output
     * @param mass the weights of letters that the channel is about to treat
     */
    void follow(double[] sent, double[] mass) {
        for (Stretch stretch : stretches) {
            for (int state = stretch.first; state < stretch.first + stretch.count; state++) {
                mass[state + stretch.distance] += repeat[state] * (sent[state] + deletion * mass[state]);
            }
        }
        for (int[] cycle : cycles) {
            for (int state : cycle) {
                mass[successor[state]] += repeat[state] * sent[state];
            }
            double arriving = 0;
            double round = weight[cycle[0]];
            for (int index = 1; index < cycle.length; index++) {
                arriving = (arriving + mass[cycle[index]]) * weight[cycle[index]];
                round *= weight[cycle[index]];
            }
            // Further rounds of the cycle are a geometric series.
            mass[cycle[0]] = (mass[cycle[0]] + arriving) / (1 - round);
            for (int index = 1; index < cycle.length; index++) {
                mass[cycle[index]] += weight[cycle[index - 1]] * mass[cycle[index - 1]];
            }
        }
    }

    /** The reverse of {@link #follow}: adds to each letter's value that of the next in its run, for the case that it is deleted. */
    void gather(double[] values) {
        for (int[] cycle : cycles) {
            double once = 0;
            double round = 1;
            for (int state : cycle) {
                once += round * values[state];
                round *= weight[state];
            }
            values[cycle[0]] = once / (1 - round);
            for (int index = cycle.length - 1; index > 0; index--) {
                values[cycle[index]] += weight[cycle[index]] * values[successor[cycle[index]]];
            }
        }
        for (Stretch stretch : Lists.reverse(stretches)) {
            for (int state = stretch.first + stretch.count - 1; state >= stretch.first; state--) {
                values[state] += weight[state] * values[state + stretch.distance];
            }
        }
    }
}
