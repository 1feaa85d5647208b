package org.indel.analysis.rates;

import com.google.common.math.StatsAccumulator;
import org.apache.commons.math3.stat.regression.SimpleRegression;

/** The mean of some samples, with the noise taken out that they share with a control whose mean is 0. */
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
