package org.indel.codec.internal.search;

import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.function.IntToDoubleFunction;
import org.eclipse.collections.api.map.primitive.IntDoubleMap;
import org.eclipse.collections.impl.map.mutable.primitive.IntDoubleHashMap;
import org.indel.channel.internal.Bits;
import org.indel.codec.internal.Candidates;
import org.indel.codec.internal.WordScores;
import org.indel.codec.internal.trie.CodebookIndex;

/** The words that have been found for one read, with their metrics: exact for those near the best, and estimated for the rest. */
final class ReadScores implements WordScores {
    // An estimate lacks only the alignments outside its band. A word whose estimate is this many bits below the best
    // metric is therefore taken to be no winner, and is not scored exactly.
    private static final double ESTIMATE_MARGIN_BITS = 3;

    private final CodebookIndex index;
    private final DoubleSupplier log2Needed;
    private final Candidates candidates = new Candidates(this::scoreExactly);
    private IntToDoubleFunction log2Metric = message -> Double.NEGATIVE_INFINITY;
    private IntDoubleHashMap found = new IntDoubleHashMap();

    // The sum of what was found is total·2^log2Unit, where the unit is the largest term so far.
    private double total;
    private double log2Unit;

    ReadScores(CodebookIndex index, DoubleSupplier log2Needed) {
        this.index = index;
        this.log2Needed = log2Needed;
    }

    void reset(IntToDoubleFunction log2Metric) {
        this.log2Metric = log2Metric;
        candidates.reset();
        // The previous read's call still refers to the old map, so it cannot be cleared and used again.
        found = new IntDoubleHashMap();
        total = 0;
        log2Unit = Double.NEGATIVE_INFINITY;
    }

    void estimate(int message, double log2Estimate) {
        if (log2Estimate >= log2Best() - ESTIMATE_MARGIN_BITS) {
            score(message);
        } else if (!isScored(message)) {
            record(message, log2Estimate);
        }
    }

    boolean isFound(int message) {
        return found.containsKey(message);
    }

    @Override
    public boolean isScored(int message) {
        return candidates.isScored(message);
    }

    void score(int message) {
        score(message, index.copies(message) > 1);
    }

    @Override
    public boolean score(int message, boolean repeated) {
        return candidates.score(message, repeated);
    }

    private double scoreExactly(int message) {
        double metric = log2Metric.applyAsDouble(message);
        record(message, metric);
        return metric;
    }

    private void record(int message, double log2) {
        int copies = index.copies(message);
        double term = copies == 1 ? log2 : log2 + Bits.log2(copies);
        double replaced = found.getIfAbsent(message, Double.NEGATIVE_INFINITY);
        found.put(message, term);
        if (term > log2Unit) {
            total *= Bits.exp2(log2Unit - term);
            log2Unit = term;
        }
        total += inUnits(term) - inUnits(replaced);
    }

    private double inUnits(double log2) {
        return log2 == Double.NEGATIVE_INFINITY ? 0 : Math.exp(Bits.LN_2 * (log2 - log2Unit));
    }

    @Override
    public double log2Needed() {
        return log2Needed.getAsDouble();
    }

    double log2Best() {
        return candidates.log2Needed();
    }

    /** The metric of one message, or negative infinity if it has not been found. */
    double log2Of(int message) {
        return found.getIfAbsent(message, Double.NEGATIVE_INFINITY) - Bits.log2(index.copies(message));
    }

    /** log₂ of the sum of the metrics of all messages found. */
    double log2Total() {
        return log2Unit + Bits.log2(Math.max(0, total));
    }

    /** For each word found, by its lowest message, log₂ of its metric times its copies.  */
    IntDoubleMap found() {
        return found;
    }

    Optional<Candidates.Winner> winner() {
        return candidates.winner();
    }
}
