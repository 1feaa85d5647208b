package org.indel.channel;

import org.apache.commons.rng.UniformRandomProvider;

/** A law for binary input words. {@link MarkovSource} has other alphabets too. */
public interface Source {
    /** Draws a word of n bits. */
    BitWord draw(int n, UniformRandomProvider random);

    /** log₂ of the probability of a word among those of its length. */
    double log2Probability(BitWord word);
}
