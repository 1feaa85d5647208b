package org.indel.codec.internal.frames;

import com.google.common.primitives.Chars;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Sorts out a group in which frames of other files have the same layout. A frame does not name its file, but the frames of one
 * file satisfy its parity checks together. The result is a guess, which the file's checksum must confirm.
 *
 * @param chosen the first frame that came for each place; it is changed to hold the guess
 * @param others another frame, for each place at which one came
 */
record Rivals(ReedSolomon code, FrameStore chosen, FrameStore others, int group) {
    /** For a few stray frames: drops the contested places, and then the frames that disagree with the rest. */
    void dropStrays() {
        IntStream.of(others.points(group)).forEach(point -> chosen.remove(place(point)));
        code.misfits(chosen.points(group), point -> chosen.get(place(point)), dataFrames())
                .forEach(point -> chosen.remove(place(point)));
    }

    /**
     * For two files shuffled together: picks one frame at each contested place, so that the syndromes vanish. Each swap changes
     * them by a fixed pattern of bits, so the right swaps solve a linear system over GF(2).
     */
    void unshuffle() {
        int[] contested = others.points(group);
        // A place with one frame may belong to either file, so such places are left out if the rest are enough.
        int[] points = contested.length > dataFrames() ? contested : chosen.points(group);
        // Four equations for each unknown leave room for the bits in which two files agree.
        int checks = Math.max(
                0,
                Math.min(
                        points.length - dataFrames(),
                        1 + 4 * contested.length / chosen.layout().payloadBits()));
        int symbols = chosen.layout().symbols();
        int width = checks * symbols * Character.SIZE;
        // A row holds a pattern, and after it a bit for each swap that went into it.
        var rowsByPivot = new HashMap<Integer, BitSet>();
        for (int point : contested) {
            char[][] change = code.addToSyndromes(new char[checks][symbols], point, chosen.get(place(point)), points);
            BitSet row = bits(code.addToSyndromes(change, point, others.get(place(point)), points));
            row.set(width + point);
            if (eliminate(row, rowsByPivot) < width) {
                rowsByPivot.put(row.nextSetBit(0), row);
            }
        }
        BitSet swaps = bits(code.syndromes(checks, points, point -> chosen.get(place(point))));
        eliminate(swaps, rowsByPivot);
        for (int point : chosen.points(group)) {
            if (swaps.get(width + point)) {
                chosen.put(place(point), others.get(place(point)));
            } else if (contested.length > dataFrames() && !others.has(place(point))) {
                chosen.remove(place(point));
            }
        }
    }

    /** One step of Gaussian elimination. It returns the row's first bit that is left. */
    private static int eliminate(BitSet row, Map<Integer, BitSet> rowsByPivot) {
        for (BitSet pivot; (pivot = rowsByPivot.get(row.nextSetBit(0))) != null; ) {
            row.xor(pivot);
        }
        return row.nextSetBit(0);
    }

    private static BitSet bits(char[][] syndromes) {
        return BitSet.valueOf(FrameStore.bytes(Chars.concat(syndromes)));
    }

    private int place(int point) {
        return chosen.layout().place(group, point);
    }

    private int dataFrames() {
        return chosen.layout().dataFramesOf(group);
    }
}
