package org.indel.codec.internal.search;

import org.indel.channel.internal.Bits;
import org.indel.codec.internal.WordScores;
import org.indel.codec.internal.lattice.ReceivedWord;

/** Bounds some words in floats, and scores those that may reach what is needed, the likeliest first. An instance serves one thread. */
final class Screen {
    /** A bound may fall short of a metric at the target by 1/64 outside the band, and by under 1% from rounding. */
    static final double LOG2_MARGIN = Bits.log2(0.95);

    // Scoring this many words costs about as much as bounding sixteen in a wide band.
    private static final int FEW_WORDS = 4;

    private static final int[] NONE = {};

    private final Planner planner;
    private final WordScores scores;
    private final BatchLikelihood likelihood;
    private final Ranking ranking = new Ranking();
    private int[] received = {};
    private float[] bounds = {};

    Screen(Planner planner, WordScores scores) {
        this.planner = planner;
        this.scores = scores;
        this.likelihood = new BatchLikelihood(planner.channel, planner.index.words());
    }

    /** Scores each of these words that reaches both what is needed and the floor of a pass. */
    void run(ReceivedWord y, Planner.Pass pass, int[] messages) {
        if (messages.length == 1) {
            score(messages[0]);
        } else if (messages.length > 1) {
            likelihood.run(y, pass.band(), messages);
            likelihood.rank(messages, ranking);
            scoreTheBest(-planner.log2MetricOverRatio(y), pass.log2Floor(), Integer.MAX_VALUE);
        }
    }

    /** Bounds all words on a few diagonals. If that leaves only a few it scores them, and otherwise it returns them. */
    int[] runNarrowly(ReceivedWord y, NarrowScan scan, int[] messages) {
        if (bounds.length == 0) {
            bounds = new float[messages.length + LaneKernel.WORDS];
            received = scan.newReceived();
        }
        scan.run(y, received, bounds);
        ranking.rank(messages, bounds, index -> 0);
        return scoreTheBest(NarrowScan.LOG2_START, Double.NEGATIVE_INFINITY, FEW_WORDS) ? NONE : ranking.messages();
    }

    /**
     * Scores the ranked words that may matter, unless more than so many are left after the best. The best is scored even below
     * the floor, as it tells the next pass what is needed.
     *
     * @return whether it finished
     */
    private boolean scoreTheBest(double log2BoundOverMetric, double log2Floor, int most) {
        double log2Margin = log2BoundOverMetric + LOG2_MARGIN;
        for (int left = ranking.reaches(scores.log2Needed() + log2Margin) ? 1 : 0; left > 0; ) {
            score(ranking.best());
            left = ranking.dropBestAndBelow(Math.max(scores.log2Needed(), log2Floor) + log2Margin);
            if (left > most) {
                return false;
            }
        }
        return true;
    }

    void score(int message) {
        scores.score(message, planner.index.copies(message) > 1);
    }
}
