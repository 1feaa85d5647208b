package org.indel.codec.internal.search;

import static org.indel.codec.internal.search.PackedWords.CHUNK_BITS;
import static org.indel.codec.internal.search.PackedWords.CHUNK_VALUES;

import java.util.function.ToDoubleBiFunction;
import org.indel.channel.BitWord;
import org.indel.channel.InDelChannel;
import org.indel.channel.internal.Bits;

/**
 * P(segment | chunk) for every segment of output that one chunk can give.
 *
 * @param table sixteen values, one for each chunk, from {@link #offset} on
 * @param shortest the length of the shortest segment that the channel can make
 * @param longest the length of the longest
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and never changed once built.
record ChunkLaw(float[] table, int shortest, int longest) {
    static final int LONGEST_SEGMENT = 2 * CHUNK_BITS;

    // Raising a probability only loosens a bound, and this keeps products with it clear of underflow.
    private static final double FLOOR = 0x1p-40;

    /** The law of chunks of which only the first {@code bits} bits are sent, with segments read in this direction. */
    static ChunkLaw of(
            InDelChannel channel, ToDoubleBiFunction<BitWord, BitWord> log2Weight, int bits, Direction direction) {
        float[] table = new float[(2 << LONGEST_SEGMENT) * CHUNK_VALUES];
        int shortest = channel.d() > 0 ? 0 : bits;
        int longest = channel.i() > 0 ? 2 * bits : bits;
        for (int length = shortest; length <= longest; length++) {
            for (int value = 0; value < 1 << length; value++) {
                BitWord read = BitWord.ofNumber(value, length);
                BitWord segment = BitWord.of(length, j -> read.bit(direction.item(j, read.length())));
                int offset = offset(value << (LONGEST_SEGMENT - length), length);
                for (int chunk = 0; chunk < CHUNK_VALUES; chunk++) {
                    double p = Bits.exp2(
                            log2Weight.applyAsDouble(BitWord.ofNumber(chunk >>> (CHUNK_BITS - bits), bits), segment));
                    table[offset + chunk] = p > 0 ? (float) Math.max(p, FLOOR) : 0;
                }
            }
        }
        return new ChunkLaw(table, shortest, longest);
    }

    /** Where the values start for the segment made of the first {@code length} bits of an eight-bit window. */
    static int offset(int window, int length) {
        return ((1 << LONGEST_SEGMENT | window) >>> (LONGEST_SEGMENT - length)) * CHUNK_VALUES;
    }
}
