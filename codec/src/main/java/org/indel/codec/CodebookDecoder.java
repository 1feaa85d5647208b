package org.indel.codec;

import java.util.Optional;
import java.util.function.IntPredicate;
import org.indel.channel.BitWord;
import org.indel.channel.InDelChannel;
import org.indel.codec.internal.Contest;
import org.indel.codec.internal.Pool;
import org.indel.codec.internal.search.PrunedSearch;
import org.indel.codec.internal.search.SearchPlan;
import org.jspecify.annotations.Nullable;

/** A decoder for any metric. A scan and a search differ only in which codewords they enter into the same contest. */
final class CodebookDecoder implements Decoder {
    private final Codebook codebook;
    private final IntPredicate searches;
    private final Pool<Workspace> workspaces;

    private CodebookDecoder(
            Metric metric, Codebook codebook, InDelChannel channel, @Nullable SearchPlan plan, IntPredicate searches) {
        metric.checkDefinedOn(channel);
        this.codebook = codebook;
        this.searches = searches;
        this.workspaces = new Pool<>(() -> new Workspace(metric.scorer(channel), plan));
    }

    static Decoder scanning(Metric metric, Codebook codebook, InDelChannel channel) {
        return new CodebookDecoder(metric, codebook, channel, null, m -> false);
    }

    /** Searches for the received words whose length passes the test, and scans for the rest. */
    static Decoder searching(Metric metric, Codebook codebook, InDelChannel channel, IntPredicate searches) {
        // One edit pattern splits at any point, so Viterbi's own metric bounds it, and much more tightly.
        Scorer bound = (metric == Metric.VITERBI ? Metric.VITERBI : Metric.ML).scorer(channel);
        return new CodebookDecoder(
                metric, codebook, channel, new SearchPlan(codebook.index(), channel, bound::log2Metric), searches);
    }

    @Override
    public Optional<Decision> decode(BitWord received) {
        if (received.length() > 2 * codebook.length()) {
            return Optional.empty();
        }
        return workspaces.with(workspace -> workspace.decode(received)).map(winner -> {
            BitWord codeword = codebook.encode(winner.message());
            return new Decision(
                    winner,
                    codeword,
                    () -> workspaces.with(workspace -> workspace.scorer.alignment(codeword, received)));
        });
    }

    /** One thread's tables. */
    private final class Workspace {
        private final Scorer scorer;
        private final Contest contest;
        private final @Nullable PrunedSearch search;
        private BitWord received = BitWord.EMPTY;

        Workspace(Scorer scorer, @Nullable SearchPlan plan) {
            this.scorer = scorer;
            this.contest = new Contest(message -> scorer.log2Metric(codebook.encode(message), received));
            this.search = plan == null ? null : new PrunedSearch(plan, contest);
        }

        Optional<Contest.Winner> decode(BitWord y) {
            received = y;
            contest.reset();
            if (search != null && searches.test(y.length())) {
                search.run(y);
            } else {
                for (int message = 0; message < codebook.size(); message++) {
                    contest.enter(message, false);
                }
            }
            return contest.winner();
        }
    }
}
