package org.indel.codec.internal.tree;

import java.util.Arrays;
import java.util.BitSet;
import org.indel.channel.BitWord;
import org.indel.channel.internal.Bits;
import org.jspecify.annotations.Nullable;

/** The prefixes that the decoder holds after some letter. Their likelihood rows share one band of positions, and one scale. */
final class PathList {
    /** The bits of a path, in pieces from the latest back. Paths share their older pieces. */
    record History(@Nullable History earlier, long bits, int count) {}

    // How many of a float's lowest bits are ignored when weights are ranked.
    private static final int COARSE = 19;

    /** How many letters the prefixes have. */
    int t;

    int size;
    /** Each row holds {@code count} positions from {@code first} on. Only those from {@code live} to {@code lastLive} still matter. */
    int first;

    int count;
    int live;
    int lastLive;
    /** A row's true values are the stored ones times 2 to this power, which includes the prefix's prior probability. */
    int exponent;
    /** The same for the weights. */
    double log2Scale;
    /** How many of the latest bits are in {@link #recent}, and not yet in a history. */
    int recentCount;

    float[] rows = {};
    float[] weights = {};
    long[] windows = {};
    int[] places = {};
    long[] recent = {};

    @Nullable
    History[] histories = {};

    static PathList root() {
        var root = new PathList();
        root.count = 1;
        root.makeRoom(1);
        root.size = 1;
        root.rows[0] = 1;
        root.weights[0] = 1;

        return root;
    }

    void makeRoom(int paths) {
        if (windows.length < paths) {
            int room = paths + paths / 2;
            weights = Arrays.copyOf(weights, room);
            windows = Arrays.copyOf(windows, room);
            places = Arrays.copyOf(places, room);
            recent = Arrays.copyOf(recent, room);
            histories = Arrays.copyOf(histories, room);
        }
        if (rows.length < paths * count) {
            rows = Arrays.copyOf(rows, (paths + paths / 4) * count);
        }
    }

    /** A copy that has the paths and their weights, and cannot grow. */
    PathList withoutRows() {
        var copy = new PathList();
        copy.copyFrom(this, 0);
        return copy;
    }

    void copyFrom(PathList other) {
        copyFrom(other, other.count);
    }

    private void copyFrom(PathList other, int cells) {
        t = other.t;
        size = other.size;
        first = other.first;
        count = cells;
        live = other.live;
        lastLive = other.lastLive;
        exponent = other.exponent;
        log2Scale = other.log2Scale;
        recentCount = other.recentCount;
        makeRoom(size);
        for (int path = 0; path < size; path++) {
            copyPath(other, path, path);
        }
    }

    private void copyPath(PathList other, int from, int to) {
        System.arraycopy(other.rows, from * count, rows, to * count, count);
        weights[to] = other.weights[from];
        windows[to] = other.windows[from];
        places[to] = other.places[from];
        recent[to] = other.recent[from];
        histories[to] = other.histories[from];
    }

    /** Keeps about the heaviest so many and no more, in their order, and returns the weight that they exceed or reach. */
    float keepHeaviest(int most) {
        // A float's upper bits order it finely enough, and counting by them needs no sort.
        int[] counts = new int[1 << (Integer.SIZE - 1 - COARSE)];
        for (int path = 0; path < size; path++) {
            counts[Float.floatToRawIntBits(weights[path]) >>> COARSE]++;
        }
        int level = counts.length - 1;
        int room = most;
        for (; level > 0 && counts[level] < room; level--) {
            room -= counts[level];
        }
        int kept = 0;
        for (int path = 0; path < size; path++) {
            int own = Float.floatToRawIntBits(weights[path]) >>> COARSE;
            if (own > level || (own == level && room-- > 0)) {
                copyPath(this, path, kept++);
            }
        }
        size = kept;
        return Float.intBitsToFloat(level << COARSE);
    }

    /** Moves the recent bits into the histories, so that there is room for more. */
    void archive() {
        for (int path = 0; path < size; path++) {
            histories[path] = new History(histories[path], recent[path], recentCount);
        }
        recentCount = 0;
    }

    double log2Weight(int path) {
        return log2Scale + StrictMath.log(weights[path]) / Bits.LN_2;
    }

    /** All the bits of a path. */
    BitWord path(int path) {
        int length = recentCount;
        for (History piece = histories[path]; piece != null; piece = piece.earlier()) {
            length += piece.count();
        }
        var bits = new BitSet();
        int end = length;
        for (var piece = new History(histories[path], recent[path], recentCount);
                piece != null;
                end -= piece.count(), piece = piece.earlier()) {
            for (int bit = 0; bit < piece.count(); bit++) {
                bits.set(end - 1 - bit, (piece.bits() >>> bit & 1) == 1);
            }
        }
        return BitWord.of(length, bit -> bits.get(bit) ? 1 : 0);
    }
}
