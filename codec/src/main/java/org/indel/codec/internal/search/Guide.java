package org.indel.codec.internal.search;

import static org.indel.codec.internal.search.PackedWords.CHUNK_VALUES;
import static org.indel.codec.internal.search.SearchKernel.PAD;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.indel.channel.internal.Bits;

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
        this.rows = new float[end + 1][];
        this.exponents = new int[end + 1];
        this.tables = new float[end][];
        float[] scratch = new float[(capacity + 1) * CHUNK_VALUES];
        for (int level = 0; level <= end; level++) {
            rows[level] = new float[capacity + 1 + 2 * PAD];
        }
        for (int level = 0; level < end; level++) {
            int positions = Math.min(capacity, level * ChunkLaw.LONGEST_SEGMENT) + 1;
            tables[level] = hasTable(level) ? new float[positions * CHUNK_VALUES] : scratch;
        }
    }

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
                    lattice.law(level), lattice.segments(), rows[level + 1], first, last, tables[level], rows[level]);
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

    /** The bound before any letter is read. */
    double log2AtRoot() {
        return Bits.log2(rows[0][PAD]) + exponents[0];
    }

    /** The bounds at a level for each next chunk, to be multiplied by 2^exponent of the next level. */
    float[] table(int level) {
        return tables[level];
    }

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
