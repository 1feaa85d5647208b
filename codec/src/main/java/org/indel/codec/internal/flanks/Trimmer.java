package org.indel.codec.internal.flanks;

import org.indel.channel.InDelChannel;
import org.indel.channel.Word;
import org.indel.channel.internal.Bits;

/** Cuts the output of a word of n letters out of a read, where the word was sent between flanks. Threads share it. */
public final class Trimmer {
    // A flank may be damaged beyond what the channel does. The word's length then decides where it ends.
    private static final double DAMAGED_FLANK = 0x1p-10;
    // A flank is more often cut off whole than within any one letter. Its last letter or two would match by chance.
    private static final double ABSENT_FLANK = 32;

    /**
     * What lies between the flanks.
     *
     * @param log2Ratio how much better the flanks explain the read than uniform letters do; it tells the two strands apart
     */
    public record Trimmed(Word word, double log2Ratio) {}

    private final Construct construct;

    /** Where a flank is empty, the word most likely reaches that end of the read. */
    public Trimmer(InDelChannel channel, Word before, int n, Word after) {
        this.construct = new Construct(channel, before, n, after);
    }

    /** The likeliest cut of one strand. A read that is too short for the word comes back whole, with the ratio 0. */
    public Trimmed trim(Word read) {
        int m = read.length();
        int[] letters = construct.withMargins(read);
        double[] starts = construct.startWeights(letters, construct.margin, construct.margin + m, false);
        double[] ends = construct.endWeights(letters, construct.margin, construct.margin + m);
        for (int j = 0; j <= m; j++) {
            starts[j] = j == 0 ? ABSENT_FLANK : DAMAGED_FLANK + (construct.before.length > 0 ? starts[j] : 0);
            ends[j] = j == m ? ABSENT_FLANK : DAMAGED_FLANK + (construct.after.length > 0 ? ends[j] : 0);
        }
        double best = 0;
        int bestStart = 0;
        int bestEnd = m;
        for (int start = 0; start + construct.shortest <= m; start++) {
            for (int end = start + construct.shortest; end <= Math.min(m, start + construct.longest); end++) {
                double weight = starts[start] * construct.probabilityOfLength(end - start) * ends[end];
                if (weight > best) {
                    best = weight;
                    bestStart = start;
                    bestEnd = end;
                }
            }
        }
        return new Trimmed(read.slice(bestStart, bestEnd), Bits.log2(best));
    }
}
