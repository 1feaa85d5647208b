package org.indel.analysis.rates;

import com.google.common.math.StatsAccumulator;
import org.apache.commons.math3.stat.regression.SimpleRegression;

/**
 * The mean of some samples, made more precise by a control: a second number in each sample, whose true mean is 0 and
 * which varies with the first. A line is fitted through the pairs, and its value at a control of 0 is the estimate.
 */
final class ControlledMean {
    private final StatsAccumulator values = new StatsAccumulator();
    private final SimpleRegression regression = new SimpleRegression();

    void add(double value, double control) {
        values.add(value);
        regression.addData(control, value);
    }

    long count() {
        return values.count();
    }

    Estimate estimate() {
        Estimate plain = Estimate.ofMean(values);
        double standardError = regression.getInterceptStdErr();
        // A control that has not varied, as on a channel that rarely errs, gives NaN or a wild extrapolation.
        return standardError < plain.standardError() ? new Estimate(regression.getIntercept(), standardError) : plain;
    }
}
