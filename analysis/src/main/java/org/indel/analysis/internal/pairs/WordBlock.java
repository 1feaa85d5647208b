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
    private final PairKernel kernel;
    // By the letter of the other word.
    private final double[][] weights;
    private final double[] edge;
    private final double[] firstRow;
    private final double[] row;

    public WordBlock(RootChannel channel, int n) {
        this(channel, n, PairKernel.BEST);
    }

    WordBlock(RootChannel channel, int n, PairKernel kernel) {
        this.channel = channel;
        this.kernel = kernel;
        weights = new double[channel.letters][n * SLOTS * LANES];
        row = new double[n * SLOTS * LANES];
        firstRow = new double[row.length];
        edge = new double[n + 1];
        edge[0] = START;
        for (int b = 1; b <= n; b++) {
            edge[b] = Math.max(edge[b - 1] * channel.deletion, FLOOR);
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
        kernel.step(row, weights[letter], channel.deletion, edge[a - 1], edge[a]);
    }

    /** whole(a, 0), which is also whole(0, a). */
    double edge(int a) {
        return edge[a];
    }

    /** A sum of the present row, for b from 1 on. */
    double cell(int b, int slot, int lane) {
        return row[index(b, slot) + lane];
    }

    private static int index(int b, int slot) {
        return ((b - 1) * SLOTS + slot) * LANES;
    }
}
