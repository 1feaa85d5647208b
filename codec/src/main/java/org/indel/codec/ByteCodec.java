package org.indel.codec;

import static org.indel.channel.internal.BadInputException.checkInput;

import com.google.common.hash.Hasher;
import com.google.common.hash.Hashing;
import com.google.common.math.IntMath;
import com.google.common.primitives.Bytes;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.math.RoundingMode;
import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.Optional;
import java.util.function.Consumer;
import org.indel.channel.BitWord;
import org.indel.channel.Word;
import org.indel.io.internal.output.Unchecked;

/**
 * Carries bytes as codewords, and tells whether they all came back.
 *
 * <p>Only distinct codewords are used, as a repeated one can never be decoded, and each carries the same whole number of
 * bits. After the data come up to three bytes of padding, the data's length in eight bytes, and eight bytes of its SHA-256.
 */
public final class ByteCodec {
    private static final int MOST_PADDING = 3;

    private final Codebook codebook;
    private final int[] messages;
    private final int bitsPerWord;

    private ByteCodec(Codebook codebook) {
        this.codebook = codebook;
        this.messages = codebook.index().distinctMessages().sorted().toArray();
        checkInput(messages.length >= 2, "a codebook needs two different words to carry bytes");
        this.bitsPerWord = IntMath.log2(messages.length, RoundingMode.FLOOR);
    }

    public static ByteCodec of(Codebook codebook) {
        return new ByteCodec(codebook);
    }

    /** Reads a stream to its end, and hands over its codewords as it goes. */
    public void encodeWords(InputStream bytes, Consumer<Word> codewords) throws IOException {
        var symbols =
                new Regrouper(Byte.SIZE, bitsPerWord, symbol -> codewords.accept(codebook.word(messages[symbol])));
        Hasher hasher = Hashing.sha256().newHasher();
        var buffered = new BufferedInputStream(bytes);
        long count = 0;
        for (int b = buffered.read(); b >= 0; b = buffered.read(), count++) {
            symbols.put(b);
            hasher.putByte((byte) b);
        }
        // The receiver finds the trailer in its last whole bytes, so padding must leave less than a byte spare after
        // it.
        for (long total = count + Trailer.BYTES; Math.floorMod(-Byte.SIZE * total, bitsPerWord) >= Byte.SIZE; total++) {
            symbols.put(0);
        }
        symbols.putBytes(Trailer.of(count, hasher.hash()));
        symbols.flush();
    }

    /** {@link #encodeWords}, where the codewords are bits. */
    public void encode(InputStream bytes, Consumer<BitWord> codewords) throws IOException {
        encodeWords(bytes, word -> codewords.accept(word.asBits()));
    }

    /** A receiver that writes the bytes to {@code out} as their codewords are decoded. */
    public Receiver receiver(OutputStream out) {
        return new Receiver(out);
    }

    /** Turns decisions back into bytes. It throws {@link UncheckedIOException} where they cannot be written. */
    public final class Receiver {
        private final OutputStream out;
        private final Regrouper bytes = new Regrouper(bitsPerWord, Byte.SIZE, this::hold);
        private final Deque<Byte> held = new ArrayDeque<>();
        private final Hasher hasher = Hashing.sha256().newHasher();
        private long written;

        private Receiver(OutputStream out) {
            this.out = out;
        }

        /** Takes the decision for the next word. Where there is none, it guesses, and keeps later bytes in place. */
        public void accept(Optional<Decision> decision) {
            int symbol = decision.map(found -> Arrays.binarySearch(messages, found.message()))
                    .orElse(0);
            bytes.put(symbol & ((1 << bitsPerWord) - 1));
        }

        /** Writes the last bytes, and says whether the count and the checksum of them all are right. */
        public boolean finish() {
            int spare = held.size() - Trailer.BYTES;
            if (spare < 0) {
                return false;
            }
            var trailer = ByteBuffer.wrap(Bytes.toArray(held), spare, Trailer.BYTES);
            long count = trailer.getLong();
            long end = count >= written && count <= written + spare ? count : written + spare;
            while (written < end) {
                writeOldest();
            }
            return count == written && trailer.getLong() == hasher.hash().asLong();
        }

        private void hold(int b) {
            held.add((byte) b);
            if (held.size() > Trailer.BYTES + MOST_PADDING) {
                writeOldest();
            }
        }

        private void writeOldest() {
            byte b = held.remove();
            hasher.putByte(b);
            written++;
            Unchecked.run(() -> out.write(b));
        }
    }
}
