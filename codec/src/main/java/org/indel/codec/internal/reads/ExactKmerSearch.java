package org.indel.codec.internal.reads;

import java.util.function.DoubleSupplier;
import org.indel.channel.Word;
import org.indel.channel.internal.Bits;
import org.indel.codec.internal.WordScores;
import org.indel.codec.internal.search.Corridors;

/**
 * Scores every word that reaches what is needed, for a codebook whose k-mers cover its words. The product of a word's
 * {@link BoundWeights} scores is at least its ratio, so if the ratio reaches a target then one of c scores reaches the
 * target's cth root. An instance serves one thread.
 */
public final class ExactKmerSearch {
    // A bound may fall short of a ratio at the target by 1/64 outside the corridor, and by under 1% from rounding.

    private static final double LOG2_MARGIN = Bits.log2(0.95);
    // The listed words are taken from the top in steps of this factor, as one of them may raise the target.
    private static final double STEP = 256;
    private static final int STEPS_ABOVE_THE_TARGET = 2;

    private final ReadPlan plan;
    private final WordScores scores;
    private final KmerScan scan;

    public ExactKmerSearch(ReadPlan plan, WordScores scores) {
        this(plan, scores, new KmerScan(plan.kmers.get()));
    }

    ExactKmerSearch(ReadPlan plan, WordScores scores, KmerScan scan) {
        this.plan = plan;
        this.scores = scores;
        this.scan = scan;
    }

    /**
     * Scores every word that may matter for a read.
     *
     * @param nearlyKnown whether the best word is probably among those already scored. If not, it first looks for better ones.
     */
    public void run(Word y, boolean nearlyKnown) {
        if (!plan.corridors.allow(y.length())) {
            return;
        }
        var band =
                new ReadBand(plan.channel, plan.corridors.forEveryWord(y, scores.log2Needed() + Corridors.LOG2_LOSS));
        scan.begin(band, new BoundWeights(band, plan.kmers.get().cuts, plan.lengthLaws.get()));
        var likelihood = new BatchLikelihood(band, plan.index.words());
        // Every score is above 0, so a product of 0 belongs to a word that was visited already.
        DoubleSupplier target = () ->
                Math.max(Bits.exp2(scores.log2Needed() - plan.log2MetricOverRatio(y) + LOG2_MARGIN), Double.MIN_VALUE);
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

    /**
     * Visits every word whose product reaches a level. An unvisited word's score at each finished cut is bounded, so the other
     * cuts must make up the rest of the level, and one of them at least an equal part of that.
     */
    private void visit(double level, double leastListed) {
        KmerIndex index = plan.kmers.get();
        double left = level;
        for (int cut = 0, cuts = index.cuts.size(); cut < cuts; cut++) {
            int visited = scan.visit(
                    cut, Math.max(0, Math.nextDown((float) Math.pow(left, 1.0 / (cuts - cut)))), leastListed);
            if ((long) visited * (cuts - cut) > index.messages.length) {
                // At this rate it is cheaper to see every word once.
                scan.visit(cut, 0, leastListed);
            }
            if (scan.largestUnvisited(cut) == 0) {
                return;
            }
            left /= scan.largestUnvisited(cut);
        }
    }
}
