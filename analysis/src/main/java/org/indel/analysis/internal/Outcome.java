package org.indel.analysis.internal;

/** How a trial ended. */
public enum Outcome {
    CORRECT,
    ERROR,
    UNDECIDED
}
