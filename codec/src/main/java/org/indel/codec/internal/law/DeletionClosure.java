package org.indel.codec.internal.law;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.indel.channel.MarkovSource;
import org.jspecify.annotations.Nullable;

/**
 * One step of a source, P, followed by any number of deleted letters: the matrix P·(I − dP)⁻¹ on pairs of a letter and a
 * state.
 *
 * <p>Deletions within a run are a pass along the {@link RepeatPaths}. What is left is a matrix between the states that
 * start a run, for the runs that are deleted whole. It is stored if those states are few, and else summed as a series. So a
 * step costs about as much as the number of states, and not its square.
 */
final class DeletionClosure {
    private static final double SERIES_END = 1e-18;
    private static final int FEWEST_TERMS = 4;
    private static final int MOST_STORED = 128;

    private final MarkovSource source;
    private final double d;
    private final int q;
    private final RepeatPaths paths;
    private final int[] runStarts;
    // By state, the place of its state after a change among the run starts.
    private final int[] nextStart;
    // A vector over run starts has the entry start * q + letter.
    private final double @Nullable [][] throughDeletedRuns;

    DeletionClosure(MarkovSource source, double d) {
        this.source = source;
        this.d = d;
        this.q = source.alphabet().size();
        this.paths = new RepeatPaths(source, d);
        this.runStarts = IntStream.range(0, source.states())
                .map(source::afterChange)
                .distinct()
                .sorted()
                .toArray();
        this.nextStart = IntStream.range(0, source.states())
                .map(state -> Arrays.binarySearch(runStarts, source.afterChange(state)))
                .toArray();
        int size = runStarts.length * q;
        this.throughDeletedRuns = size > MOST_STORED
                ? null
                : IntStream.range(0, size)
                        .mapToObj(entry -> {
                            double[] unit = new double[size];
                            unit[entry] = 1;
                            return sumOverDeletedRuns(unit, newWeights());
                        })
                        .toArray(double[][]::new);
    }

    /** Zeros, by letter and then by state. */
    double[][] newWeights() {
        return new double[q][source.states()];
    }

    /** Sets {@code to} to {@code from} times the matrix. */
    void step(double[][] from, double[][] scratch, double[][] to) {
        for (int letter = 0; letter < q; letter++) {
            System.arraycopy(from[letter], 0, scratch[letter], 0, source.states());
        }
        double[] starting = closeOverDeletedRuns(endRuns(scratch), scratch);
        for (int letter = 0; letter < q; letter++) {
            double[] moving = scratch[letter];
            System.arraycopy(from[letter], 0, moving, 0, moving.length);
            Arrays.fill(to[letter], 0);
            for (int start = 0; start < runStarts.length; start++) {
                moving[runStarts[start]] += d * starting[start * q + letter];
                to[letter][runStarts[start]] = starting[start * q + letter];
            }
            paths.spread(moving);
            for (int state = 0; state < moving.length; state++) {
                to[letter][source.afterRepeat(state)] += moving[state] * source.repeat(state);
            }
        }
    }

    /** The weight that starts a new run once the rest of the current one is deleted. It overwrites its argument. */
    private double[] endRuns(double[][] weights) {
        double[] starting = new double[runStarts.length * q];
        for (int letter = 0; letter < q; letter++) {
            paths.spread(weights[letter]);
            for (int state = 0; state < nextStart.length; state++) {
                double changing = weights[letter][state] * (1 - source.repeat(state)) / (q - 1);
                for (int other = 1; other < q; other++) {
                    starting[nextStart[state] * q + (letter ^ other)] += changing;
                }
            }
        }
        return starting;
    }

    private double[] closeOverDeletedRuns(double[] starting, double[][] scratch) {
        if (throughDeletedRuns == null) {
            return sumOverDeletedRuns(starting, scratch);
        }
        double[] sum = new double[starting.length];
        for (int from = 0; from < sum.length; from++) {
            for (int to = 0; to < sum.length; to++) {
                sum[to] += starting[from] * throughDeletedRuns[from][to];
            }
        }
        return sum;
    }

    private double[] sumOverDeletedRuns(double[] starting, double[][] scratch) {
        double[] sum = starting.clone();
        double end = SERIES_END * DoubleStream.of(starting).sum();
        double[] term = starting;
        for (int runs = 0; runs < FEWEST_TERMS || DoubleStream.of(term).sum() > end; runs++) {
            for (int letter = 0; letter < q; letter++) {
                Arrays.fill(scratch[letter], 0);
                for (int start = 0; start < runStarts.length; start++) {
                    scratch[letter][runStarts[start]] = d * term[start * q + letter];
                }
            }
            term = endRuns(scratch);
            for (int entry = 0; entry < sum.length; entry++) {
                sum[entry] += term[entry];
            }
        }
        return sum;
    }
}
