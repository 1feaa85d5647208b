package org.indel.analysis.internal;

/** How a trial ended. */
public enum Outcome {
    CORRECT,
    /** The decoder gave another message. */
    ERROR,
    /** The decoder gave no message, which counts as an error too. */
    GAVE_UP,
    /** An ensemble trial was stopped at its cap. */
    UNDECIDED
}
