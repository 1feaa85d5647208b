package org.indel.codec.internal.search;

/** How a k-mer's table weighs the positions at which the k-mer starts and ends. Arrays run by letter and then by position, and
 * one array stands for all letters. */
interface CutWeights {
    /** For a k-mer that starts with each letter, from the band's first position at its start on. */
    float[][] atStart(int cut);

    /** For a k-mer that ends in each letter, from the band's first position at its end on. */
    float[][] atEnd(int cut);

    /** Whether the scores must be upper bounds, for which every cut is needed. */
    boolean areBounds();
}
