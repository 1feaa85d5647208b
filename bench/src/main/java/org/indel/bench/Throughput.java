package org.indel.bench;

import org.indel.analysis.results.Row;

/**
 * How many items a benchmark did in a second.
 *
 * @param relativeError half the 95% interval over JMH's iterations and forks, as a share of the rate
 */
record Throughput(double perSecond, double relativeError, double bytesPerItem) {
    /** The throughput for items that take {@code times} as much work, such as a whole codebook in place of a slice. */
    Throughput forItemsOf(double times) {
        return new Throughput(perSecond / times, relativeError, bytesPerItem * times);
    }

    /** Adds this throughput to a row, and its ratio to a baseline. */
    Row.Builder putInto(Row.Builder row, Throughput baseline) {
        double ratio = perSecond / baseline.perSecond;
        return row.put("per_second", perSecond)
                .put("per_second_error", perSecond * relativeError)
                .put("ratio", ratio)
                .put("ratio_error", equals(baseline) ? 0 : ratio * Math.hypot(relativeError, baseline.relativeError));
    }
}
