package org.indel.codec.internal.search;

import static org.indel.codec.internal.search.PackedWords.CHUNK_BITS;
import static org.indel.codec.internal.search.PackedWords.CHUNK_VALUES;

import java.util.List;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.LongStream;
import org.indel.channel.Alphabet;
import org.indel.channel.InDelChannel;
import org.indel.channel.Word;
import org.indel.channel.internal.Bits;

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
    static ChunkLaw of(
            InDelChannel channel, ToDoubleBiFunction<Word, Word> log2Weight, int letters, Direction direction) {
        Alphabet alphabet = channel.alphabet();
        float[] table = new float[SegmentRows.tableSize(alphabet)];
        int shortest = channel.d() > 0 ? 0 : letters;
        int longest = channel.i() > 0 ? 2 * letters : letters;
        List<Word> chunks = LongStream.range(0, CHUNK_VALUES)
                .mapToObj(chunk -> Word.ofBlocks(alphabet, new long[] {chunk << -CHUNK_BITS}, 0, letters))
                .toList();
        SegmentRows.forEachSegment(alphabet, (read, offset) -> {
            int length = read.length;
            if (length >= shortest && length <= longest) {
                Word segment = Word.of(alphabet, length, j -> read[direction.item(j, length)]);
                for (int chunk = 0; chunk < CHUNK_VALUES; chunk++) {
                    double p = Bits.exp2(log2Weight.applyAsDouble(chunks.get(chunk), segment));
                    table[offset + chunk] = p > 0 ? (float) Math.max(p, FLOOR) : 0;
                }
            }
        });
        return new ChunkLaw(table, shortest, longest);
    }
}
