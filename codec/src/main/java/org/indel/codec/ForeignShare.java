package org.indel.codec;

import com.google.common.primitives.Doubles;

/**
 * Learns, from the reads of a run in their order, what share of them come from no codeword. No fixed share would do: a
 * large one makes the posteriors of a clean run too modest, and a small one calls foreign reads. It serves one thread.
 */
public final class ForeignShare {
    private static final double FIRST_GUESS = 0.1;
    private static final double LEAST = 1e-4;
    // Read t moves the estimate by GAIN/(t + DELAY). With a gain of 1 it would be the plain mean over all reads;
    // a larger gain gives less weight to the first reads, which were judged with a poor estimate.
    private static final double GAIN = 10;
    private static final double DELAY = 100;

    private double share = FIRST_GUESS;
    private long reads;

    /** The estimate from the reads so far. It starts at 0.1, and stays at least 0.0001 from 0 and from 1. */
    public double value() {
        return share;
    }

    /** Counts a read by its probability of being foreign: one step of online expectation-maximisation. */
    public void add(ReadCall call) {
        double step = GAIN / (reads++ + DELAY);
        share = Doubles.constrainToRange(share + step * (call.foreignProbability(share) - share), LEAST, 1 - LEAST);
    }
}
