package org.indel.codec;

import static org.indel.channel.internal.BadInputException.checkInput;

import com.google.common.hash.Hashing;
import com.google.common.hash.HashingInputStream;
import com.google.common.hash.HashingOutputStream;
import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.indel.channel.BitWord;
import org.indel.channel.internal.BadInputException;
import org.indel.codec.internal.frames.FrameLayout;
import org.indel.codec.internal.frames.FrameStore;
import org.indel.io.internal.output.Unchecked;
import org.jspecify.annotations.Nullable;

/**
 * Carries a file of any size as messages of k bits, called frames. Each frame states its place, so they may arrive in any order
 * or more than once, and parity frames restore those that never do. It suits a code whose decoder gives up rather than guess,
 * such as a {@link TreeCode}. The frames wait in a temporary file, and memory stays small.
 */
public final class FrameCodec {
    /** Enough for the 1 frame in 100 that a decoder may lose, and a few in 100 that never arrive. */
    public static final double DEFAULT_PARITY = 0.05;

    /** At this share, half of the frames are parity. */
    public static final double MAX_PARITY = 0.5;

    /**
     * How a file came back.
     *
     * @param intact whether its length and its checksum are right
     * @param frames how many were sent, as far as the receiver can tell; 0 if none arrived
     * @param missing how many of those did not arrive
     * @param unrestored how many data frames are still missing, and were written as zeros
     * @param parityNeeded the least share of parity that would have restored them all
     * @param foreign how many frames were ignored, because their header is impossible or differs from that of the first valid frame
     */
    public record Report(boolean intact, int frames, int missing, int unrestored, double parityNeeded, long foreign) {}

    private FrameCodec() {}

    /**
     * Reads a stream to its end, and then hands over its frames.
     *
     * @param parity the share of the frames, from 0 to 0.5, that may be lost
     */
    public static void encode(InputStream bytes, int k, double parity, Consumer<BitWord> frames) throws IOException {
        checkInput(parity >= 0 && parity <= MAX_PARITY, "the parity must lie between 0 and 0.5, but is %s", parity);
        try (FileChannel copy = FrameStore.temporaryFile()) {
            var hashing = new HashingInputStream(Hashing.sha256(), bytes);
            long length = hashing.transferTo(Channels.newOutputStream(copy));
            FrameLayout layout = FrameLayout.forBytes(k, length + Trailer.BYTES, parity)
                    .orElseThrow(() -> new BadInputException("messages of " + k
                            + " bits are too short to number and carry the frames of " + length + " bytes"));
            byte[] trailer = Trailer.of(length, hashing.hash());
            try (var store = new FrameStore(layout)) {
                var file = new BufferedInputStream(Channels.newInputStream(copy.position(0)));
                cut(file, capacity(layout) - length - Trailer.BYTES, trailer, store);
                store.fillUpTo((int) layout.frames(parity));
                for (int place = 0; place < store.end(); place++) {
                    frames.accept(layout.frame(place, store.get(place)));
                }
            }
        }
    }

    /** The whole bytes that the data frames hold. */
    private static long capacity(FrameLayout layout) {
        return (long) layout.dataFrames() * layout.payloadBits() / Byte.SIZE;
    }

    private static void cut(InputStream file, long padding, byte[] trailer, FrameStore store) throws IOException {
        CharBuffer payload = CharBuffer.allocate(store.layout().symbols());
        int[] place = {0};
        var symbols = new Regrouper(Byte.SIZE, store.layout().symbolBits(), symbol -> {
            if (!payload.put((char) symbol).hasRemaining()) {
                store.put(place[0]++, payload.clear().array());
            }
        });
        for (int b = file.read(); b >= 0; b = file.read()) {
            symbols.put(b);
        }
        LongStream.range(0, padding).forEach(zero -> symbols.put(0));
        for (byte b : trailer) {
            symbols.put(Byte.toUnsignedInt(b));
        }
        symbols.flush();
    }

    public static Receiver receiver() {
        return new Receiver();
    }

    /** Collects frames, and writes their file. It throws {@link UncheckedIOException} where it cannot keep them. */
    public static final class Receiver implements Closeable {
        private @Nullable FrameStore store;
        private long foreign;

        private Receiver() {}

        public void accept(BitWord frame) {
            Optional<FrameLayout> layout = FrameLayout.of(frame);
            if (store == null && layout.isPresent()) {
                Unchecked.run(() -> store = new FrameStore(layout.get()));
            }
            if (store != null && layout.equals(Optional.of(store.layout()))) {
                store.put(store.layout().place(frame), store.layout().payload(frame));
            } else {
                foreign++;
            }
        }

        /** Restores what it can, and writes the file with zeros for the rest. */
        public Report writeTo(OutputStream out) throws IOException {
            FrameStore frames = store;
            if (frames == null) {
                return new Report(false, 0, 0, 0, 1, foreign);
            }
            int sent = frames.end();
            int missing = sent - frames.size();
            double worstLoss = frames.worstLoss();
            int data = frames.layout().dataFrames();
            frames.fillUpTo(data);
            int unrestored = (int)
                    IntStream.range(0, data).filter(place -> !frames.has(place)).count();
            return new Report(write(frames, out), sent, missing, unrestored, worstLoss, foreign);
        }

        /** Says whether the length and the checksum are right. Without a credible length it writes the padding too. */
        private static boolean write(FrameStore frames, OutputStream out) throws IOException {
            long room = capacity(frames.layout()) - Trailer.BYTES;
            var trailer = ByteBuffer.allocate(Trailer.BYTES);
            forEachByte(frames, Math.max(0, room), capacity(frames.layout()), b -> trailer.put((byte) b));
            long stated = trailer.getLong(0);
            long length = stated <= room
                            && stated > Math.max(-1, room - frames.layout().payloadBits())
                    ? stated
                    : Math.max(0, room);
            var hashing = new HashingOutputStream(Hashing.sha256(), out);
            var buffered = new BufferedOutputStream(hashing);
            forEachByte(frames, 0, length, b -> Unchecked.run(() -> buffered.write(b)));
            buffered.flush();
            return length == stated && hashing.hash().asLong() == trailer.getLong(Long.BYTES);
        }

        private static void forEachByte(FrameStore frames, long from, long to, IntConsumer action) {
            FrameLayout layout = frames.layout();
            // Every eighth frame starts on a whole byte.
            int first = (int) (from / layout.payloadBits()) * Byte.SIZE;
            long[] at = {(long) first / Byte.SIZE * layout.payloadBits()};
            var bytes = new Regrouper(layout.symbolBits(), Byte.SIZE, b -> {
                if (at[0] >= from && at[0] < to) {
                    action.accept(b);
                }
                at[0]++;
            });
            for (int place = first; at[0] < to; place++) {
                for (char symbol : frames.get(place)) {
                    bytes.put(symbol);
                }
            }
        }

        @Override
        public void close() throws IOException {
            if (store != null) {
                store.close();
            }
        }
    }
}
