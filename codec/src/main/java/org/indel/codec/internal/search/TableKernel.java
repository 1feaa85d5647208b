package org.indel.codec.internal.search;

import org.indel.codec.internal.Kernels;
import org.indel.codec.internal.lattice.Band;
import org.indel.codec.internal.lattice.ReceivedWord;

/** The inner loops of the scans and of the searches by k-mers. The kernels round alike, so they give the same posteriors. */
interface TableKernel {
    /** Added to every cell, so that no product underflows and a bound stays a bound. */
    float FLOOR = 0x1p-60f;

    /** How many words {@link WordLanes} holds side by side. */
    int WORDS = 16;

    /** {@link #listAbove} reads a line as so many columns, one after the other, whatever the width of the vectors. */
    int COLUMNS = 16;

    /** How many diagonals a {@link NarrowScan} keeps. */
    int DIAGONALS = 8;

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

    /** Fills the lanes' rows from position {@code first} on, with the weights for each lane's next letter, or with the only ones given. */
    void startLanes(WordLanes lanes, float[][] weights, int first);

    /**
     * Takes the lanes' rows from row {@code from} of a band to row {@code to}, over the lanes' letters from the lowest bits up.
     * If that is backwards, a row holds the weight of the output from each position on. Every cell
     * outside the band must be 0, and stays so.
     */
    void stepLanes(WordLanes lanes, Band band, int from, int to);

    /**
     * Runs a narrow scan's recursion for sixteen words, and writes their bounds from {@code to} on.
     *
     * @param received at k + t, where the weights start of the letter that follows diagonal t of row k
     */
    void boundNarrowly(
            NarrowScan scan, float[] weights, NarrowScan.Diagonals diagonals, int[] received, float[] bounds, int to);
}
