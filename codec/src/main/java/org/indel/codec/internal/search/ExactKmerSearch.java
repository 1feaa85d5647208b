package org.indel.codec.internal.search;

import com.google.common.primitives.Longs;
import java.util.Arrays;
import java.util.function.DoubleSupplier;
import org.indel.channel.internal.Bits;
import org.indel.codec.internal.WordScores;
import org.indel.codec.internal.lattice.Band;
import org.indel.codec.internal.lattice.Bands;
import org.indel.codec.internal.lattice.ReceivedWord;

/**
 * Scores every word that reaches what is needed, for a codebook whose k-mers cover its words. The product of a word's
 * {@link BoundWeights} scores is at least its ratio, so no word is left that reaches a target once the best unvisited
 * scores multiply to less. An instance serves one thread.
 */
final class ExactKmerSearch {
    // A bound may fall short of a ratio at the target by 1/64 outside the band, and by under 1% from rounding.
    private static final double LOG2_MARGIN = Bits.log2(0.95);
    // The listed words are taken from the top in steps of this factor, as one of them may raise the target.
    private static final double STEP = 256;
    private static final int STEPS_ABOVE_THE_TARGET = 2;
    // One visit lowers the threshold of a cut by at most this factor.
    private static final double VISIT_STEP = 3;

    private final Planner plan;
    private final WordScores scores;
    private final KmerScan scan;
    // By cut, how many words have been seen for this read.
    private final long[] work;

    ExactKmerSearch(Planner plan, WordScores scores, KmerScan scan) {
        this.plan = plan;
        this.scores = scores;
        this.scan = scan;
        this.work = new long[plan.kmers.get().cuts.size()];
    }

    /**
     * Scores every word that may matter for a read.
     *
     * @param nearlyKnown whether the best word is probably among those already scored. If not, it first looks for better ones.
     */
    void run(ReceivedWord y, boolean nearlyKnown) {
        Band band = plan.bands.forEveryWord(y, scores.log2Needed() + Bands.LOG2_LOSS);
        scan.begin(y, band, new BoundWeights(y, band, plan.kmers.get().cuts, plan.lengthLaws.get()));
        double log2MetricOverRatio = plan.log2MetricOverRatio(y);
        Arrays.fill(work, 0);
        var likelihood = new BatchLikelihood(y, band, plan.index.words());
        // Every score is above 0, so a product of 0 belongs to a word that was visited already.
        DoubleSupplier target =
                () -> Math.max(Bits.exp2(scores.log2Needed() - log2MetricOverRatio + LOG2_MARGIN), Double.MIN_VALUE);
        for (int steps = nearlyKnown ? 0 : STEPS_ABOVE_THE_TARGET; steps >= 0; steps--) {
            double above = Math.pow(STEP, steps);
            visit(above * target.getAsDouble(), target.getAsDouble());
            while (scan.listed.largest() >= above * target.getAsDouble()) {
                double level = Math.max(scan.listed.largest() / STEP, above * target.getAsDouble());
                double log2Target = Bits.log2(target.getAsDouble());
                likelihood.forEach(
                        scan.listed.take(level, message -> !scores.isScored(message)), (message, log2Ratio) -> {
                            if (log2Ratio >= log2Target && Bits.exp2(log2Ratio) >= target.getAsDouble()) {
                                scores.score(message, plan.index.copies(message) > 1);
                            }
                        });
            }
        }
    }

    /** Visits every word whose product reaches a level. Work grows steeply at each cut, so the total is least if all do alike. */
    private void visit(double level, double leastListed) {
        for (double bound = scan.largestProduct(); bound >= level; bound = scan.largestProduct()) {
            int cut = Longs.indexOf(work, Longs.min(work));
            double threshold = scan.largestUnvisited(cut) * Math.max(1 / VISIT_STEP, level / bound);
            boolean seeingAllIsCheaper = work[cut] * work.length > plan.kmers.get().distinctWords;
            work[cut] += 1
                    + scan.visit(
                            cut, seeingAllIsCheaper ? 0 : Math.max(0, Math.nextDown((float) threshold)), leastListed);
        }
    }
}
