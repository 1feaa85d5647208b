package org.indel.codec.internal.tree;

import static org.indel.codec.internal.lattice.ReceivedWord.PAD;
import static org.indel.codec.internal.lattice.RowKernel.BLOCK;

import com.google.common.math.IntMath;
import java.math.RoundingMode;
import java.util.Arrays;
import org.indel.channel.internal.Bits;
import org.indel.codec.internal.lattice.RowKernel;

/**
 * Extends a list of prefixes by a few letters at a time. A prefix's <i>weight</i> is its posterior under random coding, up to
 * a constant: its prior, times its likelihood row summed against what the rest of the source would give.
 */
final class ListGrower {
    private static final int MOST_LETTERS_A_STEP = 8;
    // A position is dropped when the whole list's weight there is this share of the threshold for one prefix.
    private static final float LEAST_AT_A_POSITION = 0.05f;

    private final OrientedTree walk;
    private final Frame frame;
    private final RowKernel kernel;
    private final int mostPaths;
    private final float[] parent;
    private final float[] child;
    private final float[][] rest;
    private final float[] columns;
    private final float[] sums = new float[BLOCK];
    private PathList list = new PathList();
    private PathList next = new PathList();

    ListGrower(OrientedTree walk, Frame frame, RowKernel kernel, int mostPaths) {
        this.walk = walk;
        this.frame = frame;
        this.kernel = kernel;
        this.mostPaths = mostPaths;
        int widest = frame.m + 1 + BLOCK;
        this.parent = new float[PAD + widest];
        this.child = new float[PAD + widest];
        this.rest = new float[frame.weights.single().length][widest];
        this.columns = new float[widest];
    }

    PathList list() {
        return list;
    }

    /** Takes the list to just before the next branching, keeps the prefixes above a threshold, and returns log₂ of the largest weight. */
    double grow(double log2Threshold) {
        int width = walk.width(list.t);
        layOutNext(width);
        double log2Scale = next.exponent + frame.weighRest(next.t, next.first, next.count, rest);
        next.log2Scale = log2Scale;
        float threshold = (float) StrictMath.exp(Bits.LN_2 * (log2Threshold - log2Scale));
        Arrays.fill(columns, 0, next.count, 0);
        extendEach(width, threshold);
        narrowBand(threshold * LEAST_AT_A_POSITION);
        PathList done = next;
        next = list;
        list = done;
        return log2Scale + StrictMath.log(heaviest()) / Bits.LN_2;
    }

    private float heaviest() {
        float heaviest = 0;
        for (int path = 0; path < list.size; path++) {
            heaviest = list.weights[path] > heaviest ? list.weights[path] : heaviest;
        }
        return heaviest;
    }

    private void layOutNext(int width) {
        if (list.recentCount + width > Long.SIZE) {
            list.archive();
        }
        next.t = list.t + 1;
        while (next.t < walk.tree.n() && next.t < list.t + MOST_LETTERS_A_STEP && walk.width(next.t) == 0) {
            next.t++;
        }
        next.size = 0;
        next.first = list.live;
        int last = Math.min(frame.m, list.lastLive + frame.mostOutputs * (next.t - list.t));
        next.count = IntMath.divide(last - next.first + 1, BLOCK, RoundingMode.CEILING) * BLOCK;
        next.exponent = list.exponent + Math.getExponent(heaviest()) - width;
        next.recentCount = list.recentCount + width;
    }

    private void extendEach(int width, float first) {
        float threshold = first;
        float scale = Math.scalb(1f, list.exponent - width - next.exponent);
        int liveCells = list.lastLive - list.live + 1;
        Arrays.fill(parent, PAD + liveCells, PAD + next.count, 0);
        for (int path = 0; path < list.size; path++) {
            System.arraycopy(list.rows, path * list.count + list.live - list.first, parent, PAD, liveCells);
            for (int branch = 0; branch < 1 << width; branch++) {
                extend(path, branch, width, scale, threshold);
            }
            if (next.size > mostPaths + mostPaths / 4) {
                threshold = Math.max(threshold, next.keepHeaviest(mostPaths));
            }
        }
        if (next.size > mostPaths) {
            next.keepHeaviest(mostPaths);
        }
    }

    private void extend(int path, int branch, int width, float scale, float threshold) {
        int place = list.places[path];
        long window = list.windows[path];
        for (int t = list.t; t < next.t; t++) {
            boolean first = t == list.t;
            long before = window;
            window = walk.slide(before, t, first ? branch : 0);
            place = walk.nextPlace(place, before, window, t, branch);
            kernel.stepScaled(
                    child,
                    first ? parent : child,
                    first ? scale : 1,
                    frame.weights,
                    Tree.letter(place),
                    next.first,
                    next.count);
        }
        kernel.dot(sums, child, rest[Tree.letter(place)], next.count);
        float weight = ((sums[0] + sums[1]) + (sums[2] + sums[3])) + ((sums[4] + sums[5]) + (sums[6] + sums[7]));
        if (weight > threshold) {
            int slot = next.size++;
            next.makeRoom(next.size);
            kernel.keep(next.rows, slot * next.count, columns, child, rest[Tree.letter(place)], next.count);
            next.weights[slot] = weight;
            next.windows[slot] = window;
            next.places[slot] = place;
            next.recent[slot] = list.recent[path] << width | branch;
            next.histories[slot] = list.histories[path];
        }
    }

    private void narrowBand(float least) {
        int low = 0;
        int high = Math.min(next.count - 1, frame.m - next.first);
        while (low < high && columns[low] < least) {
            low++;
        }
        while (low < high && columns[high] < least) {
            high--;
        }
        next.live = next.first + low;
        next.lastLive = next.first + high;
    }
}
