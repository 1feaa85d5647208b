package org.indel.codec.internal.search;

import org.indel.codec.internal.Kernels;
import org.indel.codec.internal.lattice.Band;

/** The inner loops of the recursions that have a word in each lane. The kernels round alike. */
interface LaneKernel {
    /** How many words {@link WordLanes} holds side by side. */
    int WORDS = 16;

    /** How many diagonals a {@link NarrowScan} keeps. */
    int DIAGONALS = 8;

    LaneKernel SCALAR = new ScalarLaneKernel();
    LaneKernel BEST = Kernels.choose(LaneKernel.class, SCALAR);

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
