package org.indel.codec.internal.law;

import static org.indel.channel.internal.BadInputException.checkInput;

import java.util.Arrays;
import java.util.function.UnaryOperator;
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
    // The series takes up to 41/(1 − d) terms.
    private static final double LARGEST_D = 0.9999;
    private static final int MOST_STORED = 128;

    private final MarkovSource source;
    private final double d;
    private final int q;
    private final RepeatPaths paths;
    // By state, the probability of a change to one given letter.
    private final double[] change;
    private final int[] runStarts;
    // By state, the place of its state after a change among the run starts.
    private final int[] nextStart;
    // A vector over run starts has the entry start * q + letter.
    private final double @Nullable [][] throughDeletedRuns;

    DeletionClosure(MarkovSource source, double d) {
        checkInput(
                d <= LARGEST_D,
                "beyond the paper's channel and source, and for window bounds, d may be at most %s",
                LARGEST_D);
        this.source = source;
        this.d = d;
        this.q = source.alphabet().size();
        this.paths = new RepeatPaths(source, d);
        this.change = IntStream.range(0, source.states())
                .mapToDouble(state -> (1 - source.repeat(state)) / (q - 1))
                .toArray();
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
                            return sumOverDeletedRuns(unit, new double[source.states()]);
                        })
                        .toArray(double[][]::new);
    }

    /** Zeros, by letter and then by state. */
    double[][] newWeights() {
        return new double[q][source.states()];
    }

    /** Sets {@code to} to {@code from} times the matrix. */
    void step(double[][] from, double[][] to) {
        double[] starting = new double[runStarts.length * q];
        for (int letter = 0; letter < q; letter++) {
            // Without substitutions, only one letter can have given the last output.
            if (!isZero(from[letter])) {
                Arrays.fill(to[letter], 0);
                endRun(letter, from[letter], to[letter], starting);
            }
        }
        starting = closeOverDeletedRuns(starting, to[0]);
        for (int letter = 0; letter < q; letter++) {
            startRun(letter, starting, to[letter]);
            paths.follow(from[letter], to[letter]);
        }
    }

    /** The matrix times a column of values. */
    double[][] stepBack(double[][] values) {
        double[] starting = atRunStarts(gathered(values, new double[runStarts.length * q]));
        if (throughDeletedRuns == null) {
            double[][] nothing = newWeights();
            starting = series(starting, term -> atRunStarts(gathered(nothing, afterChange(term))));
        } else {
            double[] direct = starting;
            starting = new double[direct.length];
            for (int from = 0; from < direct.length; from++) {
                for (int to = 0; to < direct.length; to++) {
                    starting[from] += throughDeletedRuns[from][to] * direct[to];
                }
            }
        }
        double[] changed = afterChange(starting);
        double[][] treated = gathered(values, changed);
        double[][] before = newWeights();
        for (int letter = 0; letter < q; letter++) {
            for (int state = 0; state < change.length; state++) {
                before[letter][state] = source.repeat(state) * treated[letter][source.afterRepeat(state)]
                        + change[state] * changed[nextStart[state] * q + letter];
            }
        }
        return before;
    }

    /** The value of each letter that the channel is about to treat, given what a change to another run is worth. */
    private double[][] gathered(double[][] values, double[] changed) {
        double[][] treated = newWeights();
        for (int letter = 0; letter < q; letter++) {
            for (int state = 0; state < change.length; state++) {
                treated[letter][state] =
                        values[letter][state] + d * change[state] * changed[nextStart[state] * q + letter];
            }
            paths.gather(treated[letter]);
        }
        return treated;
    }

    private double[] atRunStarts(double[][] values) {
        double[] starting = new double[runStarts.length * q];
        Arrays.setAll(starting, entry -> values[entry % q][runStarts[entry / q]]);
        return starting;
    }

    /** For each run start and letter, the sum of that start's values for the other letters. */
    private double[] afterChange(double[] starting) {
        double[] changed = new double[starting.length];
        for (int entry = 0; entry < changed.length; entry++) {
            for (int other = 1; other < q; other++) {
                changed[entry] += starting[entry ^ other];
            }
        }
        return changed;
    }

    private static boolean isZero(double[] weights) {
        for (double weight : weights) {
            if (weight != 0) {
                return false;
            }
        }
        return true;
    }

    private void startRun(int letter, double[] starting, double[] mass) {
        Arrays.fill(mass, 0);
        for (int start = 0; start < runStarts.length; start++) {
            mass[runStarts[start]] = starting[start * q + letter];
        }
    }

    /** Adds the weight that starts a new run once the rest of the current one is deleted. */
    private void endRun(int letter, double[] sent, double[] mass, double[] starting) {
        paths.follow(sent, mass);
        double[] changing = new double[runStarts.length];
        for (int state = 0; state < nextStart.length; state++) {
            changing[nextStart[state]] += change[state] * (sent[state] + d * mass[state]);
        }
        for (int start = 0; start < changing.length; start++) {
            for (int other = 1; other < q; other++) {
                starting[start * q + (letter ^ other)] += changing[start];
            }
        }
    }

    private double[] closeOverDeletedRuns(double[] starting, double[] scratch) {
        if (throughDeletedRuns == null) {
            return sumOverDeletedRuns(starting, scratch);
        }
        double[] sum = new double[starting.length];
        for (int from = 0; from < sum.length; from++) {
            double weight = starting[from];
            double[] row = throughDeletedRuns[from];
            if (weight != 0) {
                for (int to = 0; to < sum.length; to++) {
                    sum[to] += weight * row[to];
                }
            }
        }
        return sum;
    }

    private double[] sumOverDeletedRuns(double[] starting, double[] scratch) {
        double[] nothing = new double[scratch.length];
        return series(starting, term -> {
            double[] later = new double[term.length];
            for (int letter = 0; letter < q; letter++) {
                startRun(letter, term, scratch);
                endRun(letter, nothing, scratch, later);
            }
            return later;
        });
    }

    private static double[] series(double[] first, UnaryOperator<double[]> overOneRun) {
        double[] sum = first.clone();
        double end = SERIES_END * DoubleStream.of(first).sum();
        double[] term = first;
        for (int runs = 0; runs < FEWEST_TERMS || DoubleStream.of(term).sum() > end; runs++) {
            term = overOneRun.apply(term);
            for (int entry = 0; entry < sum.length; entry++) {
                sum[entry] += term[entry];
            }
        }
        return sum;
    }
}
