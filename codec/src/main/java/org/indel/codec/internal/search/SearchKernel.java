package org.indel.codec.internal.search;

import org.indel.codec.internal.Kernels;

/**
 * The inner loops of the search. Ranges of positions are inclusive.
 *
 * <p>A <i>row</i> holds position j at index {@code PAD + j}, with {@code PAD} zeros on either side. A <i>table</i> holds
 * sixteen values for each position, one for each chunk.
 */
interface SearchKernel {
    /** Room for the longest segment and for one vector. */
    int PAD = 16;

    /** Values that are not zero are raised to this, so that no product of two underflows. */
    float FLOOR = 0x1p-60f;

    SearchKernel BEST = Kernels.choose(SearchKernel.class, new ScalarSearchKernel());

    /**
     * table[j][c] = FLOOR + Σ P(segment from j | c)·next[end of the segment], and row[j] = the largest over c.
     *
     * @param windows the eight received bits from each position
     */
    void lookBack(ChunkLaw law, int[] windows, float[] next, int first, int last, float[] table, float[] row);

    /**
     * bounds[c] = Σ row[j]·table[j][c], at least for each chunk c in {@code wanted}.
     *
     * @return the wanted chunks whose bound exceeds the threshold
     */
    int lookAhead(float[] row, float[] table, int first, int last, int wanted, float threshold, float[] bounds);

    /** The likelihood recursion over one chunk, times {@code scale}. It may write zeros past the last position. */
    void advance(Transfer transfer, int chunk, float[] row, float scale, int first, int last, float[] next);

    /** Σ row[j]·other[j], where the row is zero for a vector's length past the last position. */
    float dot(float[] row, float[] other, int first, int last);
}
