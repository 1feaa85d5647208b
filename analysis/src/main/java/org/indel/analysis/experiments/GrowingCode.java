package org.indel.analysis.experiments;

import java.util.stream.IntStream;
import org.indel.analysis.internal.Outcome;
import org.indel.analysis.internal.Parallel;
import org.indel.analysis.internal.ensemble.EnsembleTrials;

/**
 * Counts the errors of a fixed set of ensemble trials as k rises. A correct trial reports up to which k it stays
 * correct, and is run again only beyond that. A failed trial stays failed.
 */
final class GrowingCode {
    static final int BYTES_PER_TRIAL = Short.BYTES + Integer.BYTES;

    private static final short SETTLED = Short.MAX_VALUE;

    private final EnsembleTrials trials;
    private final int threads;
    private final short[] correctUpTo;
    private long errors;
    private long undecided;
    private int seen;

    interface Listener {
        /** Hears what share of the trials have run at least once, and how many have failed. */
        void progressed(double seen, long failed);
    }

    private record Rerun(int number, EnsembleTrials.Result result) {}

    GrowingCode(EnsembleTrials trials, int count, int threads) {
        this.trials = trials;
        this.threads = threads;
        this.correctUpTo = new short[count];
    }

    /** The counts for 2^k words, where k is above that of every earlier call. */
    Tally growTo(int k, Listener listener) {
        int[] open = IntStream.range(0, correctUpTo.length)
                .filter(number -> correctUpTo[number] < k)
                .toArray();
        Parallel.forEach(
                open.length,
                threads,
                index -> new Rerun(open[(int) index], trials.run(open[(int) index], k)),
                rerun -> {
                    Outcome outcome = rerun.result().outcome();
                    errors += outcome == Outcome.ERROR ? 1 : 0;
                    undecided += outcome == Outcome.UNDECIDED ? 1 : 0;
                    correctUpTo[rerun.number()] = outcome == Outcome.CORRECT
                            ? (short) Math.min(rerun.result().log2Rivals(), SETTLED)
                            : SETTLED;
                    seen = Math.max(seen, rerun.number() + 1);
                    listener.progressed((double) seen / correctUpTo.length, errors + undecided);
                });
        return new Tally(correctUpTo.length, errors, undecided);
    }
}
