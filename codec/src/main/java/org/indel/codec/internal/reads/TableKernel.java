package org.indel.codec.internal.reads;

import org.indel.codec.internal.Kernels;

/** The inner loops of the search for reads. The kernels round alike, so they give the same posteriors. */
interface TableKernel {
    /** Added to every cell, so that no product underflows and a bound stays a bound. */
    float FLOOR = 0x1p-60f;

    /** How many words {@link #stepWords} takes side by side. */
    int WORDS = 16;

    TableKernel SCALAR = new ScalarTableKernel();
    TableKernel BEST = Kernels.choose(TableKernel.class, SCALAR);

    /** out[to + x] = FLOOR + a·in[from + x] + b·in[from + step + x] + c·in[from + 2·step + x], for x below {@code count}. */
    void mixRows(float[] out, int to, float[] in, int from, int step, float a, float b, float c, int count);

    /**
     * out[to + x] = Σ factors[t]·rows[offsets[t] + x] + {@code constant}, over t below {@code terms} and for x below {@code count}.
     *
     * @return the largest of the results
     */
    float sumRows(
            float[] out, int to, float[] rows, int[] offsets, float[] factors, int terms, float constant, int count);

    /** The largest of {@code count} values from this one on, none of which is negative. */
    float largest(float[] values, int from, int count);

    /**
     * Looks at {@code count} consecutive values, and appends to a list the index of each that exceeds the threshold.
     *
     * @return the new size of the list
     */
    int listAbove(float[] values, int from, int count, float threshold, int[] indices, int size);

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
