package org.indel.codec;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.indel.channel.BitWord;
import org.indel.channel.InDelChannel;
import org.indel.channel.Word;
import org.indel.codec.internal.Candidates;
import org.indel.codec.internal.Pool;
import org.indel.codec.internal.lattice.ReceivedWord;
import org.indel.codec.internal.scoring.PairScorer;
import org.indel.codec.internal.search.ExactSearch;
import org.indel.codec.internal.search.Planner;
import org.indel.codec.internal.trie.SearchMetric;
import org.jspecify.annotations.Nullable;

/** A decoder for any metric. A scan and a search differ only in which codewords they score. */
final class CodebookDecoder implements Decoder {
    private final Codebook codebook;
    private final InDelChannel channel;
    private final Pool<Workspace> workspaces;

    /** @param finder gives each thread a way to report the words that matter for a received word to its candidates */
    private CodebookDecoder(
            Metric metric, Codebook codebook, InDelChannel channel, Function<Candidates, Consumer<Word>> finder) {

        this.channel = channel;
        this.codebook = codebook;
        this.workspaces = new Pool<>(() -> new Workspace(metric.pairScorer(channel), finder));
    }

    static Decoder scanning(Metric metric, Codebook codebook, InDelChannel channel) {
        check(metric, codebook, channel);
        return new CodebookDecoder(metric, codebook, channel, candidates -> y -> {
            for (int message = 0; message < codebook.size(); message++) {
                candidates.scoreOnce(message, false);
            }
        });
    }

    /** @param route the route for every received word, or null to let the planner choose */
    static Decoder searching(Metric metric, Codebook codebook, InDelChannel channel, Planner.@Nullable Route route) {
        check(metric, codebook, channel);
        var planner = new Planner(
                codebook.index(),
                channel,
                metric == Metric.VITERBI ? SearchMetric.LIKELIEST_PATH : SearchMetric.LIKELIHOOD);
        planner.prepare();
        return new CodebookDecoder(metric, codebook, channel, candidates -> {
            var search = new ExactSearch(planner, candidates);
            return y -> {
                ReceivedWord received = ReceivedWord.closed(channel, y.letters());
                search.run(received, route == null ? planner.route(y.length()) : route, false);
            };
        });
    }

    private static void check(Metric metric, Codebook codebook, InDelChannel channel) {
        codebook.checkSuits(channel);
        metric.checkDefinedOn(channel);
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
        private final Consumer<Word> finder;
        private Word received = BitWord.EMPTY;

        Workspace(PairScorer scorer, Function<Candidates, Consumer<Word>> finder) {
            this.scorer = scorer;
            this.candidates = new Candidates(message -> scorer.log2Metric(codebook.word(message), received));
            this.finder = finder.apply(candidates);
        }

        Optional<Candidates.Winner> decode(Word y) {
            received = y;
            candidates.reset();
            finder.accept(y);
            return candidates.winner();
        }
    }
}
