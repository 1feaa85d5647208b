package org.indel.codec.internal.search;

import com.google.common.base.Suppliers;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.indel.channel.InDelChannel;
import org.indel.channel.internal.Bits;
import org.indel.codec.internal.lattice.Band;
import org.indel.codec.internal.lattice.Bands;
import org.indel.codec.internal.lattice.ReceivedWord;
import org.indel.codec.internal.trie.CodebookIndex;
import org.indel.codec.internal.trie.SearchMetric;
import org.indel.codec.internal.trie.TriePlan;

/**
 * Chooses how to search a codebook on one channel, and holds what each way needs before it sees a received word. Threads
 * share it, and each part is built when it is first used.
 */
public final class Planner {
    /** The ways to find every word that matters. All of them are exact. */
    public enum Route {
        /** Every word, sixteen at a time, which needs no tables. */
        SCAN,
        /** The k-mers, which are the fastest for most codebooks. */
        KMERS,
        /** The tries, which win for the largest codebooks and serve the longest words. They hand noisy words to the k-mers. */
        TRIES
    }

    /** What a scan or a search by k-mers needs, in order to find every word whose metric reaches a floor. */
    record Pass(double log2Floor, Band band, Supplier<BoundWeights> weights) {}

    // These limits are where two routes were equally fast in benchmarks.
    private static final int MOST_WORDS_FOR_A_SCAN = 48;
    private static final int MOST_WORDS_FOR_KMERS = 1 << 20;
    // The tries hand over after a pass that visits so many nodes, and one more for each so many words.
    private static final int FEWEST_VISITS = 1000;
    private static final int WORDS_FOR_A_VISIT = 256;

    // A narrow scan keeps a few diagonals, which a longer word would mostly leave.
    private static final int LONGEST_FOR_A_NARROW_SCAN = 64;
    // The first pass hopes for a metric no further below its mean than this many times the root of that mean.
    private static final double HOPE = 1.5;
    private static final int KEPT_FLOORS = 128;

    final CodebookIndex index;
    final InDelChannel channel;
    final Bands bands;
    final Supplier<KmerIndex> kmers;
    final Supplier<int[]> messages;
    final Supplier<NarrowScan> narrow;
    final Supplier<TriePlan> tries;

    private final SearchMetric metric;
    private final boolean kmersFit;
    private final double log2Hope;
    // By length and then by floor. A pass is immutable, so threads that race here at worst build it twice.
    private final Pass[][] closedPasses;

    /** Plans searches that estimate the codebook's total likelihood, as well as finding its best word. */
    public Planner(CodebookIndex index, InDelChannel channel, SearchMetric metric) {
        this(index, channel, metric, KmerIndex.Use.ESTIMATES);
    }

    private Planner(CodebookIndex index, InDelChannel channel, SearchMetric metric, KmerIndex.Use use) {
        int n = index.words().length();
        this.index = index;
        this.channel = channel;
        this.metric = metric;
        this.bands = new Bands(channel, n, weighsRatios());
        this.kmers = Suppliers.memoize(() -> index.shared(use));
        this.messages = Suppliers.memoize(() -> index.distinctMessages().toArray());
        this.narrow = Suppliers.memoize(() -> new NarrowScan(channel, index.words(), messages.get(), bands));
        this.tries = Suppliers.memoize(() -> new TriePlan(index, channel, metric, bands));
        this.kmersFit = KmerIndex.isCompleteAndSmall(index.words(), use);
        this.log2Hope = log2Hope(channel, n);
        this.closedPasses = new Pass[2 * n + 1][];
    }

    /** Plans searches for the best word alone, and builds their index now, so that the first received word need not wait. */
    public static Planner ofBestWord(CodebookIndex index, InDelChannel channel, SearchMetric metric) {
        var planner = new Planner(index, channel, metric, KmerIndex.Use.BOUNDS);
        var unused = switch (planner.route()) {
            case SCAN -> planner.messages.get();
            case KMERS -> planner.kmers.get();
            case TRIES -> planner.tries.get();
        };
        return planner;
    }

    /** The fastest route, for a received word of which nothing is known yet. */
    public Route route() {
        int words = index.words().size();
        if (words <= MOST_WORDS_FOR_A_SCAN) {
            return Route.SCAN;
        }
        if (kmersFit && words <= MOST_WORDS_FOR_KMERS) {
            return Route.KMERS;
        }
        return TriePlan.canSearch(index) ? Route.TRIES : Route.SCAN;
    }

    /** The route after the quick search, which has built the index of k-mers already. */
    Route routeAfterQuickSearch() {
        return kmers.get().coversWords() ? Route.KMERS : Route.TRIES;
    }

    boolean scansNarrowly(ReceivedWord y) {
        int n = index.words().length();
        return !weighsRatios() && n <= LONGEST_FOR_A_NARROW_SCAN && NarrowScan.reaches(n, y);
    }

    /** Whether a posterior is summed over every word, as the words are so few. That decides its digits. */
    boolean sumsEveryWord() {
        return !TriePlan.canSearch(index)
                || index.words().size() <= 20 + 300 / (2 * index.words().length() + 1);
    }

    /** How many nodes a pass over the tries may visit, before the k-mers take over. */
    long mostVisits() {
        // Viterbi's own bound is much tighter than the likelihood that the k-mers bound.
        return kmersFit && metric != SearchMetric.LIKELIEST_PATH
                ? FEWEST_VISITS + index.words().size() / WORDS_FOR_A_VISIT
                : Long.MAX_VALUE;
    }

    /** A little below the mean of log₂ P(y | x), as if each output had one explanation. */
    private static double log2Hope(InDelChannel channel, int n) {
        double entropy = n
                * IntStream.rangeClosed(0, 2)
                        .mapToDouble(length -> Bands.outputs(channel, length)
                                .map(Bits::entropyTerm)
                                .sum())
                        .sum();
        return -entropy - HOPE * Math.sqrt(entropy);
    }

    /** A metric that most sent words reach, and so the floor of the first pass. */
    public double log2Hope() {
        return log2Hope
                + (weighsRatios() ? index.words().length() * channel.alphabet().bitsPerLetter() : 0);
    }

    /** A pass whose floor is at most this. Those of closed words depend only on their length, and are kept. */
    Pass pass(ReceivedWord y, double log2Floor) {
        if (weighsRatios() || log2Floor <= 1 - KEPT_FLOORS) {
            return newPass(y, log2Floor);
        }
        Pass[] byFloor = closedPasses[y.length()];
        if (byFloor == null) {
            byFloor = new Pass[KEPT_FLOORS];
            closedPasses[y.length()] = byFloor;
        }
        int depth = Math.max(0, (int) Math.ceil(-log2Floor));
        Pass pass = byFloor[depth];
        if (pass == null) {
            pass = newPass(y, -depth);
            byFloor[depth] = pass;
        }
        return pass;
    }

    private Pass newPass(ReceivedWord y, double log2Floor) {
        Band band = bands.narrowestForEveryWord(y, log2Floor + Bands.LOG2_LOSS);
        return new Pass(log2Floor, band, Suppliers.memoize(() -> new BoundWeights(y, band, kmers.get().cuts, bands)));
    }

    boolean weighsRatios() {
        return metric == SearchMetric.RATIO;
    }

    /** log₂ of what a word's ratios are multiplied by, to give its metrics. */
    double log2MetricOverRatio(ReceivedWord y) {
        return weighsRatios() ? 0 : -y.knownLetters() * channel.alphabet().bitsPerLetter();
    }

    /** log₂ of the metric that y has where uniform letters were sent. */
    double log2AsUniformLetters(ReceivedWord y) {
        return bands.log2MeanRatio(y) + log2MetricOverRatio(y);
    }
}
