package org.indel.codec.internal.tree;

import com.google.common.math.IntMath;
import java.math.RoundingMode;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import org.indel.codec.internal.lattice.RowKernel;

/**
 * The search from one end of a frame, with effort only where it is hard. It keeps the prefixes whose weight lies within some
 * <i>depth</i> of the highest weight so far. The true prefix gains weight in the long run and wrong ones lose it, so if noise
 * pulls the true one below the threshold, the list soon dies out. The next attempt lowers the threshold, and goes back only to
 * where the old one may have dropped something that the new one keeps. That is Fano's rule, applied to a list.
 */
final class OneWaySearch {
    // Depths are in bits. A list holds at most about 2^(depth − 13) prefixes.
    private static final double FIRST_DEPTH = 9;
    private static final double DEPTH_STEP = 3;

    private static final double DEPTH_FOR_EACH_DOUBLING = 1.85;
    private static final int LETTERS_BETWEEN_CHECKPOINTS = 32;
    private static final int LARGEST_CHECKPOINT = 64;
    private static final int BITS_BETWEEN_FRONTIERS = 8;
    // Two longer lists would share windows by chance too often to be of use.
    private static final int LARGEST_FRONTIER = 1 << 15;

    /** @param highestThreshold the highest that was used before this list */
    private record Checkpoint(PathList list, double peak, double highestThreshold) {}

    final OrientedTree walk;

    private final ListGrower grower;
    private final double greatestDepth;
    private final int widestBranching;
    // By letter: the lowest threshold used there. A later attempt never uses a higher one, and so loses nothing.
    private final double[] thresholds;
    private final Deque<Checkpoint> checkpoints = new ArrayDeque<>();
    private final Map<Integer, PathList> frontiers = new TreeMap<>();
    private double peak;
    // The peak after which the list last died out, and how far below it the next threshold lies.
    private double obstacle = Double.NEGATIVE_INFINITY;
    private double depth = FIRST_DEPTH;
    private int largestList;
    private int largestSinceCheckpoint;

    OneWaySearch(OrientedTree walk, Frame frame, RowKernel kernel, int mostPaths) {
        Tree tree = walk.tree;
        int log2Paths = IntMath.log2(mostPaths, RoundingMode.FLOOR);
        boolean holdsEveryPath = log2Paths >= tree.bits();
        this.walk = walk;
        this.grower = new ListGrower(walk, frame, kernel, mostPaths);
        this.greatestDepth = holdsEveryPath ? FIRST_DEPTH : log2Paths + ListDecoder.DEPTH_BEYOND_THE_LIST;
        this.widestBranching = tree.enteredBefore(2);
        this.thresholds = new double[tree.n()];
        Arrays.fill(thresholds, holdsEveryPath ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY);
        checkpoints.push(
                new Checkpoint(PathList.root(), frame.weighRest(0, 0, 1, new float[0][]), Double.NEGATIVE_INFINITY));
    }

    /** The depth of the next attempt; infinite if none is left. */
    double depth() {
        return depth;
    }

    int largestList() {
        return largestList;
    }

    /** Some of the lists around the latest obstacle, by the position of their windows. */
    Map<Integer, PathList> frontiers() {
        return frontiers;
    }

    /** Searches on, and returns the paths that reached the far end, if any did. */
    PathList attempt() {
        while (checkpoints.element().highestThreshold() > obstacle - depth) {
            checkpoints.pop();
        }
        advance();
        if (peak > obstacle + 1) {
            obstacle = peak;
            depth = FIRST_DEPTH;
        }
        // Where the next attempt must redo a long list anyway, a shallow one would cost as much as a deep one.
        double next = Math.max(
                depth + DEPTH_STEP, DEPTH_FOR_EACH_DOUBLING * IntMath.log2(largestSinceCheckpoint, RoundingMode.FLOOR));
        depth = depth >= greatestDepth ? Double.POSITIVE_INFINITY : Math.min(greatestDepth, next);
        return grower.list();
    }

    /** Grows the list from the last checkpoint, until it reaches the end of the frame or dies out. */
    private void advance() {
        Checkpoint start = checkpoints.element();
        grower.list().copyFrom(start.list());
        peak = start.peak();
        largestSinceCheckpoint = 1;
        double highestThreshold = start.highestThreshold();
        for (int t = start.list().t; t < walk.tree.n() && grower.list().size > 0; t = grower.list().t) {
            boolean passed = peak > obstacle + 1;
            thresholds[t] = Math.min(
                    thresholds[t], passed ? peak - FIRST_DEPTH : Math.min(obstacle - depth, peak - FIRST_DEPTH));
            highestThreshold = Math.max(highestThreshold, thresholds[t]);
            peak = Math.max(peak, grower.grow(thresholds[t]));
            if (!passed && peak > obstacle + 1) {
                frontiers.clear();
            }
            remember(grower.list(), highestThreshold);
            if (Thread.currentThread().isInterrupted()) {
                throw new CancellationException("interrupted");
            }
        }
    }

    private void remember(PathList list, double highestThreshold) {
        largestList = Math.max(largestList, list.size);
        largestSinceCheckpoint = Math.max(largestSinceCheckpoint, list.size);
        if (list.size == 0 || list.t == walk.tree.n()) {
            return;
        }
        if (list.size <= LARGEST_CHECKPOINT && list.t >= checkpoints.element().list().t + LETTERS_BETWEEN_CHECKPOINTS) {
            var copy = new PathList();
            copy.copyFrom(list);
            checkpoints.push(new Checkpoint(copy, peak, highestThreshold));
            largestSinceCheckpoint = list.size;
        }
        int position = walk.position(list.t);
        if (walk.tree.isReversible()
                && list.size <= LARGEST_FRONTIER
                && position % BITS_BETWEEN_FRONTIERS < widestBranching) {
            frontiers.put(position, list.withoutRows());
        }
    }
}
