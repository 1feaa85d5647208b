package org.indel.analysis.internal.band;

import com.google.common.math.IntMath;
import java.math.RoundingMode;
import org.indel.channel.InDelChannel;
import org.indel.codec.internal.OutputLength;

/** Which output positions a recursion keeps after each input letter: {@link #width} of them, from {@link #start}. */
public final class Band {
    // An alignment leaves the diagonal band with a probability below e^-45, or 3e-20.
    private static final double LOG_ODDS_AGAINST_LEAVING = 45;

    private final int[] starts;
    private final int width;

    private Band(int n, int m, int halfWidth) {
        this.width = IntMath.divide((int) Math.min(2L * halfWidth, m + 1), BandKernel.BLOCK, RoundingMode.CEILING)
                * BandKernel.BLOCK;
        this.starts = new int[n + 1];
        for (int k = 0; k <= n; k++) {
            starts[k] = Math.max(0, Math.min((int) ((long) k * m / n) - width / 2, m + 1 - width));
        }
    }

    /** Every position: the plain recursion. */
    public static Band full(int n, int m) {
        return new Band(n, m, m + 1);
    }

    /**
     * A band around the straight line from (0, 0) to (n, m) that the channel all but never leaves.
     *
     * <p>The distance from the line is a sum of independent terms, with a variance of at most n/4 times that of one edit's
     * length. Bernstein's inequality, on both sides and at each of the n steps, gives the width.
     */
    public static Band diagonal(InDelChannel channel, int n, int m) {
        double drift = channel.i() - channel.d();
        double variance = n * OutputLength.variance(channel) / 4;
        double logOdds = LOG_ODDS_AGAINST_LEAVING + Math.log(2.0 * n);
        double linear = logOdds * (1 + Math.abs(drift)) / 3;
        double halfWidth = linear + Math.sqrt(linear * linear + 2 * logOdds * variance);
        return new Band(n, m, (int) halfWidth + 3);
    }

    int start(int k) {
        return starts[k];
    }

    int width() {
        return width;
    }
}
