package org.indel.codec;

import static java.util.Objects.requireNonNull;
import static org.indel.channel.internal.BadInputException.checkInput;

import com.google.common.hash.Hasher;
import com.google.common.hash.Hashing;
import com.google.common.hash.HashingOutputStream;
import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.indel.channel.BitWord;
import org.indel.codec.internal.frames.FrameLayout;
import org.indel.codec.internal.frames.FramePool;
import org.indel.codec.internal.frames.FrameStore;
import org.indel.codec.internal.frames.ScratchFile;
import org.indel.io.internal.output.Unchecked;
import org.jspecify.annotations.Nullable;

/**
 * Carries a file of any size as messages of k bits, called frames. Each frame states its place, so they may arrive in any order
 * or more than once, even among those of other files, and parity frames restore those that never do. It suits a code whose
 * decoder gives up rather than guess, such as a {@link TreeCode}. The frames wait in a temporary file, and memory stays small.
 */
public final class FrameCodec {
    /** Enough for the 1 frame in 100 that a decoder may lose, and a few in 100 that never arrive. */
    public static final double DEFAULT_PARITY = 0.05;

    /** At this share, half of the frames are parity. */
    public static final double MAX_PARITY = 0.5;

    private static final int BLOCK_BYTES = 1 << 13;

    /**
     * How a file came back.
     *
     * @param intact whether its length and its checksum are right
     * @param frames how many were sent, as far as the receiver can tell; 0 if none arrived
     * @param missing how many of those did not arrive
     * @param unrestored how many data frames are still missing, and were written as zeros
     * @param parityNeeded a share of parity that would have restored them all. The loss of the last frames leaves no trace, so
     *     where fewer came than the default parity sends, this allows for as many as can have been sent.
     * @param foreign how many frames were ignored, because they are no part of this file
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
        // The layout depends on the length, so the bytes wait on disk until that is known.
        try (var copy = new ScratchFile(BLOCK_BYTES)) {
            Hasher hasher = Hashing.sha256().newHasher();
            long length = 0;
            byte[] block;
            do {
                block = bytes.readNBytes(BLOCK_BYTES);
                copy.put(length / BLOCK_BYTES, block);
                hasher.putBytes(block);
                length += block.length;
            } while (block.length == BLOCK_BYTES);
            try (var store = new FrameStore(FrameLayout.forBytes(k, length + Trailer.BYTES, parity))) {
                cut(copy, length, Trailer.of(length, hasher.hash()), store);
                store.fillUpTo((int) store.layout().frames(parity));
                for (int place = 0; place < store.end(); place++) {
                    frames.accept(store.layout().frame(place, store.get(place)));
                }
            }
        }
    }

    /** The whole bytes that the data frames hold. */
    private static long capacity(FrameLayout layout) {
        return (long) layout.dataFrames() * layout.payloadBits() / Byte.SIZE;
    }

    private static void cut(ScratchFile file, long length, byte[] trailer, FrameStore store) {
        CharBuffer payload = CharBuffer.allocate(store.layout().symbols());
        int[] place = {0};
        var symbols = new Regrouper(Byte.SIZE, store.layout().symbolBits(), symbol -> {
            if (!payload.put((char) symbol).hasRemaining()) {
                store.put(place[0]++, payload.clear().array());
            }
        });
        long room = capacity(store.layout()) - Trailer.BYTES;
        for (long at = 0; at < room; at += BLOCK_BYTES) {
            byte[] block = at < length ? file.get(at / BLOCK_BYTES).array() : new byte[BLOCK_BYTES];
            symbols.putBytes(Arrays.copyOf(block, (int) Math.min(BLOCK_BYTES, room - at)));
        }
        symbols.putBytes(trailer);
        symbols.flush();
    }

    public static Receiver receiver() {
        return new Receiver();
    }

    /** Collects frames, and writes their file. It throws {@link UncheckedIOException} where it cannot keep them. */
    public static final class Receiver implements Closeable {
        private @Nullable FramePool pool;
        private long received;

        private Receiver() {}

        /** Takes a frame. All must be as long as the first. */
        public void accept(BitWord frame) {
            pool = pool == null ? new FramePool(frame.length()) : pool;
            pool.add(frame);
            received++;
        }

        /** Writes the first file that it can restore. If there is none, it writes most of one, with zeros for the rest. */
        public Report writeTo(OutputStream out) throws IOException {
            for (FrameLayout layout : pool == null ? List.<FrameLayout>of() : pool.promisingLayouts()) {
                try (var frames = new FrameStore(layout)) {
                    if (requireNonNull(pool).recover(frames, Receiver::isIntact)) {
                        return finish(pool, frames, out);
                    }
                }
            }
            Optional<FrameLayout> commonest = pool == null ? Optional.empty() : pool.commonestLayout();
            if (pool == null || commonest.isEmpty()) {
                return new Report(false, 0, 0, 0, 1, received);
            }
            try (var frames = new FrameStore(commonest.get())) {
                pool.takeJustEnough(frames, false);
                return finish(pool, frames, out);
            }
        }

        private static boolean isIntact(FrameStore frames) {
            return restore(frames) == 0 && write(frames, OutputStream.nullOutputStream());
        }

        /** Restores the data frames, and says how many it could not. */
        private static int restore(FrameStore frames) {
            int data = frames.layout().dataFrames();
            frames.fillUpTo(data);
            return (int)
                    IntStream.range(0, data).filter(place -> !frames.has(place)).count();
        }

        private Report finish(FramePool all, FrameStore frames, OutputStream out) throws IOException {
            FrameLayout layout = frames.layout();
            int unrestored = restore(frames);
            boolean intact;
            try {
                intact = write(frames, out);
            } catch (UncheckedIOException e) {
                throw e.getCause();
            }
            // The parity frames are made again, to tell this file's own from those of others.
            var arrived = new BitSet();
            all.forEach(layout, false, (payload, place) -> arrived.set(place));
            frames.fillUpTo(arrived.length());
            arrived.clear();
            long[] foreign = {received};
            all.forEach(layout, false, (payload, place) -> {
                if (Arrays.equals(payload, frames.get(place))) {
                    arrived.set(place);
                    foreign[0]--;
                }
            });
            int sent = Math.max(arrived.length(), layout.dataFrames());
            long mostSent = unrestored == 0 || sent >= layout.frames(DEFAULT_PARITY)
                    ? sent
                    : Math.min(1L << layout.width(), layout.frames(MAX_PARITY));
            return new Report(
                    intact,
                    sent,
                    sent - arrived.cardinality(),
                    unrestored,
                    layout.worstLoss(arrived, mostSent),
                    foreign[0]);
        }

        /** Says whether the length and the checksum are right. Without a credible length it writes the padding too. */
        private static boolean write(FrameStore frames, OutputStream out) {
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
            Unchecked.run(buffered::flush);
            return length == stated && hashing.hash().asLong() == trailer.getLong(Long.BYTES);
        }

        private static void forEachByte(FrameStore frames, long from, long to, IntConsumer action) {
            FrameLayout layout = frames.layout();
            // Reading starts at a frame whose number is a multiple of 8, since only those are sure to start on a byte.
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
            if (pool != null) {
                pool.close();
            }
        }
    }
}
