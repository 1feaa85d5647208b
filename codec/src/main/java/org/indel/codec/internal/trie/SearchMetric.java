package org.indel.codec.internal.trie;

/**
 * The metric that a search prunes by. Its bound is the sum, over all ways to cut y into one segment for each chunk, of the
 * product of the chunks' weights.
 */
public enum SearchMetric {
    /** P(y | x), which is at least every other metric. */
    LIKELIHOOD,
    /** Viterbi's metric. Each chunk's weight is that of its best path, which bounds much more tightly than the likelihood. */
    LIKELIEST_PATH,
    /** The likelihood ratio between any ends: each known letter is weighed against a uniform one. */
    RATIO
}
