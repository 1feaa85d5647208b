package org.indel.codec.internal.flanks;

import org.indel.channel.InDelChannel;

/** Finds a pattern of up to 64 letters in a text, within some edits, by Myers's bit-parallel recursion. */
final class EditDistance {
    /** A scan allows so many edits that the channel makes more at most this often, unless chance would then match too. */
    static final double MISSED = 0x1p-12;

    interface Match {
        void endingAt(int end, int distance);
    }

    private EditDistance() {}

    /**
     * Reports each position at which the pattern ends, among the letters from {@code from} up to {@code to}.
     *
     * @param matches by letter of the text, a bit for each letter of the pattern that it matches
     */
    static void scan(long[] matches, int length, int allowed, int[] letters, int from, int to, Match action) {
        int top = length - 1;
        // Bit k says whether the distance rises, or falls, from the first k letters of the pattern to the first k + 1.
        long rises = -1;
        long falls = 0;
        int distance = length;
        for (int j = from; j < to; j++) {
            long match = matches[letters[j]];
            long level = (((match & rises) + rises) ^ rises) | (match | falls);
            long up = falls | ~(level | rises);
            long down = level & rises;
            distance += (int) (((up >>> top) & 1) - ((down >>> top) & 1));
            rises = (down << 1) | ~(level | (up << 1));
            falls = level & (up << 1);
            if (distance <= allowed) {
                action.endingAt(j + 1, distance);
            }
        }
    }

    /**
     * By number, the probability that the channel makes more edits than that in some letters. It counts deletions, insertions,
     * and substitutions of known letters, which together are at least the edit distance.
     */
    static double[] chanceOfMore(InDelChannel channel, int letters, int known) {
        double[] more = new double[letters + known + 1];
        for (int toss = 0; toss < letters + known; toss++) {
            double edit = toss < known ? channel.sub() : channel.d() + channel.i();
            for (int edits = toss; edits >= 0; edits--) {
                more[edits] = (1 - edit) * more[edits] + edit * (edits == 0 ? 1 : more[edits - 1]);
            }
        }
        return more;
    }
}
