package org.indel.codec;

import java.util.Optional;
import org.indel.channel.BitWord;
import org.indel.channel.InDelChannel;
import org.indel.codec.internal.Pool;
import org.indel.codec.internal.search.Contest;
import org.indel.codec.internal.search.PrunedSearch;
import org.indel.codec.internal.search.SearchPlan;
import org.jspecify.annotations.Nullable;

/** A decoder for any metric. A scan and a search differ only in which codewords they enter into the same contest. */
final class CodebookDecoder implements Decoder {
    private final Codebook codebook;
    private final Pool<Workspace> workspaces;

    /** @param plan how to search, or null to scan */
    CodebookDecoder(Metric metric, Codebook codebook, InDelChannel channel, @Nullable SearchPlan plan) {
        this.codebook = codebook;
        this.workspaces = new Pool<>(() -> new Workspace(metric.scorer(channel), plan));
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
            if (search != null) {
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
