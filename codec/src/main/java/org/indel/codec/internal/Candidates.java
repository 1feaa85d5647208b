package org.indel.codec.internal;

import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.eclipse.collections.impl.list.mutable.primitive.DoubleArrayList;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;
import org.eclipse.collections.impl.set.mutable.primitive.IntHashSet;
import org.indel.channel.internal.Bits;

/** Scores codewords and keeps the best. The outcome does not depend on the order in which they are scored. */
public final class Candidates implements WordScores {
    /** Metrics whose logarithms lie this close are tied: a relative 1e-9. */
    public static final double LOG2_TIE = 1e-9 / Bits.LN_2;

    private static final int FEW_SCORED = 64;

    private final IntToDoubleFunction log2Metric;
    private final IntArrayList messages = new IntArrayList();
    private final DoubleArrayList metrics = new DoubleArrayList();
    private IntHashSet scored = new IntHashSet();
    private double best = Double.NEGATIVE_INFINITY;

    /** Candidates are ranked by the exact metric of each message, for whichever word is being decoded. */
    public Candidates(IntToDoubleFunction log2Metric) {
        this.log2Metric = log2Metric;
    }

    public void reset() {
        if (scored.size() > FEW_SCORED) {
            scored = new IntHashSet(); // Clearing a set costs its largest size ever.
        }
        scored.clear();
        forgetBest();
    }

    private void forgetBest() {
        messages.clear();
        metrics.clear();
        best = Double.NEGATIVE_INFINITY;
    }

    @Override
    public boolean isScored(int message) {
        return scored.contains(message);
    }

    @Override
    public boolean score(int message, boolean repeated) {
        return scored.add(message) && scoreOnce(message, repeated);
    }

    /** As {@link #score}, for a caller that never gives a message twice. */
    public boolean scoreOnce(int message, boolean repeated) {
        double metric = log2Metric.applyAsDouble(message);
        if (metric == Double.NEGATIVE_INFINITY || metric < best - LOG2_TIE) {
            return false;
        }
        if (best < metric - LOG2_TIE) {
            forgetBest();
        }
        for (int copy = 0; copy < (repeated ? 2 : 1); copy++) {
            messages.add(message);
            metrics.add(metric);
        }
        boolean improved = metric > best;
        best = Math.max(best, metric);
        return improved;
    }

    /** The best metric so far. */
    @Override
    public double log2Needed() {
        return best;
    }

    /** The lowest message among those tied with the best; empty if no candidate can give the received word. */
    public Optional<Winner> winner() {
        int winner = -1;
        int tied = 0;
        for (int entry = 0; entry < messages.size(); entry++) {
            if (metrics.get(entry) >= best - LOG2_TIE) {
                tied++;
                winner = winner < 0 || messages.get(entry) < messages.get(winner) ? entry : winner;
            }
        }
        return tied == 0
                ? Optional.empty()
                : Optional.of(new Winner(messages.get(winner), metrics.get(winner), tied > 1));
    }

    /** The best candidate. */
    public record Winner(int message, double log2Metric, boolean tied) {}
}
