package org.indel.codec.internal.lattice;

import com.google.common.math.IntMath;
import com.google.common.primitives.Ints;
import java.math.RoundingMode;
import org.indel.channel.InDelChannel;
import org.indel.codec.internal.OutputLength;

/** The positions that a recursion keeps after each number k of input letters. Neither edge ever falls as k grows. */
public final class Band {
    // An alignment leaves the diagonal band with a probability below e^-45, or 3e-20.
    private static final double LOG_ODDS_AGAINST_LEAVING = 45;

    // How many standard deviations of the drift a tapered band keeps.
    private static final double DEVIATIONS = 3.5;

    private final int[] first;
    private final int[] last;

    private Band(int n) {
        this.first = new int[n + 1];
        this.last = new int[n + 1];
    }

    /** So many positions around the straight line from (0, 0) to (n, {@code end}), moved inwards where they would pass 0 or m. */
    public static Band straight(int n, int end, int m, int width) {
        var band = new Band(n);
        for (int k = 0; k <= n; k++) {
            band.first[k] = Math.max(0, Math.min((int) ((long) k * end / n) - width / 2, m + 1 - width));
            band.last[k] = band.first[k] + width - 1;
        }
        return band;
    }

    /** Every position: the plain recursion. */
    public static Band full(int n, int m) {
        return straight(n, m, m, wholeBlocks(m + 1));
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
        int halfWidth = (int) (linear + Math.sqrt(linear * linear + 2 * logOdds * variance)) + 3;
        return straight(n, m, m, wholeBlocks(Math.min(2 * halfWidth, m + 1)));
    }

    private static int wholeBlocks(int positions) {
        return IntMath.divide(positions, RowKernel.BLOCK, RoundingMode.CEILING) * RowKernel.BLOCK;
    }

    /** The alignments of n letters that have at most so many deletions and insertions, which must suffice to join the ends. */
    static Band withEdits(ReceivedWord y, int n, int deletions, int insertions) {
        var band = new Band(n);
        for (int k = 0; k <= n; k++) {
            int rest = n - k;
            band.first[k] = Math.max(
                    y.start().first() + Math.max(0, k - deletions),
                    y.end().first() - rest - Math.min(rest, insertions));
            band.last[k] = Math.min(
                    y.start().last() + k + Math.min(k, insertions), y.end().last() - Math.max(0, rest - deletions));
        }
        return band;
    }

    /** Gives an upper bound on the weight of the alignments through position j of row k. */
    interface Through {
        double weight(int k, int j);
    }

    /** This band without the cells at its edges that together carry at most so much weight. */
    Band trimmed(Through through, double loss) {
        int n = length();
        var band = new Band(n);
        double perEdge = loss / (2 * n);
        for (int k = 0; k <= n; k++) {
            int low = first[k];
            int high = last[k];
            for (double lost = 0; low < high && (lost += through.weight(k, low)) < perEdge; ) {
                low++;
            }
            for (double lost = 0; low < high && (lost += through.weight(k, high)) < perEdge; ) {
                high--;
            }
            // No alignment goes backwards, so none is lost by keeping an edge where the row before had it.
            band.first[k] = k == 0 ? low : Math.max(low, band.first[k - 1]);
            band.last[k] = k == 0 ? high : Math.max(high, band.last[k - 1]);
        }
        return band;
    }

    /** The part of this band in which the channel is likely to be. What it leaves out is not bounded for every word. */
    Band tapered(ReceivedWord y) {
        int n = length();
        InDelChannel channel = y.channel();
        double drift = y.isClosed() ? (double) y.length() / n - 1 : channel.i() - channel.d();
        double variance = Math.max(channel.d() + channel.i(), Math.abs(drift));
        var band = new Band(n);
        band.first[0] = first[0];
        band.last[0] = last[0];
        for (int k = 1; k <= n; k++) {
            double half = 1.5 + DEVIATIONS * Math.sqrt(variance * k * (y.isClosed() ? (double) (n - k) / n : 1));
            int low = first[0] + (int) Math.ceil(k * (1 + drift) - half);
            int high = last[0] + (int) (k * (1 + drift) + half);
            band.first[k] = Ints.constrainToRange(low, Math.max(first[k], band.first[k - 1]), last[k]);
            band.last[k] = Ints.constrainToRange(high, Math.max(band.first[k], band.last[k - 1]), last[k]);
        }
        return band;
    }

    /** n, the number of input letters. */
    public int length() {
        return first.length - 1;
    }

    public int first(int k) {
        return first[k];
    }

    public int last(int k) {
        return last[k];
    }

    public int width(int k) {
        return last[k] - first[k] + 1;
    }
}
