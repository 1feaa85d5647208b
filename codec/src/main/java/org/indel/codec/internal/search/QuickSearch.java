package org.indel.codec.internal.search;

import static java.util.Objects.requireNonNull;

import org.indel.channel.internal.Bits;
import org.indel.codec.internal.lattice.Band;
import org.indel.codec.internal.lattice.ReceivedWord;
import org.jspecify.annotations.Nullable;

/**
 * Finds the words that carry most of a read's posterior, and estimates the weight of the rest. It misses a word only if
 * every one of its k-mers came through badly. An instance serves one thread.
 */
final class QuickSearch {
    // The band leaves out about this share of the channel's alignments.
    private static final double LOG2_OUTSIDE_BAND = -16;
    // Each step lowers the threshold for k-mers, or that for listed words, by this factor.
    private static final double STEP = 8;
    // A word is listed only if its k-mers' scores multiply to at least the first of these, which a random word's do on
    // average. If the words left off the list turn out to weigh the most, the search starts again, lower by the second.
    private static final double FIRST_LEAST_PRODUCT = 1;
    private static final double LOWER_LEAST_PRODUCT = 0x1p-8;
    // A word's likelihood recursion costs about as much as seeing this many words in the index.
    private static final int WORK_OF_AN_ESTIMATE = 40;

    private final Planner plan;
    private final ReadScores scores;
    private final KmerScan scan;
    private final FittedConstants constants;
    private final BatchLikelihood likelihood;
    private @Nullable Read read;
    private double leastProduct;
    private long work;

    private record Read(ReceivedWord y, Band band, MeanWeights weights, double log2MetricOverRatio) {}

    QuickSearch(Planner plan, ReadScores scores, KmerScan scan, FittedConstants constants) {
        this.constants = constants;
        this.plan = plan;
        this.scores = scores;
        this.scan = scan;
        this.likelihood = new BatchLikelihood(plan.channel, plan.index.words());
    }

    void receive(ReceivedWord y) {
        read = null;
        work = 0;
        if (plan.bands.allow(y)) {
            Band band = plan.bands.likely(y, LOG2_OUTSIDE_BAND);
            var weights = new MeanWeights(y, band, plan.kmers.get(), constants.flattening());
            if (weights.log2Mean() > Double.NEGATIVE_INFINITY) {
                read = new Read(y, band, weights, plan.log2MetricOverRatio(y));
                leastProduct = FIRST_LEAST_PRODUCT;
                scan.begin(y, band, weights);
            }
        }
    }

    /** log₂ of the metric that the words not yet found are expected to have in all. */
    double log2Skipped() {
        if (read == null) {
            return Double.NEGATIVE_INFINITY;
        }
        double products = unvisitedSum() + scan.listed.sum() + scan.unlistedSum();
        double shifted = plan.weighsRatios()
                ? constants.shifted() * Math.sqrt(products * plan.index.words().size())
                : 0;
        return read.weights().log2Mean() + read.log2MetricOverRatio() + Bits.log2(products + shifted);
    }

    /** What this read has cost so far, in words seen. */
    long work() {
        return work;
    }

    private double unvisitedSum() {
        return plan.index.words().size() * scan.unvisitedMean();
    }

    /**
     * Takes one step. A skipped word was either left off the list, or listed but not scored, or never seen. The step goes to
     * whichever of those three groups weighs the most, allowing for what each step costs.
     */
    void deepen() {
        Read current = requireNonNull(read);
        double unvisited = unvisitedSum();
        double listed = scan.listed.sum();
        if (scan.unlistedSum() > 4 * (unvisited + listed)) {
            leastProduct *= LOWER_LEAST_PRODUCT;
            scan.begin(current.y(), current.band(), current.weights());
        } else if (listed > unvisited / 2) {
            estimate(current, scan.listed.take(scan.listed.largest() / STEP, message -> !scores.isFound(message)));
        } else {
            int cut = scan.highestCut();
            work += scan.visit(cut, (float) (scan.largestUnvisited(cut) / STEP), leastProduct);
        }
    }

    private void estimate(Read current, int[] messages) {
        work += (long) WORK_OF_AN_ESTIMATE * messages.length;
        if (messages.length == 1) {
            scores.score(messages[0]);
        } else {
            likelihood.run(current.y(), current.band(), messages);
            for (int index = 0; index < messages.length; index++) {
                scores.estimate(messages[index], likelihood.log2Ratio(index) + current.log2MetricOverRatio());
            }
        }
    }
}
