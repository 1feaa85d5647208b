package org.indel.analysis.capacity;

import java.util.Arrays;
import org.indel.channel.internal.Bits;

/**
 * The graph whose vertices are the stems of a {@link WindowTree}, with a number V, the <i>potential</i>, at each. A window is an
 * edge from its own stem to the stem that it starts with.
 */
final class WindowGraph {
    // These floors keep every product clear of the subnormal numbers, which are very slow.
    private static final double LEAST_WEIGHT = 1e-100;
    private static final double LEAST_MASS = 1e-150;
    private static final double LARGEST_EXPONENT = 200;

    private final WindowTree tree;
    private final int vertices;
    private final double[] potential;
    private double[] visits;

    WindowGraph(WindowTree tree) {
        this.tree = tree;
        this.vertices = tree.stems();
        this.potential = new double[vertices];
        this.visits = new double[vertices];
        Arrays.fill(visits, 1.0 / vertices);
    }

    /** The graph of a tree that was split from this one's. It starts from what is known here. */
    WindowGraph refined(WindowTree finer) {
        var graph = new WindowGraph(finer);
        int[] ancestors = finer.ancestorsIn(tree);
        for (int stem = 0; stem < ancestors.length; stem++) {
            boolean isSplit = finer.windowLength(stem) > tree.windowLength(ancestors[stem]);
            graph.potential[stem] = potential[ancestors[stem]];
            graph.visits[stem] =
                    visits[ancestors[stem]] / (isSplit ? tree.alphabet().size() : 1);
        }
        return graph;
    }

    /** How often the input of the last soft maximum starts with this stem. */
    double visits(int stem) {
        return visits[stem];
    }

    double[] potential() {
        return potential;
    }

    /**
     * Replaces each window's reward by how often it occurs in the random input that maximises mean reward + temperature
     * × entropy. That input is given by two eigenvectors. They change little between calls, so a few sweeps of power
     * iteration from their last values suffice.
     */
    void toSoftMaximum(double[] windows, double temperature, int sweeps) {
        double largest = largestGain(windows);
        double sharpness = Bits.LN_2 / temperature;
        for (int vertex = 0; vertex < vertices; vertex++) {
            for (int window = vertex; window < windows.length; window += vertices) {
                windows[window] =
                        Math.exp(Math.max(-LARGEST_EXPONENT, sharpness * (gain(windows, window, vertex) - largest)));
            }
        }
        double[] ahead = new double[vertices];
        double[] total = new double[vertices];
        Arrays.fill(total, 1);
        double scale = 1;
        for (int sweep = 0; sweep < sweeps; sweep++) {
            double[] swap = ahead;
            ahead = total;
            total = swap;
            scale = 1 / lookAhead(windows, ahead, total, scale);
        }
        for (int vertex = 0; vertex < vertices; vertex++) {
            potential[vertex] += Math.log(total[vertex] * scale) / sharpness;
            double sum = 0;
            for (int window = vertex; window < windows.length; window += vertices) {
                windows[window] *= ahead[tree.successor(window)];
                sum += windows[window];
            }
            for (int window = vertex; window < windows.length; window += vertices) {
                windows[window] = windows[window] / sum + LEAST_WEIGHT;
            }
        }
        for (int sweep = 0; sweep < sweeps; sweep++) {
            moveVisits(windows, total);
            double[] swap = visits;
            visits = total;
            total = swap;
        }
        for (int window = 0; window < windows.length; window++) {
            windows[window] *= visits[window % vertices];
        }
    }

    /** One step of the power iteration for the right eigenvector. It returns the sum of the entries. */
    private double lookAhead(double[] weights, double[] ahead, double[] total, double scale) {
        double sum = 0;
        for (int vertex = 0; vertex < vertices; vertex++) {
            double own = 0;
            for (int window = vertex; window < weights.length; window += vertices) {
                own += weights[window] * ahead[tree.successor(window)];
            }
            total[vertex] = own * scale + LEAST_MASS;
            sum += total[vertex];
        }
        return sum;
    }

    private void moveVisits(double[] choices, double[] next) {
        Arrays.fill(next, LEAST_MASS);
        for (int first = 0; first < choices.length; first += vertices) {
            for (int vertex = 0; vertex < vertices; vertex++) {
                next[tree.successor(first + vertex)] += choices[first + vertex] * visits[vertex];
            }
        }
    }

    /**
     * Improves V by value iteration, which never raises the largest gain: reward + V(end) − V(start). The steps are
     * halved, or a periodic input would keep V oscillating.
     */
    void flatten(double[] rewards, int sweeps) {
        double[] best = new double[vertices];
        for (int sweep = 0; sweep < sweeps; sweep++) {
            for (int vertex = 0; vertex < vertices; vertex++) {
                best[vertex] = Double.NEGATIVE_INFINITY;
                for (int window = vertex; window < rewards.length; window += vertices) {
                    best[vertex] = Math.max(best[vertex], gain(rewards, window, vertex));
                }
            }
            for (int vertex = 0; vertex < vertices; vertex++) {
                potential[vertex] += (best[vertex] - best[0]) / 2;
            }
        }
    }

    private double largestGain(double[] rewards) {
        double largest = Double.NEGATIVE_INFINITY;
        for (int window = 0; window < rewards.length; window++) {
            largest = Math.max(largest, gain(rewards, window, window % vertices));
        }
        return largest;
    }

    private double gain(double[] rewards, int window, int vertex) {
        return rewards[window] + potential[tree.successor(window)] - potential[vertex];
    }
}
