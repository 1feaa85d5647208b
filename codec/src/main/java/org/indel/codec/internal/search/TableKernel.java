package org.indel.codec.internal.search;

import org.indel.codec.internal.Kernels;
import org.indel.codec.internal.lattice.ReceivedWord;

/** The inner loops of the search for reads. The kernels round alike, so they give the same posteriors. */
interface TableKernel {
    /** Added to every cell, so that no product underflows and a bound stays a bound. */
    float FLOOR = 0x1p-60f;

    /** How many words {@link #stepWords} takes side by side. */
    int WORDS = 16;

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

    /**
     * Takes the rows of some words over one letter each, at the positions from {@code first} to {@code last}.
     *
     * @param rows at {@code (PAD + j) * WORDS + word}
     * @param received at {@code PAD + j}, where the weights of y[j] start
     * @param alone at {@code received letter * WORDS + word}: the weight of that word's letter's giving that letter alone
     * @param inserted in the same way, what an insertion of that letter multiplies the weight by
     */
    void stepWords(
            float[] rows,
            int[] received,
            float deletion,
            float[] alone,
            float[] inserted,
            int first,
            int last,
            int words);

    /** out[c * WORDS + word] = {@code same} if {@code letters[from + word]} is c, and else {@code other}, for c below q. */
    void matchLetters(float[] out, int[] letters, int from, int q, float same, float other);
}
