package org.indel.codec;

import static java.util.Objects.requireNonNullElseGet;

import java.util.Optional;
import java.util.function.Supplier;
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

    private CodebookDecoder(Codebook codebook, InDelChannel channel, Supplier<Workspace> workspace) {
        this.codebook = codebook;
        this.channel = channel;
        this.workspaces = new Pool<>(workspace);
    }

    static Decoder scanning(Metric metric, Codebook codebook, InDelChannel channel) {
        check(metric, codebook, channel);
        return new CodebookDecoder(codebook, channel, () -> new Scan(codebook, metric.pairScorer(channel)));
    }

    /** @param route the route for every received word, or null to let the planner choose */
    static Decoder searching(Metric metric, Codebook codebook, InDelChannel channel, Planner.@Nullable Route route) {
        check(metric, codebook, channel);
        var planner = Planner.ofBestWord(
                codebook.index(),
                channel,
                metric == Metric.VITERBI ? SearchMetric.LIKELIEST_PATH : SearchMetric.LIKELIHOOD);
        Supplier<PairScorer> scorer = () ->
                metric == Metric.ML ? PairScorer.likelihood(channel, codebook.length()) : metric.pairScorer(channel);
        return new CodebookDecoder(
                codebook,
                channel,
                () -> new Search(
                        codebook, scorer.get(), channel, planner, requireNonNullElseGet(route, planner::route)));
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
    private abstract static class Workspace {
        final Codebook codebook;
        final PairScorer scorer;
        final Candidates candidates = new Candidates(this::log2Metric);
        Word received = BitWord.EMPTY;

        Workspace(Codebook codebook, PairScorer scorer) {
            this.codebook = codebook;
            this.scorer = scorer;
        }

        /** Gives the candidates every word that could win. */
        abstract void find();

        abstract double log2Metric(int message);

        Optional<Candidates.Winner> decode(Word y) {
            received = y;
            candidates.reset();
            find();
            return candidates.winner();
        }
    }

    private static final class Scan extends Workspace {
        Scan(Codebook codebook, PairScorer scorer) {
            super(codebook, scorer);
        }

        @Override
        void find() {
            for (int message = 0; message < codebook.size(); message++) {
                candidates.scoreOnce(message, false);
            }
        }

        @Override
        double log2Metric(int message) {
            return scorer.log2Metric(codebook.word(message), received);
        }
    }

    private static final class Search extends Workspace {
        private final InDelChannel channel;
        private final Planner planner;
        private final Planner.Route route;
        private final ExactSearch search;

        Search(Codebook codebook, PairScorer scorer, InDelChannel channel, Planner planner, Planner.Route route) {
            super(codebook, scorer);
            this.channel = channel;
            this.planner = planner;
            this.route = route;
            this.search = new ExactSearch(planner, candidates);
        }

        @Override
        void find() {
            search.run(ReceivedWord.closed(channel, received.letters()), route, false);
        }

        @Override
        double log2Metric(int message) {
            double needed = candidates.log2Needed() - Candidates.LOG2_TIE;
            return scorer.log2MetricIfNeeded(codebook.word(message), received, needed, planner.log2Hope());
        }
    }
}
