package org.indel.codec.internal.search;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntToDoubleFunction;
import org.indel.channel.internal.Bits;
import org.indel.codec.internal.scoring.Binomials;

/**
 * The total weight of the edit patterns of n letters, by how many deletions and insertions they have. That bounds what a
 * word can gain from alignments far off the diagonal, whatever its letters.
 */
final class EditCounter {
    private final int n;
    private final double log2Deletion;
    private final double log2Single;
    private final double log2Pair;
    private final double[] deletionTails;
    private final double[] insertionTails;
    private final Map<Integer, double[]> insertionTailsByLength = new ConcurrentHashMap<>();

    /** The weights are those of a letter's giving 0, 1 and 2 letters. */
    EditCounter(int n, double deletion, double single, double pair) {
        this.n = n;
        this.log2Deletion = Bits.log2(deletion);
        this.log2Single = Bits.log2(single);
        this.log2Pair = Bits.log2(pair);
        this.deletionTails = tails(count -> log2Ways(n, count, log2Deletion, Bits.log2(single + pair)));
        this.insertionTails = tails(count -> log2Ways(n, count, log2Pair, Bits.log2(single + deletion)));
    }

    /** log₂ of the weight of all patterns that give m letters. */
    double log2OfLength(int m) {
        return m > 2 * n ? Double.NEGATIVE_INFINITY : insertionTails(m)[0];
    }

    /** The alignments of y to its very end, apart from some that weigh 2^{@code log2Loss} at most. */
    Corridor closed(int[] y, double log2Loss) {
        int insertions = Math.max(y.length - n, mostNeeded(insertionTails(y.length), log2Loss));
        return new Corridor(y, false, n, n + insertions - y.length, insertions);
    }

    /** As {@link #closed}, for alignments that end anywhere. The read is cut, or padded with the unknown letter. */
    Corridor open(int[] y, int unknown, double log2Loss) {
        int insertions = mostNeeded(insertionTails, log2Loss - 1);
        int[] padded = Arrays.copyOf(y, n + insertions);
        Arrays.fill(padded, Math.min(y.length, padded.length), padded.length, unknown);
        return new Corridor(padded, true, n, mostNeeded(deletionTails, log2Loss - 1), insertions);
    }

    private double[] insertionTails(int m) {
        return insertionTailsByLength.computeIfAbsent(
                m,
                length -> tails(insertions -> {
                    int deletions = n + insertions - m;
                    return deletions < 0 || deletions + insertions > n
                            ? Double.NEGATIVE_INFINITY
                            : log2Ways(n, insertions, log2Pair, 0)
                                    + log2Ways(n - insertions, deletions, log2Deletion, log2Single);
                }));
    }

    private static double log2Ways(int letters, int chosen, double log2Chosen, double log2Other) {
        return Binomials.log2(letters, chosen)
                + Bits.log2Power(log2Chosen, chosen)
                + Bits.log2Power(log2Other, letters - chosen);
    }

    /** For each count, log₂ of the sum of the terms from it on. */
    private double[] tails(IntToDoubleFunction log2Term) {
        double[] tails = new double[n + 2];
        tails[n + 1] = Double.NEGATIVE_INFINITY;
        for (int count = n; count >= 0; count--) {
            tails[count] = Bits.log2Sum(tails[count + 1], log2Term.applyAsDouble(count));
        }
        return tails;
    }

    private static int mostNeeded(double[] tails, double log2Loss) {
        int count = 0;
        while (tails[count + 1] > log2Loss) {
            count++;
        }
        return count;
    }
}
