package org.indel.analysis.internal;

import java.util.function.DoubleConsumer;

/** Progress, as the share of a job that is done. */
public final class Shares {
    private Shares() {}

    /** The progress of a step that takes the whole job from one share to another. */
    public static DoubleConsumer between(double from, double to, DoubleConsumer whole) {
        return share -> whole.accept(from + share * (to - from));
    }
}
