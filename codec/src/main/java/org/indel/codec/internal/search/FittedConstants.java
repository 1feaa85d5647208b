package org.indel.codec.internal.search;

/**
 * The two constants in the quick search's estimate of what it skipped. They are fitted, not proven: {@code docs/fit-constants}
 * sets the number of simulated reads whose word was missed beside the number that the estimate expected, for several values of each.
 *
 * @param shifted With an open end, an early edit shifts all later k-mers and lowers their scores together. So where independent
 *     k-mers would leave a share s of the true words unfound, about s + shifted·√s are.
 * @param flattening {@link MeanWeights} weighs a k-mer's start by its probability to the power 1 − flattening.
 */
record FittedConstants(double shifted, double flattening) {
    static final FittedConstants IN_USE = new FittedConstants(0.01, 0.6);
}
