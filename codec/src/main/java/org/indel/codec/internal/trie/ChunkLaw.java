package org.indel.codec.internal.trie;

import static org.indel.codec.internal.lattice.ReceivedWord.PAD;
import static org.indel.codec.internal.trie.PackedWords.CHUNK_BITS;
import static org.indel.codec.internal.trie.PackedWords.CHUNK_VALUES;

import java.util.stream.IntStream;
import org.indel.channel.Alphabet;
import org.indel.channel.InDelChannel;
import org.indel.codec.internal.OutputLength;
import org.indel.codec.internal.lattice.ReceivedWord;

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
            int[] inOrder = IntStream.range(0, read.length)
                    .map(j -> read[direction.item(j, read.length)])
                    .toArray();
            ReceivedWord segment = ReceivedWord.closed(channel, inOrder);
            ReceivedWord weighed = metric == SearchMetric.RATIO ? segment : segment.withoutGains();
            for (int chunk = 0; chunk < CHUNK_VALUES; chunk++) {
                double weight = weight(weighed, chunks[chunk], metric == SearchMetric.LIKELIEST_PATH);
                table[offset + chunk] = weight > 0 ? (float) Math.max(weight, FLOOR) : 0;
            }
        });
        return new ChunkLaw(table, OutputLength.shortest(channel) * letters, OutputLength.longest(channel) * letters);
    }

    private static double weight(ReceivedWord segment, int[] chunk, boolean likeliestPathOnly) {
        ReceivedWord.Table table = segment.table();
        double[] row = segment.startRow();
        for (int sent : chunk) {
            for (int cell = PAD + segment.length(); cell >= PAD; cell--) {
                double deleted = row[cell] * table.deletion();
                double single = row[cell - 1] * table.single()[sent][cell];
                double pair = row[cell - 2] * table.pair()[sent][cell];
                row[cell] = likeliestPathOnly ? Math.max(deleted, Math.max(single, pair)) : deleted + single + pair;
            }
        }
        return segment.sumAtEnds(row);
    }
}
