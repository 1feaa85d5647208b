package org.indel.codec.internal.flanks;

import org.indel.codec.internal.lattice.ReceivedWord;

/**
 * A short window of one strand, in which the flanks allow a word.
 *
 * @param reversed whether the strand is the read's reverse complement
 * @param offset where the window starts in that strand
 * @param log2Scale turns the ratio of a word in the window into that of the whole strand, with the word at this site. It holds
 *     the weight of the flanks, and the probability that a construct lies at one given position.
 */
public record Site(ReceivedWord window, boolean reversed, int offset, double log2Scale) {}
