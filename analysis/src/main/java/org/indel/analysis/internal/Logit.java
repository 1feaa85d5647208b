package org.indel.analysis.internal;

import static org.indel.channel.internal.BadInputException.checkInput;

import java.math.BigDecimal;
import java.math.RoundingMode;
import org.indel.channel.MarkovSource;

/**
 * The logit, log(γ/(1 − γ)), on which γ is searched. On this scale rates change about as fast near γ = 0.99 as near
 * 0.5.
 */
public final class Logit {
    /** γ must stay this far from 0 and from 1, as the series in the bounds take 30/(1 − γ) terms. */
    public static final double MARGIN = 1e-4;

    private Logit() {}

    public static double of(double gamma) {
        return Math.log(gamma / (1 - gamma));
    }

    public static double inverse(double logit) {
        return 1 / (1 + Math.exp(-logit));
    }

    /** γ to four decimals, and more as it nears 1: short enough to type, and the same on every machine. */
    public static double toRoundedGamma(double logit) {
        double gamma = inverse(logit);
        return BigDecimal.valueOf(gamma)
                .setScale(gamma < 0.99 ? 4 : 6, RoundingMode.HALF_EVEN)
                .doubleValue();
    }

    /** Refuses a source that has a γ, if that is too near 0 or 1. */
    public static void checkGamma(MarkovSource source) {
        if (source.hasGamma()) {
            checkInput(
                    source.gamma() >= MARGIN && source.gamma() <= 1 - MARGIN,
                    "gamma must lie between 0.0001 and 0.9999, but is %s",
                    source.gamma());
        }
    }
}
