package org.indel.codec;

import java.util.Optional;
import java.util.function.IntPredicate;
import org.indel.channel.BitWord;
import org.indel.channel.InDelChannel;
import org.indel.channel.Word;
import org.indel.codec.internal.Candidates;
import org.indel.codec.internal.Pool;
import org.indel.codec.internal.scoring.PairScorer;
import org.indel.codec.internal.search.PrunedSearch;
import org.indel.codec.internal.search.SearchPlan;
import org.jspecify.annotations.Nullable;

/** A decoder for any metric. A scan and a search differ only in which codewords they score. */
final class CodebookDecoder implements Decoder {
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
        this.workspaces = new Pool<>(() -> new Workspace(metric.pairScorer(channel), plan));
    }

    static Decoder scanning(Metric metric, Codebook codebook, InDelChannel channel) {
        codebook.checkSuits(channel);
        return new CodebookDecoder(metric, codebook, channel, null, m -> false);
    }

    /** Searches for the received words whose length passes the test, and scans for the rest. */
    static Decoder searching(Metric metric, Codebook codebook, InDelChannel channel, IntPredicate searches) {
        codebook.checkSuits(channel);
        // One edit pattern splits at any point, so Viterbi's own metric bounds it, and much more tightly.
        PairScorer bound = (metric == Metric.VITERBI ? Metric.VITERBI : Metric.ML).pairScorer(channel);
        return new CodebookDecoder(
                metric, codebook, channel, new SearchPlan(codebook.index(), channel, bound::log2Metric), searches);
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
        private Word received = BitWord.EMPTY;

        Workspace(PairScorer scorer, @Nullable SearchPlan plan) {
            this.scorer = scorer;
            this.candidates = new Candidates(message -> scorer.log2Metric(codebook.word(message), received));
            this.search = plan == null ? null : new PrunedSearch(plan, candidates);
        }

        Optional<Candidates.Winner> decode(Word y) {
            received = y;
            candidates.reset();
            if (search != null && searches.test(y.length())) {
                search.run(y);
            } else {
                for (int message = 0; message < codebook.size(); message++) {
                    candidates.score(message, false);
                }
            }
            return candidates.winner();
        }
    }
}
