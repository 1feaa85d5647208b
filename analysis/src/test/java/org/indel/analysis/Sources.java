package org.indel.analysis;

import org.indel.channel.MarkovSource;

/** Sources of several states, for the tests. */
public final class Sources {
    /** The source of the reference values in {@code general-rates.csv}. */
    public static final MarkovSource FOUR_STATES =
            MarkovSource.ofStates(new double[] {0.85, 0.7, 0.55, 0.6}, new int[] {1, 2, 2, 1}, new int[] {0, 3, 3, 0});

    private Sources() {}
}
