package org.indel.codec.internal.frames;

import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/** At most one frame for each place of a layout, on disk, so that memory does not grow with the file. */
public final class FrameStore implements Closeable {
    private final FrameLayout layout;
    private final ScratchFile file;
    private final BitSet present = new BitSet();

    public FrameStore(FrameLayout layout) {
        this.layout = layout;
        this.file = new ScratchFile(Character.BYTES * layout.symbols());
    }

    public FrameLayout layout() {
        return layout;
    }

    public boolean has(int place) {
        return present.get(place);
    }

    /** One past the last place that it has, and at least the number of data frames. */
    public int end() {
        return Math.max(present.length(), layout.dataFrames());
    }

    public void put(int place, char[] payload) {
        file.put(place, bytes(payload));
        present.set(place);
    }

    static byte[] bytes(char[] symbols) {
        var bytes = ByteBuffer.allocate(Character.BYTES * symbols.length);
        bytes.asCharBuffer().put(symbols);
        return bytes.array();
    }

    /** The symbols of a frame; zeros if it is missing. */
    public char[] get(int place) {
        char[] payload = new char[layout.symbols()];
        if (has(place)) {
            file.get(place).asCharBuffer().get(payload);
        }
        return payload;
    }

    void remove(int place) {
        present.clear(place);
    }

    void clear() {
        present.clear();
    }

    /** The points of a group that it has. */
    int[] points(int group) {
        return layout.points(group, end(), this::has);
    }

    /** Computes the missing frames before this place, in each group that has enough others. */
    public void fillUpTo(int end) {
        var code = new ReedSolomon(layout.symbolBits(), layout.symbols());
        IntStream.range(0, layout.groups()).forEach(group -> {
            int[] known = points(group);
            if (known.length >= layout.dataFramesOf(group)) {
                int[] wanted = layout.points(group, end, place -> !has(place));
                char[][] frames = code.interpolate(
                        Arrays.copyOf(known, layout.dataFramesOf(group)),
                        point -> get(layout.place(group, point)),
                        wanted);
                IntStream.range(0, wanted.length)
                        .forEach(index -> put(layout.place(group, wanted[index]), frames[index]));
            }
        });
    }

    @Override
    public void close() throws IOException {
        file.close();
    }
}
