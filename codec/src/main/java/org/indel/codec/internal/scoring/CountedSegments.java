package org.indel.codec.internal.scoring;

import java.util.Arrays;
import org.indel.channel.InDelChannel;
import org.indel.channel.Word;
import org.indel.codec.internal.Binomials;

/**
 * For joint-i and viterbi on the paper's channel: a segment's probability with the best choice of its duplicated
 * bits. That choice fixes how many of the run's bits were deleted, but not which.
 */
final class CountedSegments extends Segments {
    private final EditCounts counts;
    private final boolean sumsDeletions;

    /** @param sumsDeletions whether every choice of the deleted bits counts, or only one */
    CountedSegments(InDelChannel channel, boolean sumsDeletions) {
        super(channel);
        this.counts = new EditCounts(channel);
        this.sumsDeletions = sumsDeletions;
    }

    @Override
    double[] log2OfPrefixes(int run, Word segment) {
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
            if (length == segment.length() || segment.letter(length) == 0) {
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

    private double log2Choices(int run, int deleted) {
        return sumsDeletions ? Binomials.log2(run, deleted) : 0;
    }
}
