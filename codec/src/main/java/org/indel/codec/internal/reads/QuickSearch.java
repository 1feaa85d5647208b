package org.indel.codec.internal.reads;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Suppliers;
import java.util.function.Supplier;
import org.indel.channel.Word;
import org.indel.channel.internal.Bits;
import org.jspecify.annotations.Nullable;

/**
 * Finds the words that carry most of a read's posterior, and estimates the weight of the rest. It misses a word only if
 * every one of its k-mers came through badly. An instance serves one thread.
 */
final class QuickSearch {
    private static final double LOG2_OUTSIDE_CORRIDOR = -16;
    // Each step lowers the threshold for k-mers, or that for listed words, by this factor.
    private static final double STEP = 8;
    // Words whose product is lower are too many to list, and together weigh little.
    private static final double FIRST_LEAST_PRODUCT = 0.25;
    private static final double LOWER_LEAST_PRODUCT = 0x1p-8;
    // An alignment that strays lowers all of a word's scores at once, so more true words have a low product than
    // independent k-mers would give. This factor was measured on simulated reads, where it varies from about 1 to 5.
    private static final double UNDERESTIMATE = 2.5;

    private final ReadPlan plan;
    private final ReadScores scores;
    private final KmerScan scan;
    private @Nullable Read read;
    private double leastProduct;

    private record Read(
            ReadBand band, MeanWeights weights, Supplier<BatchLikelihood> likelihood, double log2MetricOverRatio) {}

    QuickSearch(ReadPlan plan, ReadScores scores, KmerScan scan) {
        this.plan = plan;
        this.scores = scores;
        this.scan = scan;
    }

    void receive(Word y) {
        read = null;
        if (plan.corridors.allow(y.length())) {
            ReadBand band = new ReadBand(plan.channel, plan.corridors.likely(y, LOG2_OUTSIDE_CORRIDOR)).tapered();
            var weights = new MeanWeights(band, plan.kmers.get());
            if (weights.log2Mean() > Double.NEGATIVE_INFINITY) {
                read = new Read(
                        band,
                        weights,
                        Suppliers.memoize(() -> new BatchLikelihood(band, plan.index.words())),
                        plan.log2MetricOverRatio(y));
                leastProduct = FIRST_LEAST_PRODUCT;
                scan.begin(band, weights);
            }
        }
    }

    /** log₂ of the metric that the words not yet found are expected to have in all. */
    double log2Skipped() {
        return read == null
                ? Double.NEGATIVE_INFINITY
                : read.weights().log2Mean()
                        + read.log2MetricOverRatio()
                        + Bits.log2(UNDERESTIMATE * (unvisitedSum() + scan.listed.sum() + scan.unlistedSum()));
    }

    private double unvisitedSum() {
        return plan.index.words().size() * scan.unvisitedMean();
    }

    /** Searches further, among whichever of the skipped words weigh the most. */
    void deepen() {
        Read current = requireNonNull(read);
        double unvisited = unvisitedSum();
        double listed = scan.listed.sum();
        if (scan.unlistedSum() > 4 * (unvisited + listed)) {
            leastProduct *= LOWER_LEAST_PRODUCT;
            scan.begin(current.band(), current.weights());
        } else if (listed > unvisited / 2) {
            estimate(current, scan.listed.take(scan.listed.largest() / STEP, message -> !scores.isFound(message)));
        } else {
            int cut = scan.highestCut();
            scan.visit(cut, (float) (scan.largestUnvisited(cut) / STEP), leastProduct);
        }
    }

    private void estimate(Read current, int[] messages) {
        if (messages.length == 1) {
            scores.score(messages[0]);
        } else {
            current.likelihood()
                    .get()
                    .forEach(
                            messages,
                            (message, log2Ratio) ->
                                    scores.estimate(message, log2Ratio + current.log2MetricOverRatio()));
        }
    }
}
