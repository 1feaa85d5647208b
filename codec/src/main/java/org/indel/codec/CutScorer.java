package org.indel.codec;

import java.util.Arrays;
import java.util.Optional;
import org.eclipse.collections.api.factory.primitive.IntLists;
import org.eclipse.collections.api.list.primitive.IntList;
import org.eclipse.collections.impl.map.mutable.primitive.IntObjectHashMap;
import org.indel.channel.Alignment;
import org.indel.channel.BitWord;
import org.indel.channel.Edit;
import org.indel.channel.Transmission;
import org.indel.codec.internal.Memory;
import org.jspecify.annotations.Nullable;

/** A metric that is the best, over the cuts of y into a segment for each run of x, of a product over the segments. */
final class CutScorer implements Scorer {
    private final Segments segments;
    private final EditCounts counts;
    private final int mostPerBit;
    private final boolean complements;

    // For the current y: by run length and then by start, the contribution of each segment that begins there.
    private final IntObjectHashMap<double[][]> table = new IntObjectHashMap<>();
    private BitWord output = BitWord.EMPTY;

    CutScorer(Segments segments) {
        this.segments = segments;
        this.counts = new EditCounts(segments.channel);
        this.mostPerBit = segments.channel.i() > 0 ? 2 : 1;
        this.complements = segments.channel.probability(Edit.COMPLEMENTARY_INSERTION) > 0;
    }

    @Override
    public double log2Metric(BitWord x, BitWord y) {
        return bestCut(x, y, null);
    }

    @Override
    public Optional<Alignment> alignment(BitWord x, BitWord y) {
        int runs = x.runLengths().size();
        Memory.require((double) Integer.BYTES * runs * y.length(), "tracing S and T for words this long");
        int[][] choices = new int[runs][y.length() + 1];
        if (bestCut(x, y, choices) == Double.NEGATIVE_INFINITY) {
            return Optional.empty();
        }
        int[] lengths = new int[choices.length];
        for (int run = lengths.length - 1, j = y.length(); run >= 0; j -= lengths[run--]) {
            lengths[run] = choices[run][j];
        }
        return Optional.of(Alignment.of(x, y, IntLists.immutable.of(lengths)));
    }

    @Override
    public double log2TrueTerm(Transmission transmission) {
        return segments.log2TrueTerm(transmission);
    }

    /** The metric. {@code choices[run][j]} is set to the length of that run's segment in the best cut that ends at j. */
    private double bestCut(BitWord x, BitWord y, int @Nullable [][] choices) {
        if (!y.equals(output)) {
            output = y;
            table.clear();
        }
        int m = y.length();
        // best[j] is the best way for the runs so far to give y[0, j). Going down in j lets it be updated in place.
        double[] best = new double[m + 1];
        Arrays.fill(best, 1, m + 1, Double.NEGATIVE_INFINITY);
        IntList runs = x.runLengths();
        for (int index = 0, k = 0; index < runs.size(); k += runs.get(index++)) {
            int run = runs.get(index);
            int bit = x.bit(k);
            double deleted = counts.log2AllDeleted(run);
            double[][] byStart = table.getIfAbsentPut(run, () -> new double[m][]);
            int earliest = Math.max(0, m - mostPerBit * (x.length() - k));
            for (int start = Math.min(m, mostPerBit * k); start >= earliest; start--) {
                double before = best[start];
                best[start] = before + deleted;
                if (start == m || y.bit(start) != bit || before == Double.NEGATIVE_INFINITY) {
                    continue;
                }
                if (byStart[start] == null) {
                    byStart[start] = segments.log2OfPrefixes(run, y, start, furthestEnd(run, y, start));
                }
                double[] byLength = byStart[start];
                for (int length = 1; length < byLength.length; length++) {
                    if (before + byLength[length] > best[start + length]) {
                        best[start + length] = before + byLength[length];
                        if (choices != null) {
                            choices[index][start + length] = length;
                        }
                    }
                }
            }
        }
        return best[m];
    }

    /** A run gives at most two bits for each of its own, and never two of the other value together. */
    private int furthestEnd(int run, BitWord y, int start) {
        int bit = y.bit(start);
        int limit = Math.min(y.length(), start + mostPerBit * run);
        int end = start + 1;
        while (end < limit && (y.bit(end) == bit || (complements && y.bit(end - 1) == bit))) {
            end++;
        }
        return end;
    }
}
