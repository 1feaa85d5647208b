package org.indel.codec.internal.search;

import com.google.common.primitives.Doubles;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.indel.channel.InDelChannel;
import org.indel.codec.internal.lattice.Band;
import org.indel.codec.internal.lattice.ReceivedWord;

/**
 * Finds the words whose k-mer scores have a large product. To <i>visit</i> a k-mer is to compute that product for every word
 * that has it, and the words that reach a threshold go into {@link #listed}. K-mers are visited from the highest score down.
 * A visited k-mer's score is set to 0, so that no word is listed twice.
 */
final class KmerScan {
    private static final float[] NO_KMER = {1};

    private static final int BUCKETS_FETCHED_AT_ONCE = 8;
    private static final int WORDS_THAT_STAY_IN_CACHE = 1 << 15;
    private static final int LONGS_IN_A_CACHE_LINE = 8;

    final WordList listed = new WordList();

    private final KmerIndex index;
    private final WordLanes lanes;
    private final int[] allCuts;
    private final KmerTable[] tables;
    // By cut: the mean and the largest of the scores that have not been set to 0.
    private final double[] unvisitedMeans;
    private final double[] largestUnvisited;
    // These three are for the cut that is being visited.
    private final int[] hotKeys;
    private final float[] hotScores;
    // mostFrom[c] bounds the product of a word's scores at its other cuts, from the cth on.
    private final double[] mostFrom;
    private int[] cuts = {};

    private double unlisted;

    @SuppressWarnings("UnusedVariable") // Storing the sum keeps the compiler from dropping the loads that make it.
    private long fetched;

    KmerScan(KmerIndex index, InDelChannel channel) {
        this.lanes = new WordLanes(channel);
        this.allCuts = IntStream.range(0, index.cuts.size()).toArray();
        this.index = index;
        this.tables = index.cuts.stream().map(cut -> new KmerTable(index, cut)).toArray(KmerTable[]::new);
        this.unvisitedMeans = new double[tables.length];
        this.largestUnvisited = new double[tables.length];
        this.hotKeys = new int
                [Stream.of(tables).mapToInt(table -> table.scores.length).max().orElseThrow() + 1];
        this.hotScores = new float[hotKeys.length];
        this.mostFrom = new double[tables.length];
    }

    /** Starts again, with new tables. */
    void begin(ReceivedWord y, Band band, CutWeights weights) {
        cuts = weights.areBounds() ? allCuts : index.estimatingCuts;
        lanes.receive(y);
        for (int cut : cuts) {
            tables[cut].fill(lanes, y, band, weights.atStart(cut), weights.atEnd(cut));
            largestUnvisited[cut] = tables[cut].largest();
        }

        Arrays.fill(unvisitedMeans, 1);
        listed.clear();
        unlisted = 0;
    }

    /** No k-mer at this cut whose words are still unvisited has a higher score. */
    double largestUnvisited(int cut) {
        return largestUnvisited[cut];
    }

    /** No unvisited word has a higher product. */
    double largestProduct() {
        double product = 1;
        for (int cut : cuts) {
            product *= largestUnvisited[cut];
        }
        return product;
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
        KmerIndex.Buckets buckets = index.buckets.get(cut);
        int hot = takeKeysAbove(cut, threshold);
        int firstListed = listed.size();
        boundOtherCuts(buckets);
        int visited = 0;
        for (int first = 0; first < hot; first += BUCKETS_FETCHED_AT_ONCE) {
            int end = Math.min(hot, first + BUCKETS_FETCHED_AT_ONCE);
            if (index.distinctWords > WORDS_THAT_STAY_IN_CACHE) {
                fetch(buckets, first, end);
            }
            visited += see(buckets, first, end, least);
        }

        listed.lookUp(firstListed, buckets.messages());
        return visited;
    }

    /** Sees every word in one sweep, which costs less than choosing k-mers where the words are few. */
    void visitAll(double least) {
        KmerIndex.Buckets buckets = index.buckets.get(0);
        boundOtherCuts(buckets);
        char[] ownKeys = index.firstKeys;
        long[] nearKeys = buckets.nearKeys();
        float[] own = tables[0].scores;
        float[] a = nearScores(buckets, 0);
        float[] b = nearScores(buckets, 1);
        float[] c = nearScores(buckets, 2);
        float[] d = nearScores(buckets, 3);
        int near = Math.min(KmerIndex.NEAR_KMERS, cuts.length - 1);
        double leastOfNear = least / mostFrom[near];
        for (int place = 0; place < nearKeys.length; place++) {
            long keys = nearKeys[place];
            double product = (double) at(own, ownKeys[place])
                    * ((at(a, keys) * at(b, keys >>> 16)) * (at(c, keys >>> 32) * at(d, keys >>> 48)));
            if (product >= leastOfNear) {
                finish(buckets, place, near, product, least);
            }
        }
        listed.lookUp(0, buckets.messages());
        largestUnvisited[0] = 0;
    }

    private void boundOtherCuts(KmerIndex.Buckets buckets) {
        mostFrom[cuts.length - 1] = 1;
        for (int other = cuts.length - 2; other >= 0; other--) {
            mostFrom[other] = mostFrom[other + 1] * largestUnvisited[buckets.otherCuts()[other]];
        }
    }

    /** Sets the scores above a threshold to 0, and notes those of them that some word has. It returns how many it noted. */
    private int takeKeysAbove(int cut, float threshold) {
        KmerIndex.Buckets buckets = index.buckets.get(cut);
        float[] scores = tables[cut].scores;
        int keys = tables[cut].listAbove(threshold, hotKeys);
        int hot = 0;
        double taken = 0;
        for (int entry = 0; entry < keys; entry++) {
            int key = hotKeys[entry];
            taken += scores[key] * buckets.priors()[key];
            hotKeys[hot] = key;
            hotScores[hot] = scores[key];
            // In a small codebook about half of the buckets are empty, which a branch would predict badly.
            hot += Integer.signum(buckets.starts()[key + 1] - buckets.starts()[key]);
            scores[key] = 0;
        }
        unvisitedMeans[cut] -= taken;
        largestUnvisited[cut] = tables[cut].largest();
        return hot;
    }

    /** Touches the words of some buckets in a tight loop, so that their cache misses overlap. */
    private void fetch(KmerIndex.Buckets buckets, int firstEntry, int endEntry) {
        long[] nearKeys = buckets.nearKeys();
        long sum = 0;
        for (int entry = firstEntry; entry < endEntry; entry++) {
            int end = buckets.starts()[hotKeys[entry] + 1];
            for (int place = buckets.starts()[hotKeys[entry]]; place < end; place += LONGS_IN_A_CACHE_LINE) {
                sum += nearKeys[place];
            }
            sum += nearKeys[end - 1];
        }
        fetched = sum;
    }

    /** Sees the words of some buckets, and returns how many there were. */
    private int see(KmerIndex.Buckets buckets, int firstEntry, int endEntry, double least) {
        long[] nearKeys = buckets.nearKeys();
        float[] a = nearScores(buckets, 0);
        float[] b = nearScores(buckets, 1);
        float[] c = nearScores(buckets, 2);
        float[] d = nearScores(buckets, 3);
        int near = Math.min(KmerIndex.NEAR_KMERS, cuts.length - 1);
        double leastOfNear = least / mostFrom[near];
        int seen = 0;
        for (int entry = firstEntry; entry < endEntry; entry++) {
            double score = hotScores[entry];
            float needed = Math.max(Float.MIN_NORMAL, (float) (leastOfNear / score));
            int from = buckets.starts()[hotKeys[entry]];
            int to = buckets.starts()[hotKeys[entry] + 1];
            float low = 0;
            for (int place = from; place < to; place++) {
                long keys = nearKeys[place];
                float product = at(a, keys) * at(b, keys >>> 16);
                if (near > 2) {
                    product *= at(c, keys >>> 32) * at(d, keys >>> 48);
                }
                if (product >= needed) {
                    finish(buckets, place, near, score * product, least);
                } else {
                    low += product;
                }
            }
            unlisted += score * low;
            seen += to - from;
        }
        return seen;
    }

    /** The score of the key in the low bits. A table's length is a power of two, and the mask spares the bounds check. */
    private static float at(float[] scores, long keys) {
        return scores[(int) keys & (scores.length - 1)];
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
                    : index.keys[buckets.messages()[place] * tables.length + cut];
            product *= tables[cut].scores[key];
        }

        if (other == cuts.length - 1 && product >= least) {
            listed.add(place, product);
        } else {
            unlisted += product;
        }
    }
}
