package org.indel.analysis.rates;

import com.google.common.math.StatsAccumulator;

/** A number measured by simulation. */
public record Estimate(double value, double standardError) {
    static Estimate ofMean(StatsAccumulator samples) {
        return new Estimate(samples.mean(), samples.sampleStandardDeviation() / Math.sqrt((double) samples.count()));
    }

    /** The same value, with an independent error added to its standard error. */
    Estimate widenedBy(double error) {
        return new Estimate(value, Math.hypot(standardError, error));
    }
}
