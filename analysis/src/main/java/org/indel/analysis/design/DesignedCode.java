package org.indel.analysis.design;

import java.util.Optional;
import java.util.OptionalDouble;
import org.indel.analysis.experiments.Tally;
import org.indel.codec.Codebook;

/**
 * What a {@link CodeDesigner} found, and what to compare it with. All error rates are those of maximum likelihood.
 *
 * @param startErrorRate that of the code that was given to be improved, if one was
 * @param random trials of the average code of this size from the designer's source, without any limits on its words
 * @param converse an error rate that no code of this length and size can beat, where one is within reach
 */
public record DesignedCode(
        Codebook codebook,
        ErrorRate errorRate,
        Optional<ErrorRate> startErrorRate,
        Tally random,
        OptionalDouble converse) {
    /**
     * An error rate with its 95% interval, which is the rate itself where that is exact.
     *
     * @param method {@code exact}, {@code rare} or {@code simulated}, as in a result file
     */
    public record ErrorRate(String method, long trials, double value, double low, double high) {}
}
