package org.indel.codec.internal.scoring;

import com.google.common.primitives.Doubles;
import java.util.Arrays;
import org.indel.channel.InDelChannel;
import org.indel.channel.Word;
import org.indel.channel.internal.Bits;

/** For viterbi on any channel: the likelihood recursion with a maximum in place of its sum, in logarithms. */
final class LikeliestSegments extends Segments {
    LikeliestSegments(InDelChannel channel) {
        super(channel);
    }

    @Override
    double[] log2OfPrefixes(int run, Word segment) {
        int m = segment.length();
        double deletion = Bits.log2(channel.d());
        double[] single = new double[m + 1];
        double[] pair = new double[m + 1];
        for (int j = 1; j <= m; j++) {
            single[j] = Bits.log2(channel.probability(0, segment.letter(j - 1)));
            pair[j] = Bits.log2(j < 2 ? 0 : channel.probability(0, segment.letter(j - 2), segment.letter(j - 1)));
        }
        double[] best = new double[m + 1];
        Arrays.fill(best, 1, m + 1, Double.NEGATIVE_INFINITY);
        for (int k = 0; k < run; k++) {
            for (int j = m; j >= 1; j--) {
                best[j] = Doubles.max(best[j] + deletion, best[j - 1] + single[j], best[Math.max(0, j - 2)] + pair[j]);
            }
            best[0] += deletion;
        }
        return best;
    }
}
