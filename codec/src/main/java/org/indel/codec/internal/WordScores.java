package org.indel.codec.internal;

/** What the exact search reports its words to. */
public interface WordScores {
    /**
     * Scores a message, unless it has been scored already, and says whether it is the best so far.
     *
     * @param repeated whether a higher message, which will not be scored, has the same codeword
     */
    boolean score(int message, boolean repeated);

    boolean isScored(int message);

    /** Every word whose metric reaches 2 to this power must be scored. It never falls during a search. */
    double log2Needed();
}
