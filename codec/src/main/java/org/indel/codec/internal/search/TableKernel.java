package org.indel.codec.internal.search;

import org.indel.codec.internal.Kernels;
import org.indel.codec.internal.lattice.ReceivedWord;

/** The inner loops that build and read the tables of k-mers. The kernels round alike, so they give the same posteriors. */
interface TableKernel {
    /** Added to every cell, so that no product underflows and a bound stays a bound. */
    float FLOOR = 0x1p-60f;

    /** {@link #listAbove} reads a line as so many columns, one after the other, whatever the width of the vectors. */
    int COLUMNS = 16;

    TableKernel SCALAR = new ScalarTableKernel();
    TableKernel BEST = Kernels.choose(TableKernel.class, SCALAR);

    /**
     * Takes {@code count} rows of the recursion over each letter in turn, at the positions from {@code first} to {@code last}.
     *
     * @param in at {@code (j - origin) * count + row}
     * @param out at {@code ((j - origin) * q + letter) * count + row}
     * @param direction 1 for rows that run from the front, and -1 for rows from the back
     */
    void branchRows(
            float[] in,
            float[] out,
            int count,
            ReceivedWord.FloatTable y,
            int direction,
            int origin,
            int first,
            int last);

    /**
     * Multiplies two matrices: table[head][tail] = {@code constant} + Σ heads[j][head]·tails[j][tail], over j from
     * {@code first} to {@code last}. No value is negative.
     *
     * @param lineMaxima receives, for each head, the largest value of its line
     */
    void multiply(float[] heads, float[] tails, int first, int last, float constant, float[] table, float[] lineMaxima);

    /**
     * Lists the index of each value of a table that exceeds a threshold.
     *
     * @param lineLength at most 32 · {@link #COLUMNS}
     * @param lineMaxima the largest value of each line. Those above the threshold become the largest value not listed.
     * @return the size of the list
     */
    int listAbove(float[] table, int lineLength, float[] lineMaxima, float threshold, int[] indices);
}
