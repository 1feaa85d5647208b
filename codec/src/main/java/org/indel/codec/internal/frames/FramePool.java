package org.indel.codec.internal.frames;

import com.google.common.collect.Maps;
import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.ObjIntConsumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.indel.channel.BitWord;

/** The frames of k bits that arrived, from any number of files, kept on disk in their order. It finds a whole file among them. */
public final class FramePool implements Closeable {
    private static final int MOST_LAYOUTS = 4096;
    private static final int MOST_FRAMES_TO_TRY = 1 << 18;
    // A lone stray frame may state gigabytes, which are not worth writing as zeros.
    private static final int MOST_FRAMES_FOR_ONE_THAT_CAME = 1000;

    private final int k;
    private final ScratchFile file;
    private final Map<FrameLayout, Long> counts = new LinkedHashMap<>();
    private long size;

    public FramePool(int k) {
        this.k = k;
        this.file = new ScratchFile(Long.BYTES * BitWord.blockCount(k));
    }

    /** Keeps a frame, unless its header is impossible. */
    public void add(BitWord frame) {
        FrameLayout.of(frame).filter(layout -> layout.k() == k).ifPresent(layout -> {
            var blocks = ByteBuffer.allocate(Long.BYTES * BitWord.blockCount(k));
            IntStream.range(0, BitWord.blockCount(k)).forEach(block -> blocks.putLong(frame.block(block)));
            file.put(size++, blocks.array());
            counts.merge(layout, 1L, Long::sum);
        });
        // Messages that are no frames state ever new layouts.
        // Lowering every count forgets the rare ones, as in the summary of Misra and Gries.
        if (counts.size() > MOST_LAYOUTS) {
            counts.replaceAll((layout, count) -> count - 1);
            counts.values().removeIf(count -> count == 0);
        }
    }

    /** The layouts that may have enough frames, in the order of their first. The counts may be low, so half is enough. */
    public List<FrameLayout> promisingLayouts() {
        return List.copyOf(Maps.filterEntries(
                        counts, count -> 2 * count.getValue() >= count.getKey().dataFrames())
                .keySet());
    }

    /** The layout with the most frames, unless nearly all of its file is missing. */
    public Optional<FrameLayout> commonestLayout() {
        return counts.entrySet().stream()
                .filter(count -> count.getValue() * MOST_FRAMES_FOR_ONE_THAT_CAME
                        >= count.getKey().dataFrames())
                .max(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey);
    }

    /**
     * Tries ways to tell one file's frames from others of the same layout, the cheapest first, until the test accepts
     * what the store holds.
     */
    public boolean recover(FrameStore chosen, Predicate<FrameStore> isIntact) throws IOException {
        FrameLayout layout = chosen.layout();
        var code = new ReedSolomon(layout.symbolBits(), layout.symbols());
        for (boolean fromTheEnd : List.of(false, true)) {
            takeJustEnough(chosen, fromTheEnd);
            if (isIntact.test(chosen)) {
                return true;
            }
        }
        try (var others = new FrameStore(layout)) {
            for (Consumer<Rivals> way : List.<Consumer<Rivals>>of(Rivals::dropStrays, Rivals::unshuffle)) {
                takeFirstAndSecond(chosen, others);
                IntStream.range(0, layout.groups())
                        .forEach(group -> way.accept(new Rivals(code, chosen, others, group)));
                if (isIntact.test(chosen)) {
                    return true;
                }
            }
            // Without spare frames only the checksum can judge, so each choice among a few contested places is tried.
            int[] contested =
                    IntStream.range(0, others.end()).filter(others::has).toArray();
            long choices = 1L << Math.min(contested.length, Integer.SIZE);
            for (long choice = 1; choice < choices && choices <= MOST_FRAMES_TO_TRY / size; choice++) {
                takeFirstAndSecond(chosen, others);
                BitSet.valueOf(new long[] {choice}).stream()
                        .forEach(index -> chosen.put(contested[index], others.get(contested[index])));
                if (isIntact.test(chosen)) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Takes the first frame of each place, and the first that differs from it. */
    private void takeFirstAndSecond(FrameStore chosen, FrameStore others) {
        chosen.clear();
        forEach(chosen.layout(), false, (payload, place) -> {
            if (!chosen.has(place)) {
                chosen.put(place, payload);
            } else if (!others.has(place) && !Arrays.equals(payload, chosen.get(place))) {
                others.put(place, payload);
            }
        });
    }

    /** Takes frames from one end until each group has as many as it needs, so that whatever lies beyond does no harm. */
    public void takeJustEnough(FrameStore chosen, boolean fromTheEnd) {
        FrameLayout layout = chosen.layout();
        int[] wanted =
                IntStream.range(0, layout.groups()).map(layout::dataFramesOf).toArray();
        chosen.clear();
        forEach(layout, fromTheEnd, (payload, place) -> {
            if (!chosen.has(place) && wanted[place % wanted.length] > 0) {
                wanted[place % wanted.length]--;
                chosen.put(place, payload);
            }
        });
    }

    /** Hands over the payload and the place of each frame of a layout. */
    public void forEach(FrameLayout layout, boolean fromTheEnd, ObjIntConsumer<char[]> action) {
        long[] blocks = new long[BitWord.blockCount(k)];
        for (long index = 0; index < size; index++) {
            file.get(fromTheEnd ? size - 1 - index : index).asLongBuffer().get(blocks);
            BitWord frame = BitWord.ofBlocks(blocks, 0, k);
            if (FrameLayout.of(frame).filter(layout::equals).isPresent()) {
                action.accept(layout.payload(frame), layout.place(frame));
            }
        }
    }

    @Override
    public void close() throws IOException {
        file.close();
    }
}
