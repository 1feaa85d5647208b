package org.indel.analysis.capacity;

import java.util.Arrays;
import org.indel.channel.Alphabet;
import org.indel.channel.internal.Bits;

/**
 * The graph whose edges are the windows of L letters, with a number V, the <i>potential</i>, at each vertex. A window
 * leads from its last L − 1 letters to its first L − 1, so an input that grows at its front is a walk in the graph.
 *
 * <p>Only the changes between letters matter. So a window's number has a digit for each letter but the first: its
 * exclusive or with the letter before, with the earliest as the highest digit. The window's edge starts at the number
 * without its highest digit, and ends at the number without its lowest.
 */
final class WindowGraph {
    // These floors keep every product clear of the subnormal numbers, which are very slow.
    private static final double LEAST_WEIGHT = 1e-100;
    private static final double LEAST_MASS = 1e-150;
    private static final double LARGEST_EXPONENT = 200;

    private final int bits;
    private final int q;
    private final int vertices;
    private final double[] potential;
    private double[] visits;

    WindowGraph(Alphabet alphabet, int window) {
        this.bits = alphabet.bitsPerLetter();
        this.q = alphabet.size();
        this.vertices = 1 << (bits * (window - 2));
        this.potential = new double[vertices];
        this.visits = new double[vertices];
        Arrays.fill(visits, 1.0 / vertices);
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
        for (int window = 0; window < windows.length; window++) {
            windows[window] = Math.exp(Math.max(-LARGEST_EXPONENT, sharpness * (gain(windows, window) - largest)));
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
                windows[window] *= ahead[window >> bits];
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
            windows[window] *= visits[window & (vertices - 1)];
        }
    }

    /** One step of the power iteration for the right eigenvector. It returns the sum of the entries. */
    private double lookAhead(double[] weights, double[] ahead, double[] total, double scale) {
        double sum = 0;
        for (int vertex = 0; vertex < vertices; vertex++) {
            double own = 0;
            for (int window = vertex; window < weights.length; window += vertices) {
                own += weights[window] * ahead[window >> bits];
            }
            total[vertex] = own * scale + LEAST_MASS;
            sum += total[vertex];
        }
        return sum;
    }

    private void moveVisits(double[] choices, double[] next) {
        for (int vertex = 0; vertex < vertices; vertex++) {
            double arriving = LEAST_MASS;
            for (int window = vertex * q; window < (vertex + 1) * q; window++) {
                arriving += choices[window] * visits[window & (vertices - 1)];
            }
            next[vertex] = arriving;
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
                    best[vertex] = Math.max(best[vertex], gain(rewards, window));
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
            largest = Math.max(largest, gain(rewards, window));
        }
        return largest;
    }

    private double gain(double[] rewards, int window) {
        return rewards[window] + potential[window >> bits] - potential[window & (vertices - 1)];
    }
}
