package org.indel.codec.internal.trie;

import static org.indel.codec.internal.trie.PackedWords.CHUNK_VALUES;
import static org.indel.codec.internal.trie.SearchKernel.PAD;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.indel.channel.internal.Bits;
import org.indel.codec.internal.lattice.EndWeights;

/**
 * Upper bounds, for each level up to some end, on what any continuation of a word can contribute from each position.
 *
 * <p>They are built backwards from given values at the end, by taking the best chunk at each step.
 */
final class Guide {
    // Deeper tables would take much memory, and save nothing where a node has one child and the band is wide.
    private static final int LEVELS_WITH_TABLES = 32;

    private final int end;
    private final float[][] rows;
    private final int[] exponents;
    private final float[][] tables;

    Guide(int end, int capacity) {
        this.end = end;
        this.rows = new float[end + 1][capacity + 1 + 2 * PAD];
        this.exponents = new int[end + 1];
        this.tables = new float[end + 1][0];
    }

    /** Whether the {@link #table} of this level is kept. */
    static boolean hasTable(int level) {
        return level < LEVELS_WITH_TABLES;
    }

    /** Builds the guide that ends in {@code value(j) * 2^exponent}. */
    void build(Lattice lattice, IntToDoubleFunction value, int exponent) {
        LiveBand band = lattice.feasible();
        Arrays.fill(rows[end], 0);
        for (int j = band.first(end); j <= band.last(end); j++) {
            rows[end][PAD + j] = (float) value.applyAsDouble(j);
        }
        exponents[end] = exponent + normalise(rows[end], band.first(end), band.last(end));
        for (int level = end - 1; level >= 0; level--) {
            int first = band.first(level);
            int last = band.last(level);
            Arrays.fill(rows[level], 0);
            SearchKernel.BEST.lookBack(
                    lattice.law(level),
                    lattice.segments(),
                    rows[level + 1],
                    first,
                    last,
                    tableWithRoom(level, last - first + 1),
                    rows[level]);
            exponents[level] = exponents[level + 1] + normalise(rows[level], first, last);
        }
    }

    /** The bounds at a level, to be multiplied by 2^{@link #exponent}. The largest lies in [1, 2). */
    float[] row(int level) {
        return rows[level];
    }

    int exponent(int level) {
        return exponents[level];
    }

    /** The bound on a whole word that starts with these weights. */
    double log2AtRoot(EndWeights start) {
        double sum = 0;
        for (int j = start.first(); j <= start.last(); j++) {
            sum += start.weight(j) * rows[0][PAD + j];
        }
        return Bits.log2(sum) + exponents[0];
    }

    /**
     * The bounds at a level for each next chunk, from the first feasible position on. They are to be multiplied by
     * 2^exponent of the next level.
     */
    float[] table(int level) {
        return tables[hasTable(level) ? level : end];
    }

    /** The table of a level, with room for this many positions. Levels that keep none share one. */
    private float[] tableWithRoom(int level, int positions) {
        if (table(level).length < positions * CHUNK_VALUES) {
            tables[hasTable(level) ? level : end] = new float[(positions + PAD) * CHUNK_VALUES];
        }
        return table(level);
    }

    /** Scales a row so that its largest value lies in [1, 2), and returns the exponent that was taken out. */
    private static int normalise(float[] row, int first, int last) {
        int largest = 0;
        for (int cell = PAD + first; cell <= PAD + last; cell++) {
            largest = Math.max(largest, Float.floatToRawIntBits(row[cell]));
        }
        int exponent = Math.getExponent(Float.intBitsToFloat(largest));
        float scale = Threshold.powerOfTwo(-exponent);
        for (int cell = PAD + first; cell <= PAD + last; cell++) {
            row[cell] = row[cell] * scale + SearchKernel.FLOOR;
        }
        return exponent;
    }
}
