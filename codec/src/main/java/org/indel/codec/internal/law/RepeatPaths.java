package org.indel.codec.internal.law;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;
import org.indel.channel.MarkovSource;

/** Where a source's state goes while its letter repeats. Each state has one such successor, so the paths are trees that end in cycles. */
final class RepeatPaths {
    private final int[] successor;
    private final double[] weight;
    // The states off the cycles, each before its successor.
    private final int[] order;
    private final List<int[]> cycles = new ArrayList<>();

    /** Paths on which each step has the probability of a repeat, times a factor below 1. */
    RepeatPaths(MarkovSource source, double factor) {
        int states = source.states();
        this.successor = IntStream.range(0, states).map(source::afterRepeat).toArray();
        this.weight = IntStream.range(0, states)
                .mapToDouble(state -> factor * source.repeat(state))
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
        this.order = sorted.toArray();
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

    /** Adds to each state's mass all that reaches it along the paths, in any number of steps. */
    void spread(double[] mass) {
        for (int state : order) {
            mass[successor[state]] += weight[state] * mass[state];
        }
        for (int[] cycle : cycles) {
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
}
