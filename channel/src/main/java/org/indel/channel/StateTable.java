package org.indel.channel;

import static org.indel.channel.internal.BadInputException.checkInput;

import com.google.common.collect.ImmutableSet;
import com.google.common.graph.ElementOrder;
import com.google.common.graph.GraphBuilder;
import com.google.common.graph.Graphs;
import com.google.common.graph.MutableGraph;
import com.google.common.graph.Traverser;
import com.google.common.primitives.Doubles;
import com.google.common.primitives.Ints;
import java.util.Arrays;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;

/** The states of a {@link MarkovSource}, checked, with their stationary law. */
final class StateTable {
    static final int MAX_STATES = 1 << 16;

    private static final double SETTLED = 1e-14;
    private static final long MOST_STEPS = 500_000_000;
    private static final double AGREEMENT = 1e-10;
    private static final String TOO_SLOW =
            "this source moves between its states too slowly for its stationary law to be found";

    final double[] repeat;
    final int[] afterRepeat;
    final int[] afterChange;
    final double[] stationary;
    private final double[] cumulative;

    StateTable(double[] repeat, int[] afterRepeat, int[] afterChange) {
        this.repeat = repeat.clone();
        this.afterRepeat = afterRepeat.clone();
        this.afterChange = afterChange.clone();
        checkEntries();
        this.stationary = repeat.length == 1 ? new double[] {1} : settledLaw(connectedOrder());
        this.cumulative = stationary.clone();
        for (int state = 1; state < cumulative.length; state++) {
            cumulative[state] += cumulative[state - 1];
        }
    }

    int drawStationary(UniformRandomProvider random) {
        int found = Arrays.binarySearch(cumulative, random.nextDouble());
        return Math.min(found < 0 ? ~found : found, cumulative.length - 1);
    }

    private void checkEntries() {
        int states = repeat.length;
        checkInput(states >= 1 && states <= MAX_STATES, "a source must have from 1 to 65,536 states, not %s", states);
        checkInput(
                afterRepeat.length == states && afterChange.length == states,
                "each state needs both of its next states");
        for (int state = 0; state < states; state++) {
            checkInput(
                    repeat[state] >= 0 && repeat[state] <= 1,
                    "state %s repeats with %s, which is no probability",
                    state,
                    repeat[state]);
            for (int next : new int[] {afterRepeat[state], afterChange[state]}) {
                checkInput(next >= 0 && next < states, "state %s leads to state %s, which is missing", state, next);
            }
        }
        checkInput(Doubles.min(repeat) < 1, "this source never changes its letter");
    }

    /** The states in the order of a depth-first search. Each must lead to every other, or no one stationary law exists. */
    private int[] connectedOrder() {
        MutableGraph<Integer> graph = GraphBuilder.directed()
                .allowsSelfLoops(true)
                .incidentEdgeOrder(ElementOrder.stable())
                .build();
        for (int state = 0; state < repeat.length; state++) {
            if (repeat[state] > 0) {
                graph.putEdge(state, afterRepeat[state]);
            }
            if (repeat[state] < 1) {
                graph.putEdge(state, afterChange[state]);
            }
        }
        var reached = ImmutableSet.copyOf(Traverser.forGraph(graph).depthFirstPreOrder(0));
        Set<Integer> returning = Graphs.reachableNodes(Graphs.transpose(graph), 0);
        for (int state = 0; state < repeat.length; state++) {
            checkInput(reached.contains(state), "state %s is unreachable from state 0", state);
            checkInput(
                    returning.contains(state),
                    "state 0 is unreachable from state %s: the source would never come back to it",
                    state);
        }
        return Ints.toArray(reached);
    }

    /**
     * Finds the stationary law from two different starts, and refuses the source unless they agree. If some groups of
     * states are only weakly linked, the sweeps stall early, at a law that depends on the start.
     */
    private double[] settledLaw(int[] order) {
        double[] everywhere = new double[order.length];
        Arrays.fill(everywhere, 1.0 / order.length);
        double[] law = stationaryLaw(order, Arrays.copyOf(new double[] {1}, order.length));
        double[] other = stationaryLaw(order, everywhere);
        checkInput(
                IntStream.range(0, law.length)
                                .mapToDouble(state -> Math.abs(law[state] - other[state]))
                                .sum()
                        < AGREEMENT,
                TOO_SLOW);
        return law;
    }

    /**
     * Finds the stationary law by Gauss–Seidel sweeps. Each state holds some probability, and in its turn passes that
     * on to its next states. What it passes to a later state moves on within the same sweep. Each sweep is averaged
     * with the one before, or a periodic source would oscillate for ever.
     */
    private double[] stationaryLaw(int[] order, double[] waiting) {
        double[] visits = new double[order.length];
        double moved = 1;
        for (long steps = 0; moved > SETTLED; steps += order.length) {
            checkInput(steps < MOST_STEPS, TOO_SLOW);
            double[] next = waiting.clone();
            for (int state : order) {
                double byRepeat = afterRepeat[state] == state ? 0 : repeat[state];
                double byChange = afterChange[state] == state ? 0 : 1 - repeat[state];
                visits[state] = next[state] / (byRepeat + byChange);
                next[state] = 0;
                next[afterRepeat[state]] += visits[state] * byRepeat;
                next[afterChange[state]] += visits[state] * byChange;
            }
            moved = 0;
            for (int state : order) {
                moved += Math.abs(next[state] - waiting[state]);
                waiting[state] = (waiting[state] + next[state]) / 2;
            }
        }
        double total = DoubleStream.of(visits).sum();
        return DoubleStream.of(visits).map(count -> count / total).toArray();
    }
}
