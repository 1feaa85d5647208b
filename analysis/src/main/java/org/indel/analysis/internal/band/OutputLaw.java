package org.indel.analysis.internal.band;

/** Q(y), the probability that the output of an endless input begins with y. */
interface OutputLaw {
    /** For each j, 1/Q(y[j] | the letters before it). */
    double[] inverseConditionals(int[] y);
}
