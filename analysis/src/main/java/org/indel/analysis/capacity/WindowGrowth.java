package org.indel.analysis.capacity;

import com.google.common.math.IntMath;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import org.indel.analysis.internal.Shares;
import org.indel.channel.InDelChannel;

/**
 * Finds an upper bound by growing the windows where they bind. It starts with short ones, and takes turns: it improves Q for a
 * few steps, and then lengthens the windows that the worst inputs for that Q visit most.
 */
final class WindowGrowth {
    private static final int FIRST_STEM_BITS = 6;
    private static final int FIRST_STEPS = 100;
    // Each round adds this share of the stems.
    private static final double GROWTH = 0.25;
    // A round takes more steps while the tree is small, and they are cheap.
    private static final int FEWEST_STEPS = 8;
    private static final int MOST_STEPS = 40;
    private static final int LAST_STEPS = 250;
    // The temperatures, in bits. The tree grows warm, so that inputs which are nearly the worst get long windows too.
    private static final double HOT = 0.2;
    private static final double FIRST_OF_GROWTH = 0.04;
    private static final double LAST_OF_GROWTH = 0.012;
    private static final double GROWTH_SHARE_OF_TIME = 0.4;

    private WindowGrowth() {}

    static double bound(InDelChannel channel, UpperPlan plan, int threads, DoubleConsumer progress) {
        int bits = channel.alphabet().bitsPerLetter();
        var first = WindowTree.complete(channel.alphabet(), Math.min(plan.window(), 2 + FIRST_STEM_BITS / bits));
        var search = new TestLawSearch(new WindowRewards(channel, first, plan.negligible(), threads));
        search.widenContext(Math.min(plan.order(channel), FIRST_STEM_BITS / bits));
        for (int step = 0; step < FIRST_STEPS; step++) {
            search.move(between(HOT, FIRST_OF_GROWTH, (double) step / FIRST_STEPS));
        }
        while (grow(search, plan)) {
            int stems = search.tree().stems();
            double share = Math.min(1, (double) stems / plan.stems());
            search.widenContext(Math.min(plan.order(channel), (IntMath.log2(stems, RoundingMode.DOWN) - 1) / bits));
            double grown = 1 - Math.log(share) / Math.log((double) first.stems() / plan.stems());
            for (int step = 0; step < Math.min(MOST_STEPS, FEWEST_STEPS / Math.sqrt(share)); step++) {
                search.move(between(FIRST_OF_GROWTH, LAST_OF_GROWTH, grown));
            }
            progress.accept(GROWTH_SHARE_OF_TIME * share);
        }
        search.widenContext(plan.order(channel));
        return search.finish(LAST_OF_GROWTH, LAST_STEPS, Shares.between(GROWTH_SHARE_OF_TIME, 1, progress));
    }

    /** Splits the most visited stems, and returns whether the plan left room for any. */
    private static boolean grow(TestLawSearch search, UpperPlan plan) {
        WindowTree tree = search.tree();
        int[] open = IntStream.range(0, tree.stems())
                .filter(stem -> tree.windowLength(stem) < plan.window())
                .toArray();
        int room = (int) Math.min(GROWTH * tree.stems(), plan.stems() - tree.stems());
        int count = Math.min(open.length, room / (tree.alphabet().size() - 1));
        if (count <= 0) {
            return false;
        }
        double[] visits = IntStream.of(open).mapToDouble(search::visits).toArray();
        Arrays.sort(visits);
        double least = visits[open.length - count];
        search.refine(tree.split(
                IntStream.of(open).filter(stem -> search.visits(stem) >= least).limit(count)));
        return true;
    }

    private static double between(double from, double to, double share) {
        return from * Math.pow(to / from, share);
    }
}
