package org.indel.codec.internal.search;

/** What a search bounds. The sum over all cuts of y into a segment for each chunk, of the product of the chunks' weights, is at least the metric. */
public enum SearchMetric {
    /** P(y | x), which is at least every other metric. */
    LIKELIHOOD,
    /** Viterbi's metric. One path splits at any point, so it bounds itself, and much more tightly. */
    LIKELIEST_PATH,
    /**
     * The open-ended ratio. Each known letter is weighed against a uniform one, a read that stops short goes on in unknown
     * letters, and a word may end anywhere.
     */
    OPEN_ENDED_RATIO
}
