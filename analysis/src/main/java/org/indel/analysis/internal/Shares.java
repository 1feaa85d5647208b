package org.indel.analysis.internal;

import java.util.function.DoubleConsumer;

/** Progress, as the share of a job that is done. */
public final class Shares {
    private Shares() {}

    /**
     * Lets one step of a job report its own progress from 0 to 1, which moves the whole job's from {@code from} to
     * {@code to}.
     */
    public static DoubleConsumer between(double from, double to, DoubleConsumer whole) {
        return share -> whole.accept(from + share * (to - from));
    }
}
