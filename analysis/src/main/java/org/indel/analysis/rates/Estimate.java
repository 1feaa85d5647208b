package org.indel.analysis.rates;

import com.google.common.math.StatsAccumulator;

/** A number measured by simulation. */
public record Estimate(double value, double standardError) {
    static Estimate ofMean(StatsAccumulator samples) {
        return new Estimate(samples.mean(), samples.sampleStandardDeviation() / Math.sqrt((double) samples.count()));
    }

    /** With an independent error added. */
    Estimate widenedBy(double error) {
        return new Estimate(value, Math.hypot(standardError, error));
    }
}
