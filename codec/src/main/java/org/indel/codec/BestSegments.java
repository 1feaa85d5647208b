package org.indel.codec;

import java.util.Arrays;
import java.util.Collections;
import org.indel.channel.BitWord;
import org.indel.channel.Edit;
import org.indel.channel.InDelChannel;
import org.indel.channel.Transmission;

/**
 * For {@link Metric#JOINT_I} and {@link Metric#VITERBI}: a segment's probability with the best choice of its duplicated
 * bits. That choice fixes how many of the run's bits were deleted, but not which.
 */
final class BestSegments extends Segments {
    private final EditCounts counts;
    private final boolean sumsDeletions;

    /** @param sumsDeletions whether every choice of the deleted bits counts, or only one */
    BestSegments(InDelChannel channel, boolean sumsDeletions) {
        super(channel);
        this.counts = new EditCounts(channel);
        this.sumsDeletions = sumsDeletions;
    }

    @Override
    double[] log2OfPrefixes(int run, BitWord segment) {
        double[] best = new double[segment.length() + 1];
        Arrays.fill(best, Double.NEGATIVE_INFINITY);
        // Each 1 is a complementary insertion and claims the 0 before it. The other zeros can pair up where they touch.
        int complemented = 0;
        int earlierPairs = 0;
        int openZeros = 0;
        for (int length = 0; length <= segment.length(); length++) {
            for (int duplicated = 0; duplicated <= earlierPairs + openZeros / 2; duplicated++) {
                int untouched = length - 2 * (complemented + duplicated);
                int deleted = run - untouched - complemented - duplicated;
                if (deleted >= 0) {
                    double term = counts.log2Probability(deleted, untouched, duplicated, complemented);
                    best[length] = Math.max(best[length], term + log2Choices(run, deleted));
                }
            }
            if (length == segment.length() || segment.bit(length) == 0) {
                openZeros++;
            } else if (openZeros == 0) {
                break;
            } else {
                complemented++;
                earlierPairs += (openZeros - 1) / 2;
                openZeros = 0;
            }
        }
        return best;
    }

    @Override
    double log2TrueTerm(Transmission transmission) {
        double sum = channel.log2Probability(transmission.edits());
        int k = 0;
        for (int run : transmission.input().runLengths().toArray()) {
            sum += log2Choices(run, Collections.frequency(transmission.edits().subList(k, k + run), Edit.DELETION));
            k += run;
        }
        return sum;
    }

    private double log2Choices(int run, int deleted) {
        return sumsDeletions ? EditCounts.log2Binomial(run, deleted) : 0;
    }
}
