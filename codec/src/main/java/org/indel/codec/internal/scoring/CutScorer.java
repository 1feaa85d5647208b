package org.indel.codec.internal.scoring;

import java.util.Arrays;
import java.util.Optional;
import org.eclipse.collections.api.factory.primitive.IntLists;
import org.eclipse.collections.api.list.primitive.IntList;
import org.eclipse.collections.impl.map.mutable.primitive.IntObjectHashMap;
import org.indel.channel.Alignment;
import org.indel.channel.BitWord;
import org.indel.channel.InDelChannel;
import org.indel.channel.Word;
import org.indel.codec.internal.Memory;
import org.indel.codec.internal.OutputLength;
import org.jspecify.annotations.Nullable;

/** A metric that is the best, over the cuts of y into a segment for each run of x, of a product over the segments. */
final class CutScorer implements PairScorer {
    private final Segments segments;
    private final EditCounts counts;
    private final InDelChannel channel;
    private final int mostPerLetter;

    // For the current y: table[run length and letter][start][segment length] is that segment's contribution.
    private final IntObjectHashMap<double[][]> table = new IntObjectHashMap<>();
    private Word output = BitWord.EMPTY;
    private int[] letters = {};

    CutScorer(Segments segments) {
        this.segments = segments;
        this.channel = segments.channel;
        this.counts = new EditCounts(channel);
        this.mostPerLetter = OutputLength.longest(channel);
    }

    @Override
    public double log2Metric(Word x, Word y) {
        return bestCut(x, y, null);
    }

    @Override
    public Optional<Alignment> alignment(Word x, Word y) {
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
        return Optional.of(Alignment.ofCut(x, y, IntLists.immutable.of(lengths)));
    }

    @Override
    public double log2MetricAt(Alignment cut) {
        IntList runs = cut.x().runLengths();
        IntList lengths = cut.segmentLengths();
        int[] y = cut.y().letters();
        double sum = 0;
        for (int run = 0, k = 0, j = 0; run < runs.size(); k += runs.get(run), j += lengths.get(run++)) {
            sum += segments.log2OfPrefixes(cut.x().letter(k), runs.get(run), y, j, j + lengths.get(run))[
                    lengths.get(run)];
        }
        return sum;
    }

    /** The metric. {@code choices[run][j]} is set to the length of that run's segment in the best cut that ends at j. */
    private double bestCut(Word x, Word y, int @Nullable [][] choices) {
        channel.checkSendable(x);
        if (!y.equals(output)) {
            channel.checkOutput(y);
            output = y;
            letters = y.letters();
            table.clear();
        }
        int m = y.length();
        // best[j] is the best way for the runs so far to give y[0, j). Going down in j lets it be updated in place.
        double[] best = new double[m + 1];
        Arrays.fill(best, 1, m + 1, Double.NEGATIVE_INFINITY);
        IntList runs = x.runLengths();
        for (int index = 0, k = 0; index < runs.size(); k += runs.get(index++)) {
            int run = runs.get(index);
            int letter = x.letter(k);
            double deleted = counts.log2AllDeleted(run);
            double[][] byStart = table.getIfAbsentPut(run * channel.alphabet().size() + letter, () -> new double[m][]);
            int earliest = Math.max(0, m - mostPerLetter * (x.length() - k));
            for (int start = Math.min(m, mostPerLetter * k); start >= earliest; start--) {
                double before = best[start];
                best[start] = before + deleted;
                if (start == m
                        || before == Double.NEGATIVE_INFINITY
                        || channel.probability(letter, letters[start]) == 0) {
                    continue;
                }
                if (byStart[start] == null) {
                    byStart[start] =
                            segments.log2OfPrefixes(letter, run, letters, start, furthestEnd(letter, run, start));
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

    /** A run's segment ends before the first letter that the run can give neither alone nor as the second of a pair. */
    private int furthestEnd(int letter, int run, int start) {
        int limit = Math.min(letters.length, start + mostPerLetter * run);
        int end = start + 1;
        while (end < limit
                && (channel.probability(letter, letters[end]) > 0
                        || channel.probability(letter, letters[end - 1], letters[end]) > 0)) {
            end++;
        }
        return end;
    }
}
