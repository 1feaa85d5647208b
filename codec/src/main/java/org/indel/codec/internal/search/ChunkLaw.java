package org.indel.codec.internal.search;

import static org.indel.codec.internal.search.PackedWords.CHUNK_BITS;
import static org.indel.codec.internal.search.PackedWords.CHUNK_VALUES;

import com.google.common.primitives.Doubles;
import java.util.stream.IntStream;
import org.indel.channel.Alphabet;
import org.indel.channel.InDelChannel;
import org.indel.codec.internal.OutputLength;

/**
 * P(segment | chunk) for every segment of output that one chunk can give.
 *
 * @param table for each segment, a row of sixteen values, one for each chunk; {@link SegmentRows} says where
 * @param shortest the length of the shortest segment that the channel can make
 * @param longest the length of the longest
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and never changed once built.
record ChunkLaw(float[] table, int shortest, int longest) {
    /** On any alphabet. */
    static final int LONGEST_SEGMENT = 2 * CHUNK_BITS;

    // Raising a probability only loosens a bound, and this keeps products with it clear of underflow.
    private static final double FLOOR = 0x1p-40;

    /** The law of chunks of which only the first so many letters are sent, with segments read in this direction. */
    static ChunkLaw of(InDelChannel channel, SearchMetric metric, int letters, Direction direction) {
        Alphabet alphabet = channel.alphabet();
        var rows = new SegmentRows(alphabet, metric, 0);
        float[] table = new float[rows.tableSize()];
        int[][] chunks = IntStream.range(0, CHUNK_VALUES)
                .mapToObj(chunk -> PackedWords.letters(alphabet, chunk, letters))
                .toArray(int[][]::new);
        rows.forEachSegment((read, offset) -> {
            int[] segment = IntStream.range(0, read.length)
                    .map(j -> read[direction.item(j, read.length)])
                    .toArray();
            long known = IntStream.of(segment)
                    .filter(letter -> letter < alphabet.size())
                    .count();
            double scale = metric == SearchMetric.OPEN_ENDED_RATIO ? Math.pow(alphabet.size(), (double) known) : 1;
            for (int chunk = 0; chunk < CHUNK_VALUES; chunk++) {
                double weight = scale * weight(channel, metric, chunks[chunk], segment);
                table[offset + chunk] = weight > 0 ? (float) Math.max(weight, FLOOR) : 0;
            }
        });
        return new ChunkLaw(table, OutputLength.shortest(channel) * letters, OutputLength.longest(channel) * letters);
    }

    private static double weight(InDelChannel channel, SearchMetric metric, int[] chunk, int[] segment) {
        double[] f = new double[segment.length + 1];
        f[0] = 1;
        for (int sent : chunk) {
            for (int j = segment.length; j >= 0; j--) {
                double deleted = f[j] * channel.d();
                double single = j < 1 ? 0 : f[j - 1] * channel.probability(sent, segment[j - 1]);
                double pair = j < 2 ? 0 : f[j - 2] * channel.probability(sent, segment[j - 2], segment[j - 1]);
                f[j] = metric == SearchMetric.LIKELIEST_PATH
                        ? Doubles.max(deleted, single, pair)
                        : deleted + single + pair;
            }
        }
        return f[segment.length];
    }
}
