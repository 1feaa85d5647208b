package org.indel.analysis.internal.pairs;

import static org.indel.analysis.internal.pairs.PairKernel.FLOOR;
import static org.indel.analysis.internal.pairs.PairKernel.SLOTS;
import static org.indel.analysis.internal.pairs.PairKernel.START;
import static org.indel.analysis.internal.pairs.PairKernel.WHOLE;

import java.util.Arrays;

/** A few words of one length, laid out so that K is found for all of them at once. An instance serves one thread. */
public final class WordBlock {
    /** The words in a block. */
    public static final int LANES = PairKernel.LANES;

    private final RootChannel channel;
    private final int band;
    private final PairKernel kernel;
    // By the letter of the other word.
    private final double[][] weights;
    private final double[] edge;
    private final double[] firstRow;
    private final double[] row;

    /** With a band below n, K leaves out the ways in which one word gets more letters than that ahead of the other. */
    public WordBlock(RootChannel channel, int n, int band) {
        this(channel, n, band, PairKernel.BEST);
    }

    WordBlock(RootChannel channel, int n, int band, PairKernel kernel) {
        this.band = band;
        this.channel = channel;
        this.kernel = kernel;
        weights = new double[channel.letters][index(n + 1, 0)];
        row = new double[index(n + 1, 0)];
        firstRow = new double[row.length];
        edge = new double[n + 1];
        for (int b = 0; b <= n; b++) {
            edge[b] = b == 0 ? START : Math.max(edge[b - 1] * channel.deletion, FLOOR);
            Arrays.fill(firstRow, index(b, WHOLE), index(b, WHOLE) + LANES, edge[b]);
        }
    }

    /** Puts a word, given by its letters, into a lane. */
    public void set(int lane, int[] word) {
        for (int letter = 0; letter < weights.length; letter++) {
            for (int b = 1; b <= word.length; b++) {
                double[] cell = channel.cellWeights(letter, word[b - 1]);
                for (int slot = 0; slot < SLOTS; slot++) {
                    weights[letter][index(b, slot) + lane] = cell[slot];
                }
            }
        }
    }

    /** Runs the recursion for a word against every lane. */
    public void compare(int[] x) {
        restart();
        for (int a = 1; a <= x.length; a++) {
            step(a, x[a - 1]);
        }
    }

    /** K for a lane's word and the one that was last compared. */
    public double confusion(int lane) {
        return row[row.length - LANES + lane] / START;
    }

    void restart() {
        System.arraycopy(firstRow, 0, row, 0, row.length);
    }

    void step(int a, int letter) {
        int last = Math.min(edge.length - 1, a + band);
        kernel.step(row, weights[letter], channel.deletion, Math.max(1, a - band), last, a <= band ? edge[a] : 0);
        if (a <= band) {
            Arrays.fill(row, index(0, WHOLE), index(0, WHOLE) + LANES, edge[a]);
        }
    }

    /** whole(a, 0), which is also whole(0, a). */
    double edge(int a) {
        return edge[a];
    }

    /** A sum of the present row. */
    double cell(int b, int slot, int lane) {
        return row[index(b, slot) + lane];
    }

    private static int index(int b, int slot) {
        return (b * SLOTS + slot) * LANES;
    }
}
