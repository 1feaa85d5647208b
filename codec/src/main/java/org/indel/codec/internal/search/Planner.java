package org.indel.codec.internal.search;

import com.google.common.base.Suppliers;
import java.util.function.Supplier;
import org.indel.channel.InDelChannel;
import org.indel.codec.internal.Kernels;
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
        /** Every word in turn, which needs no tables. */
        SCAN,
        /** The tries, which prune early unless the word is noisy. */
        TRIES,
        /** The k-mers, which need no long stretch to come through well. */
        KMERS
    }

    // The tries hand over to the k-mers after a pass that visits 2,000 nodes and a 64th of the codebook. Benchmarks
    // showed
    // that the k-mers are faster from there on.
    private static final int FEWEST_VISITS = 2000;
    private static final int WORDS_FOR_A_VISIT = 64;

    final CodebookIndex index;
    final InDelChannel channel;
    final Bands bands;
    final Supplier<KmerIndex> kmers;
    final Supplier<double[][]> lengthLaws;
    final Supplier<TriePlan> tries;

    private final SearchMetric metric;
    private final boolean kmersFit;

    public Planner(CodebookIndex index, InDelChannel channel, SearchMetric metric) {
        int n = index.words().length();
        this.index = index;
        this.channel = channel;
        this.metric = metric;
        this.bands = new Bands(channel, n, weighsRatios());
        this.kmers = Suppliers.memoize(() -> new KmerIndex(index));
        this.lengthLaws = Suppliers.memoize(() -> BoundWeights.lengthLaws(channel, n));
        this.tries = Suppliers.memoize(() -> new TriePlan(index, channel, metric, bands));
        this.kmersFit = KmerIndex.isCompleteAndSmall(index.words());
    }

    /** Builds the index that most received words will need, so that the first of them need not wait for it. */
    public void prepare() {
        if (route(index.words().length()) == Route.TRIES) {
            var unused = tries.get();
        }
    }

    /** The route for m received letters, of which nothing else is known yet. */
    public Route route(int m) {
        int slowness = Kernels.vectorBits() == 0 ? 4 : 1;
        return TriePlan.canSearch(index) && tablesPay(index.words().size() / slowness, m) ? Route.TRIES : Route.SCAN;
    }

    /** The route after the quick search, which has built the index of k-mers already. */
    Route routeAfterQuickSearch() {
        return kmers.get().coversWords() ? Route.KMERS : Route.TRIES;
    }

    /** Whether a posterior is summed over every word. That changes its digits, so it must not depend on the kernel. */
    boolean sumsEveryWord() {
        return !TriePlan.canSearch(index)
                || !tablesPay(index.words().size(), 2 * index.words().length());
    }

    /** The tables of a search cost as much as scoring some dozens of codewords. */
    private static boolean tablesPay(int words, int m) {
        return words > 20 + 300 / (m + 1);
    }

    /** How many nodes a pass over the tries may visit, before the k-mers take over. */
    long mostVisits() {
        // Viterbi's own bound is much tighter than the likelihood that the k-mers bound.
        return kmersFit && metric != SearchMetric.LIKELIEST_PATH
                ? FEWEST_VISITS + index.words().size() / WORDS_FOR_A_VISIT
                : Long.MAX_VALUE;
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
