package org.indel.codec.internal.scoring;

import java.util.Arrays;
import org.eclipse.collections.api.list.primitive.IntList;
import org.eclipse.collections.impl.map.mutable.primitive.IntObjectHashMap;
import org.indel.channel.Alignment;
import org.indel.channel.InDelChannel;
import org.indel.channel.Word;
import org.indel.channel.internal.Bits;
import org.indel.codec.internal.Binomials;

/**
 * The metric of Drinea and Mitzenmacher's jigsaw decoder.
 *
 * <p>A run of y has a <i>type</i>: the run of x that gave its first bit, and all runs up to the one that starts y's next
 * run. Of those, the runs of the other bit were deleted. The rest act as one long run, less the case that the first of
 * them gave nothing.
 */
final class JigsawScorer implements PairScorer {
    private static final int MEMO_LIMIT = 1 << 22;

    private final EditCounts counts;
    private final boolean duplicates;

    // By output length and then by input length, log₂ P(a run gives that many bits); NaN where not yet needed.
    private final IntObjectHashMap<double[]> memo = new IntObjectHashMap<>();
    private int memoSize;

    JigsawScorer(InDelChannel channel) {
        this.counts = new EditCounts(channel);
        this.duplicates = channel.i() > 0;
    }

    @Override
    public double log2Metric(Word x, Word y) {
        int[] runs = x.runLengths().toArray();
        int[] outputRuns = y.runLengths().toArray();
        if (outputRuns.length == 0 || runs.length == 0) {
            return outputRuns.length == 0 ? counts.log2AllDeleted(x.length()) : Double.NEGATIVE_INFINITY;
        }
        // best[a]: the best way to give y's runs so far from the runs of x before a. Past the end there is a run of no
        // bits, so that the last type can end on either parity.
        double[] best = new double[runs.length + 2];
        Arrays.fill(best, Double.NEGATIVE_INFINITY);
        for (int a = 0, skipped = 0; a < runs.length; skipped += runs[a++]) {
            best[a] = counts.log2AllDeleted(skipped);
        }
        int earliest = x.letter(0) ^ y.letter(0);
        for (int index = 0; index < outputRuns.length; index++, earliest++) {
            int latest = runs.length - (outputRuns.length - index);
            best = extend(best, runs, outputRuns[index], earliest, latest);
        }
        return Math.max(best[runs.length], best[runs.length + 1]);
    }

    /** Adds one run of y, whose type starts at a run of x from {@code earliest} to {@code latest}. */
    private double[] extend(double[] best, int[] runs, int length, int earliest, int latest) {
        double[] next = new double[best.length];
        Arrays.fill(next, Double.NEGATIVE_INFINITY);
        for (int first = earliest + ((latest - earliest) & -2); first >= earliest; first -= 2) {
            int same = 0;
            int other = 0;
            for (int last = first; last <= latest + 1 && best[first] > Double.NEGATIVE_INFINITY; last += 2) {
                same += last < runs.length ? runs[last] : 0;
                other += last > first ? runs[last - 1] : 0;
                double before = best[first] + counts.log2AllDeleted(other);
                // Most types fail this bound, which needs no logarithm.
                if (before + log2RunLength(same, length) > next[last + 1]) {
                    next[last + 1] = Math.max(next[last + 1], before + log2FirstSurvives(runs[first], same, length));
                }
            }
        }
        return next;
    }

    @Override
    public double log2MetricAt(Alignment cut) {
        IntList runs = cut.x().runLengths();
        IntList segments = cut.segmentLengths();
        double sum = 0;
        int first = 0;
        while (first < runs.size() && segments.get(first) == 0) {
            sum += counts.log2AllDeleted(runs.get(first++));
        }
        for (int next = first; first < runs.size(); first = next) {
            int same = 0;
            int length = 0;
            for (; next < runs.size() && ((next - first) % 2 == 0 || segments.get(next) == 0); next++) {
                boolean sameBit = (next - first) % 2 == 0;
                same += sameBit ? runs.get(next) : 0;
                sum += sameBit ? 0 : counts.log2AllDeleted(runs.get(next));
                length += segments.get(next);
            }
            sum += log2FirstSurvives(runs.get(first), same, length);
        }
        return sum;
    }

    /** log₂ P({@code total} equal bits give {@code length} bits, and not all of the first {@code lead} are deleted). */
    private double log2FirstSurvives(int lead, int total, int length) {
        double all = log2RunLength(total, length);
        double leadDeleted = counts.log2AllDeleted(lead) + log2RunLength(total - lead, length);
        return leadDeleted == Double.NEGATIVE_INFINITY
                ? all
                : all + Bits.log2(-Math.expm1(Bits.LN_2 * (leadDeleted - all)));
    }

    private double log2RunLength(int run, int length) {
        double[] byRun = memo.get(length);
        if (byRun == null || run >= byRun.length) {
            if (memoSize > MEMO_LIMIT) {
                memo.clear();
                memoSize = 0;
            }
            byRun = new double[2 * run + 1];
            Arrays.fill(byRun, Double.NaN);
            memo.put(length, byRun);
            memoSize += byRun.length;
        }
        if (Double.isNaN(byRun[run])) {
            byRun[run] = sumOverDuplications(run, length);
        }
        return byRun[run];
    }

    private double sumOverDuplications(int run, int length) {
        double sum = Double.NEGATIVE_INFINITY;
        for (int duplicated = Math.max(0, length - run); duplicated <= (duplicates ? length / 2 : 0); duplicated++) {
            int kept = length - duplicated;
            double patterns = Binomials.log2(run, kept) + Binomials.log2(kept, duplicated);
            sum = Bits.log2Sum(sum, patterns + counts.log2Probability(run - kept, kept - duplicated, duplicated, 0));
        }
        return sum;
    }
}
