package org.indel.codec.internal.search;

import com.google.common.primitives.Longs;
import java.util.Arrays;
import org.indel.channel.internal.Bits;
import org.indel.codec.internal.WordScores;
import org.indel.codec.internal.lattice.ReceivedWord;

/**
 * Scores every word that reaches a target, for a codebook whose k-mers cover its words. The product of a word's
 * {@link BoundWeights} scores is at least its ratio, so no word is left that reaches the target once the best unvisited
 * scores multiply to less. An instance serves one thread.
 */
final class ExactKmerSearch {
    // Listed words are screened before the visits end, as one of them may raise the target. That happens once the best
    // of them comes within PROMISING of what an unvisited word could have, and takes those within STEP of that best.
    private static final double PROMISING = 32;
    private static final double STEP = 16;

    // One visit lowers the threshold of a cut by at most this factor.
    private static final double VISIT_STEP = 6;

    // Seeing so many words costs about as much as choosing among their k-mers.
    private static final int FEW_WORDS = 1024;

    private final Planner planner;
    private final WordScores scores;
    private final KmerScan scan;
    private final Screen screen;
    // By cut, how many words have been seen for this received word.
    private final long[] work;

    ExactKmerSearch(Planner planner, WordScores scores, KmerScan scan, Screen screen) {
        this.planner = planner;
        this.scores = scores;
        this.scan = scan;
        this.screen = screen;
        this.work = new long[planner.kmers.get().cuts.size()];
    }

    /** Scores every word that reaches both what is needed and the floor for which the band was chosen. */
    void run(ReceivedWord y, Planner.Pass pass) {
        scan.begin(y, pass.band(), pass.weights().get());
        Arrays.fill(work, 0);
        double target = target(y, pass);
        if (planner.kmers.get().distinctWords <= FEW_WORDS) {
            scan.visitAll(target);
        }
        while (true) {
            double unvisited = scan.largestProduct();
            double listed = scan.listed.largest();
            if (listed >= Math.max(target, unvisited / PROMISING) || (listed >= target && unvisited < target)) {
                int[] messages =
                        scan.listed.take(Math.max(listed / STEP, target), message -> !scores.isScored(message));
                screen.run(y, pass, messages);
                target = target(y, pass);
            } else if (unvisited >= target) {
                visit(target / unvisited, target);
            } else {
                return;
            }
        }
    }

    /** The product that a word needs. Every score is above 0, so a product of 0 belongs to a word that was visited already. */
    private double target(ReceivedWord y, Planner.Pass pass) {
        double log2Metric = Math.max(scores.log2Needed(), pass.log2Floor());
        return Math.max(
                Math.exp(Bits.LN_2 * (log2Metric - planner.log2MetricOverRatio(y) + Screen.LOG2_MARGIN)),
                Double.MIN_VALUE);
    }

    /** Lowers one cut's threshold, by no more than the factor that is left. Work grows steeply at each cut, so the total is least if all do alike. */
    private void visit(double factorLeft, double target) {
        int cut = Longs.indexOf(work, Longs.min(work));
        double threshold = scan.largestUnvisited(cut) * Math.max(1 / VISIT_STEP, factorLeft);
        boolean seeingAllIsCheaper = work[cut] * work.length > planner.kmers.get().distinctWords;
        work[cut] +=
                1 + scan.visit(cut, seeingAllIsCheaper ? 0 : Math.max(0, Math.nextDown((float) threshold)), target);
    }
}
