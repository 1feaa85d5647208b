package org.indel.codec.internal.scoring;

import java.util.Arrays;
import java.util.Optional;
import org.eclipse.collections.api.factory.primitive.IntLists;
import org.eclipse.collections.api.list.primitive.IntList;
import org.indel.channel.Alignment;
import org.indel.channel.InDelChannel;
import org.indel.channel.Word;
import org.indel.codec.internal.Memory;
import org.indel.codec.internal.OutputLength;
import org.jspecify.annotations.Nullable;

/** A metric that is the best, over the cuts of y into a segment for each run of x, of a product over the segments. */
final class CutScorer implements PairScorer {
    // A floor is lowered by so many bits, since rounding can lift a factor just above 1.
    private static final double ROUNDING = 1e-6;

    private final SegmentTable segments;
    private final EditCounts counts;
    private final InDelChannel channel;
    private final int mostPerLetter;

    CutScorer(Segments segments) {
        this.segments = new SegmentTable(segments);
        this.channel = segments.channel;
        this.counts = new EditCounts(channel);
        this.mostPerLetter = OutputLength.longest(channel);
    }

    @Override
    public double log2Metric(Word x, Word y) {
        return bestCut(x, y, Double.NEGATIVE_INFINITY, null);
    }

    @Override
    public double log2MetricIfNeeded(Word x, Word y, double log2Needed, double log2Hope) {
        double hoped = log2Needed == Double.NEGATIVE_INFINITY ? log2Hope : log2Needed;
        double metric = bestCut(x, y, hoped - ROUNDING, null);
        return metric >= hoped || hoped == log2Needed
                ? metric
                : bestCut(x, y, Math.max(log2Needed, metric) - ROUNDING, null);
    }

    @Override
    public Optional<Alignment> alignment(Word x, Word y) {
        int runs = x.runLengths().size();
        Memory.require((double) Integer.BYTES * runs * y.length(), "tracing S and T for words this long");
        int[][] choices = new int[runs][y.length() + 1];
        if (bestCut(x, y, Double.NEGATIVE_INFINITY, choices) == Double.NEGATIVE_INFINITY) {
            return Optional.empty();
        }
        int[] lengths = new int[choices.length];
        for (int run = lengths.length - 1, j = y.length(); run >= 0; j -= lengths[run--]) {
            lengths[run] = choices[run][j];
        }
        return Optional.of(Alignment.ofCut(x, y, IntLists.immutable.of(lengths)));
    }

    @Override
    public double log2MetricAt(Alignment cut) {
        IntList runs = cut.x().runLengths();
        IntList lengths = cut.segmentLengths();
        int[] y = cut.y().letters();
        double sum = 0;
        for (int run = 0, k = 0, j = 0; run < runs.size(); k += runs.get(run), j += lengths.get(run++)) {
            sum += segments.plain
                    .log2OfPrefixes(cut.x().letter(k), runs.get(run), y, j, j + lengths.get(run))[lengths.get(run)];
        }
        return sum;
    }

    /**
     * The metric, if it reaches the floor. No factor exceeds 1, so a cut is given up as soon as it falls below the floor.
     *
     * @param choices at [run][j], receives the length of that run's segment in the best cut that ends at j
     */
    private double bestCut(Word x, Word y, double log2Floor, int @Nullable [][] choices) {
        channel.checkSendable(x);
        segments.receive(y);
        int m = y.length();
        // best[j] is the best way for the runs so far to give y[0, j). Going down in j lets it be updated in place.
        double[] best = new double[m + 1];
        Arrays.fill(best, 1, m + 1, Double.NEGATIVE_INFINITY);
        // Only the positions from the lowest to the highest hold a cut that is still alive.
        int lowest = 0;
        int highest = 0;
        IntList runs = x.runLengths();
        for (int index = 0, k = 0; index < runs.size(); k += runs.get(index++)) {
            int run = runs.get(index);
            int letter = x.letter(k);
            double deleted = counts.log2AllDeleted(run);
            int earliest = Math.max(lowest, m - mostPerLetter * (x.length() - k));
            int latest = highest;
            lowest = m + 1;
            highest = -1;
            for (int start = latest; start >= earliest; start--) {
                double before = best[start];
                if (before <= log2Floor) {
                    best[start] = Double.NEGATIVE_INFINITY;
                    continue;
                }
                best[start] = before + deleted;
                double[] byLength = segments.from(start, letter, run);
                lowest = start;
                highest = Math.max(highest, start + byLength.length - 1);
                for (int length = 1; length < byLength.length; length++) {
                    double after = before + byLength[length];
                    if (choices != null && after > best[start + length]) {
                        choices[index][start + length] = length;
                    }
                    best[start + length] = Math.max(best[start + length], after);
                }
            }
        }
        return best[m];
    }
}
