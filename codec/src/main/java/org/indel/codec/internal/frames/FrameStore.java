package org.indel.codec.internal.frames;

import static com.google.common.base.Preconditions.checkState;

import com.google.common.math.IntMath;
import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.RoundingMode;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.indel.io.internal.output.Unchecked;

/** The frames of one file, on disk, so that memory does not grow with the file. It throws {@link UncheckedIOException} where it cannot keep them. */
public final class FrameStore implements Closeable {
    private final FrameLayout layout;
    private final FileChannel file;
    private final ByteBuffer buffer;
    private final BitSet present = new BitSet();

    public FrameStore(FrameLayout layout) throws IOException {
        this.layout = layout;
        this.file = temporaryFile();
        this.buffer = ByteBuffer.allocate(Character.BYTES * layout.symbols());
    }

    /** A new file that disappears when it is closed, or when the program ends. */
    public static FileChannel temporaryFile() throws IOException {
        return FileChannel.open(
                Files.createTempFile("indel", ".frames"),
                StandardOpenOption.READ,
                StandardOpenOption.WRITE,
                StandardOpenOption.DELETE_ON_CLOSE);
    }

    public FrameLayout layout() {
        return layout;
    }

    public boolean has(int place) {
        return present.get(place);
    }

    /** How many frames it has. */
    public int size() {
        return present.cardinality();
    }

    /** One past the last place that it has, and at least the number of data frames. */
    public int end() {
        return Math.max(present.length(), layout.dataFrames());
    }

    public void put(int place, char[] payload) {
        buffer.clear().asCharBuffer().put(payload);
        Unchecked.run(() -> {
            while (buffer.hasRemaining()) {
                file.write(buffer, (long) place * buffer.capacity() + buffer.position());
            }
        });
        present.set(place);
    }

    /** The symbols of a frame; zeros if it is missing. */
    public char[] get(int place) {
        char[] payload = new char[layout.symbols()];
        if (has(place)) {
            buffer.clear();
            Unchecked.run(() -> {
                while (buffer.hasRemaining()) {
                    checkState(
                            file.read(buffer, (long) place * buffer.capacity() + buffer.position()) >= 0,
                            "the frames' file was cut short");
                }
            });
            buffer.flip().asCharBuffer().get(payload);
        }
        return payload;
    }

    /** The largest share of any group's frames that is missing. */
    public double worstLoss() {
        return IntStream.range(0, layout.groups())
                .mapToDouble(group -> 1
                        - (double) points(group, end(), true).length
                                / IntMath.divide(end() - group, layout.groups(), RoundingMode.CEILING))
                .max()
                .orElseThrow();
    }

    /** Computes the missing frames before this place, in each group that has enough others. */
    public void fillUpTo(int end) {
        var code = new ReedSolomon(layout.symbolBits());
        int groups = layout.groups();
        IntStream.range(0, groups).forEach(group -> {
            int[] known = points(group, end(), true);
            if (known.length >= layout.dataFramesOf(group)) {
                int[] wanted = points(group, end, false);
                char[][] frames = code.interpolate(
                        Arrays.copyOf(known, layout.dataFramesOf(group)),
                        point -> get(point * groups + group),
                        wanted,
                        layout.symbols());
                IntStream.range(0, wanted.length).forEach(index -> put(wanted[index] * groups + group, frames[index]));
            }
        });
    }

    private int[] points(int group, int end, boolean held) {
        return IntStream.iterate(group, place -> place < end, place -> place + layout.groups())
                .filter(place -> has(place) == held)
                .map(place -> place / layout.groups())
                .toArray();
    }

    @Override
    public void close() throws IOException {
        file.close();
    }
}
