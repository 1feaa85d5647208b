package org.indel.codec.internal.reads;

import com.google.common.primitives.Doubles;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds the words whose k-mer scores have a large product. To <i>visit</i> a k-mer is to compute that product for every word
 * that has it, and the words that reach a threshold go into {@link #listed}. K-mers are visited from the highest score down.
 * A visited k-mer's score is set to 0, so that no word is listed twice.
 */
final class KmerScan {
    private static final float[] NO_KMER = {1};
    // Computing one score by itself costs about as much as filling this many of a table.
    private static final int SCORES_FILLED_FOR_ONE = 12;
    private static final int FEW_LINES = 8;
    private static final int BUCKETS_FETCHED_AT_ONCE = 8;
    private static final int LONGS_IN_A_CACHE_LINE = 8;

    final WordList listed = new WordList();

    private final KmerIndex index;
    private final KmerTable[] tables;
    // By cut: the mean, and at least the largest, of the scores that have not been set to 0.
    private final double[] unvisitedMeans;
    private final double[] largestUnvisited;
    // Both are for the cut that is being visited.
    private final int[] keysAboveThreshold;
    // mostFrom[c] bounds the product of a word's scores at its other cuts, from the cth on.
    private final double[] mostFrom;
    private int[] cuts = {};
    private int scoresUntilFilled;
    private double unlisted;

    @SuppressWarnings("UnusedVariable") // Storing the sum keeps the compiler from dropping the loads that make it.
    private long fetched;

    KmerScan(KmerIndex index) {
        this.index = index;
        this.tables = index.cuts.stream().map(cut -> new KmerTable(index, cut)).toArray(KmerTable[]::new);
        this.unvisitedMeans = new double[tables.length];
        this.largestUnvisited = new double[tables.length];
        this.keysAboveThreshold = new int
                [Stream.of(tables).mapToInt(table -> table.scores.length).max().orElseThrow() + 1];
        this.mostFrom = new double[tables.length];
    }

    /** Starts again, with new tables. */
    void begin(ReadBand band, CutWeights weights) {
        cuts = weights.areBounds() ? IntStream.range(0, tables.length).toArray() : index.estimatingCuts;
        for (int cut : cuts) {
            tables[cut].begin(band, weights.atStart(cut), weights.atEnd(cut), weights.areBounds());
            updateLargest(cut);
        }
        scoresUntilFilled = 1 + cuts.length * tables[0].scores.length / SCORES_FILLED_FOR_ONE;
        Arrays.fill(unvisitedMeans, 1);
        listed.clear();
        unlisted = 0;
    }

    /** No k-mer at this cut whose words are still unvisited has a higher score. */
    double largestUnvisited(int cut) {
        return largestUnvisited[cut];
    }

    /** The cut with the highest such score. */
    int highestCut() {
        int highest = cuts[0];
        for (int cut : cuts) {
            highest = largestUnvisited[cut] > largestUnvisited[highest] ? cut : highest;
        }
        return highest;
    }

    /** The mean product of a random word, counting one that has been visited as 0, for tables whose mean was 1. */
    double unvisitedMean() {
        double mean = 1;
        for (int cut : cuts) {
            mean *= Doubles.constrainToRange(unvisitedMeans[cut], 0, largestUnvisited[cut]);
        }
        return mean;
    }

    /** The sum of the products of the words that were visited and fell short of the list. */
    double unlistedSum() {
        return unlisted;
    }

    /**
     * Sees the words whose k-mer at this cut scores above a threshold, and lists those whose product reaches {@code least}.
     *
     * @return how many words it saw
     */
    int visit(int cut, float threshold, double least) {
        KmerTable table = tables[cut];
        KmerIndex.Buckets buckets = index.buckets.get(cut);
        int hot = 0;
        int heads = 0;
        int[] hotHeads = new int[table.lineBounds.length];
        for (int head = 0; head < table.lineBounds.length; head++) {
            if (table.lineBounds[head] > threshold) {
                table.fill(head);
            }
            if (table.lineBounds[head] > threshold) {
                hot = TableKernel.BEST.listAbove(
                        table.scores, head * table.lineLength, table.lineLength, threshold, keysAboveThreshold, hot);
                table.lineBounds[head] = threshold;
                hotHeads[heads++] = head;
            }
        }
        mostFrom[cuts.length - 1] = 1;
        for (int other = cuts.length - 2; other >= 0; other--) {
            mostFrom[other] = mostFrom[other + 1] * largestUnvisited[buckets.otherCuts()[other]];
        }
        int visited = 0;
        for (int entry = 0; entry < hot; entry++) {
            if (entry % BUCKETS_FETCHED_AT_ONCE == 0) {
                fetch(buckets, entry, Math.min(hot, entry + BUCKETS_FETCHED_AT_ONCE));
            }
            int key = keysAboveThreshold[entry];
            int from = buckets.starts()[key];
            int to = buckets.starts()[key + 1];
            if (scoresUntilFilled > 0) {
                seeBeforeFilling(buckets, from, to, table.scores[key], least);
            } else {
                seeFromTables(buckets, from, to, table.scores[key], least);
            }
            visited += to - from;
            unvisitedMeans[cut] -= table.scores[key] * buckets.priors()[key];
            table.scores[key] = 0;
        }
        // While few lines are touched, their exact new bounds are cheap, and often lie far below the threshold.
        for (int entry = 0; entry < heads && heads <= FEW_LINES; entry++) {
            table.lineBounds[hotHeads[entry]] =
                    TableKernel.BEST.largest(table.scores, hotHeads[entry] * table.lineLength, table.lineLength);
        }
        updateLargest(cut);
        return visited;
    }

    private void updateLargest(int cut) {
        largestUnvisited[cut] = TableKernel.BEST.largest(tables[cut].lineBounds, 0, tables[cut].lineBounds.length);
    }

    /** Touches the words of some buckets in a tight loop, so that their cache misses overlap. */
    private void fetch(KmerIndex.Buckets buckets, int firstEntry, int endEntry) {
        long sum = 0;
        for (int entry = firstEntry; entry < endEntry; entry++) {
            for (int place = buckets.starts()[keysAboveThreshold[entry]];
                    place < buckets.starts()[keysAboveThreshold[entry] + 1];
                    place += LONGS_IN_A_CACHE_LINE) {
                sum += buckets.nearKeys()[place];
            }
        }
        fetched = sum;
    }

    private void seeBeforeFilling(KmerIndex.Buckets buckets, int from, int to, double score, double least) {
        for (int place = from; place < to; place++) {
            finish(buckets, place, 0, score, least);
        }
        if (scoresUntilFilled <= 0) {
            IntStream.of(cuts).forEach(cut -> tables[cut].fillAll());
        }
    }

    private void seeFromTables(KmerIndex.Buckets buckets, int from, int to, double score, double least) {
        long[] nearKeys = buckets.nearKeys();
        float[] a = nearScores(buckets, 0);
        float[] b = nearScores(buckets, 1);
        float[] c = nearScores(buckets, 2);
        float[] d = nearScores(buckets, 3);
        int near = Math.min(KmerIndex.NEAR_KMERS, cuts.length - 1);
        float needed = Math.max(Float.MIN_VALUE, (float) (least / (score * mostFrom[near])));
        float low = 0;
        for (int place = from; place < to; place++) {
            long keys = nearKeys[place];
            float product =
                    (a[(char) keys] * b[(char) (keys >>> 16)]) * (c[(char) (keys >>> 32)] * d[(char) (keys >>> 48)]);
            if (product >= needed) {
                finish(buckets, place, near, score * product, least);
            } else {
                low += product;
            }
        }
        unlisted += score * low;
    }

    private float[] nearScores(KmerIndex.Buckets buckets, int other) {
        return other < cuts.length - 1 ? tables[buckets.otherCuts()[other]].scores : NO_KMER;
    }

    /** Multiplies in a word's other scores from this one on, until it is clear whether the word is listed. The scores left out have a mean of 1. */
    private void finish(KmerIndex.Buckets buckets, int place, int firstOther, double soFar, double least) {
        double product = soFar;
        int other = firstOther;
        for (; other < cuts.length - 1 && product * mostFrom[other] >= least; other++) {
            int cut = buckets.otherCuts()[other];
            int key = other < KmerIndex.NEAR_KMERS
                    ? (char) (buckets.nearKeys()[place] >>> (Character.SIZE * other))
                    : index.keys[buckets.words()[place] * tables.length + cut];
            product *= tables[cut].score(key);
        }
        scoresUntilFilled = Math.max(0, scoresUntilFilled - (other - firstOther));
        if (other == cuts.length - 1 && product >= least) {
            listed.add(index.messages[buckets.words()[place]], product);
        } else {
            unlisted += product;
        }
    }
}
