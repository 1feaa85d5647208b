package org.indel.codec.internal.scoring;

import com.google.common.primitives.Doubles;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.indel.channel.InDelChannel;
import org.indel.channel.Word;
import org.indel.channel.internal.Bits;
import org.indel.codec.internal.lattice.ReceivedWord;

/** For viterbi on any channel: the likelihood recursion with a maximum in place of its sum, in logarithms. */
final class LikeliestSegments extends Segments {
    LikeliestSegments(InDelChannel channel) {
        super(channel);
    }

    @Override
    double[] log2OfPrefixes(int run, Word segment) {
        int m = segment.length();
        ReceivedWord.Table table =
                ReceivedWord.closed(channel, segment.letters()).withoutGains().table();
        double deletion = Bits.log2(table.deletion());
        double[] single = IntStream.rangeClosed(0, m)
                .mapToDouble(j -> Bits.log2(table.weight(0, 1, j)))
                .toArray();
        double[] pair = IntStream.rangeClosed(0, m)
                .mapToDouble(j -> Bits.log2(table.weight(0, 2, j)))
                .toArray();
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
