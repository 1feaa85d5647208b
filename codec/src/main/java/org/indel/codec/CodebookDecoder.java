package org.indel.codec;

import com.google.common.base.Suppliers;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import org.indel.channel.BitWord;
import org.indel.channel.InDelChannel;
import org.indel.channel.Word;
import org.indel.codec.internal.Candidates;
import org.indel.codec.internal.Pool;
import org.indel.codec.internal.reads.ExactKmerSearch;
import org.indel.codec.internal.reads.ReadPlan;
import org.indel.codec.internal.scoring.PairScorer;
import org.indel.codec.internal.search.PrunedSearch;
import org.indel.codec.internal.search.SearchMetric;
import org.indel.codec.internal.search.SearchPlan;
import org.jspecify.annotations.Nullable;

/** A decoder for any metric. A scan and a search differ only in which codewords they score. */
final class CodebookDecoder implements Decoder {
    // The k-mer search takes over after a pass of 2000 + M/64 trie nodes. Both numbers come from benchmarks.
    private static final int FEWEST_VISITS = 2000;
    private static final int WORDS_FOR_A_VISIT = 64;

    private final long mostVisits;
    private final Codebook codebook;
    private final InDelChannel channel;
    private final IntPredicate searches;
    private final Pool<Workspace> workspaces;

    private CodebookDecoder(
            Metric metric, Codebook codebook, InDelChannel channel, @Nullable SearchPlan plan, IntPredicate searches) {
        metric.checkDefinedOn(channel);
        this.channel = channel;
        this.codebook = codebook;
        this.searches = searches;
        var kmers = new ReadPlan(codebook.index(), channel, false);
        // Viterbi's own bound is much tighter than the likelihood that the k-mers bound.
        boolean handsOver = plan != null && metric != Metric.VITERBI && kmers.suitsExactKmerSearch();
        this.mostVisits = handsOver ? FEWEST_VISITS + codebook.size() / WORDS_FOR_A_VISIT : Long.MAX_VALUE;
        this.workspaces = new Pool<>(() -> new Workspace(metric.pairScorer(channel), plan, kmers));
    }

    static Decoder scanning(Metric metric, Codebook codebook, InDelChannel channel) {
        codebook.checkSuits(channel);
        return new CodebookDecoder(metric, codebook, channel, null, m -> false);
    }

    /** Searches for the received words whose length passes the test, and scans for the rest. */
    static Decoder searching(Metric metric, Codebook codebook, InDelChannel channel, IntPredicate searches) {
        codebook.checkSuits(channel);
        SearchMetric bound = metric == Metric.VITERBI ? SearchMetric.LIKELIEST_PATH : SearchMetric.LIKELIHOOD;
        return new CodebookDecoder(
                metric, codebook, channel, new SearchPlan(codebook.index(), channel, bound), searches);
    }

    @Override
    public Optional<Decision> decode(BitWord received) {
        return decode((Word) received);
    }

    @Override
    public Optional<Decision> decode(Word received) {
        channel.checkOutput(received);
        if (received.length() > 2 * codebook.length()) {
            return Optional.empty();
        }
        return workspaces.with(workspace -> workspace.decode(received)).map(winner -> {
            Word codeword = codebook.word(winner.message());
            return new Decision(
                    winner,
                    codeword,
                    () -> workspaces.with(workspace -> workspace.scorer.alignment(codeword, received)));
        });
    }

    /** One thread's tables. */
    private final class Workspace {
        private final PairScorer scorer;
        private final Candidates candidates;
        private final @Nullable PrunedSearch search;
        private final Supplier<ExactKmerSearch> byKmers;
        private Word received = BitWord.EMPTY;

        Workspace(PairScorer scorer, @Nullable SearchPlan plan, ReadPlan kmers) {
            this.scorer = scorer;
            this.candidates = new Candidates(message -> scorer.log2Metric(codebook.word(message), received));
            this.byKmers = Suppliers.memoize(() -> new ExactKmerSearch(kmers, candidates));
            this.search = plan == null ? null : new PrunedSearch(plan, candidates);
        }

        Optional<Candidates.Winner> decode(Word y) {
            received = y;
            candidates.reset();
            if (search != null && searches.test(y.length())) {
                if (!search.run(y, false, mostVisits)) {
                    byKmers.get().run(y, false);
                }
            } else {
                for (int message = 0; message < codebook.size(); message++) {
                    candidates.scoreOnce(message, false);
                }
            }
            return candidates.winner();
        }
    }
}
