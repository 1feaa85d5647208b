package org.indel.codec.internal.lattice;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import org.indel.channel.internal.Bits;
import org.indel.codec.internal.Binomials;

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
    private final Map<Integer, double[]> lengthLaws = new ConcurrentHashMap<>();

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

    /** By m, the weight of all patterns of so many letters that give m. */
    double[] lengthLaw(int letters) {
        // Every read asks several times, and computeIfAbsent may lock even where the law is there.
        double[] known = lengthLaws.get(letters);
        return known != null ? known : lengthLaws.computeIfAbsent(letters, this::sumEachLength);
    }

    private double[] sumEachLength(int letters) {
        double[] law = new double[2 * letters + 1];
        law[0] = 1;
        double[] weights = {Bits.exp2(log2Deletion), Bits.exp2(log2Single), Bits.exp2(log2Pair)};
        for (int k = 1; k <= letters; k++) {
            for (int m = 2 * k; m >= 0; m--) {
                law[m] = weights[0] * law[m]
                        + (m < 1 ? 0 : weights[1] * law[m - 1])
                        + (m < 2 ? 0 : weights[2] * law[m - 2]);
            }
        }
        return law;
    }

    /** The alignments of a closed word, apart from some that weigh 2^{@code log2Loss} at most. */
    Band closed(ReceivedWord y, double log2Loss) {
        int insertions = Math.max(y.length() - n, mostNeeded(insertionTails(y.length()), log2Loss));
        return Band.withEdits(y, n, n + insertions - y.length(), insertions);
    }

    /** As {@link #closed}, for any ends. Half of the loss goes to the deletions, and half to the insertions. */
    Band betweenAnyEnds(ReceivedWord y, double log2Loss) {
        double log2Half =
                log2Loss - 1 - Bits.log2(DoubleStream.of(y.start().weights()).sum());
        return Band.withEdits(
                y,
                n,
                Math.max(n - (y.end().last() - y.start().first()), mostNeeded(deletionTails, log2Half)),
                Math.max(y.end().first() - y.start().last() - n, mostNeeded(insertionTails, log2Half)));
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
