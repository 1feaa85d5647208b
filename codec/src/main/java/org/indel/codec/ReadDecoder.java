package org.indel.codec;

import static org.indel.channel.internal.BadInputException.checkInput;

import com.google.common.base.Suppliers;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.indel.channel.Alphabet;
import org.indel.channel.InDelChannel;
import org.indel.channel.Likelihood;
import org.indel.channel.Word;
import org.indel.channel.internal.Bits;
import org.indel.codec.internal.Pool;
import org.indel.codec.internal.lattice.ReceivedWord;
import org.indel.codec.internal.search.Planner;
import org.indel.codec.internal.search.ReadSearch;
import org.indel.codec.internal.trie.SearchMetric;

/**
 * Calls reads against a codebook, and says how sure each call is. It is immutable and thread-safe.
 *
 * <pre>ReadDecoder.of(barcodes, channel).withOpenEnd().decode(read).posterior(0.01)</pre>
 */
public final class ReadDecoder {
    // A word is hopeless if its likelihood, divided by the number of words, is this far below that of uniform letters.
    private static final double LOG2_HOPELESS = -30;

    private final Codebook codebook;
    private final InDelChannel channel;
    private final Metric metric;
    private final ReadSearch.Effort effort;
    private final boolean openEnd;
    private final boolean bothStrands;
    private final double minPosterior;
    private final Supplier<Decoder> byMetric;
    private final Pool<ReadSearch> searches;

    private ReadDecoder(
            Codebook codebook,
            InDelChannel channel,
            Metric metric,
            ReadSearch.Effort effort,
            boolean openEnd,
            boolean bothStrands,
            double minPosterior) {
        codebook.checkSuits(channel);
        metric.checkDefinedOn(channel);
        checkInput(
                metric == Metric.ML || (!openEnd && effort != ReadSearch.Effort.QUICK),
                "open ends and the quick search are defined only for ml, not for %s",
                metric.label());
        checkInput(!bothStrands || codebook.alphabet() == Alphabet.DNA, "only DNA has a reverse complement");
        checkInput(
                minPosterior >= 0 && minPosterior <= 1,
                "the least posterior must lie between 0 and 1, but is %s",
                minPosterior);
        this.codebook = codebook;
        this.channel = channel;
        this.metric = metric;
        this.effort = effort;
        this.openEnd = openEnd;
        this.bothStrands = bothStrands;
        this.minPosterior = minPosterior;
        this.byMetric = Suppliers.memoize(() -> Decoder.of(metric, codebook, channel));
        var planner = new Planner(codebook.index(), channel, openEnd ? SearchMetric.RATIO : SearchMetric.LIKELIHOOD);
        this.searches = new Pool<>(() -> new ReadSearch(planner, effort, bothStrands ? 2 : 1));
    }

    /**
     * Exact maximum likelihood, for reads that are whole outputs of the channel. It declines a read only if uniform letters
     * explain it 2^30/M times better than the best of the M codewords does.
     */
    public static ReadDecoder of(Codebook codebook, InDelChannel channel) {
        return new ReadDecoder(codebook, channel, Metric.ML, ReadSearch.Effort.EXACT, false, false, Double.MIN_NORMAL);
    }

    /** Decides by another metric. The likelihood still gives the posterior, picks the strand and declines reads. */
    public ReadDecoder withMetric(Metric metric) {
        return new ReadDecoder(codebook, channel, metric, effort, openEnd, bothStrands, minPosterior);
    }

    /** For reads that start with their codeword, and may run on or stop short. The metric is then {@link Likelihood#log2OpenEndedRatio}. */
    public ReadDecoder withOpenEnd() {
        return new ReadDecoder(codebook, channel, metric, effort, true, bothStrands, minPosterior);
    }

    /** Also tries each read's reverse complement, as equally likely. */
    public ReadDecoder withReverseComplement() {
        return new ReadDecoder(codebook, channel, metric, effort, openEnd, true, minPosterior);
    }

    /** Searches faster, and may miss the best word. The posterior allows for that, if the codewords are like random ones. */
    public ReadDecoder withQuickSearch() {
        return new ReadDecoder(codebook, channel, metric, ReadSearch.Effort.QUICK, openEnd, bothStrands, minPosterior);
    }

    /** Scores every word in turn: the reference, whose posterior involves no estimate. */
    public ReadDecoder withPlainScan() {
        return new ReadDecoder(codebook, channel, metric, ReadSearch.Effort.SCAN, openEnd, bothStrands, minPosterior);
    }

    /**
     * Declines a read, and spares the search for its best word, where no word can reach this posterior even if no read is
     * foreign. With 0 it declines none.
     */
    public ReadDecoder withMinPosterior(double minPosterior) {
        return new ReadDecoder(codebook, channel, metric, effort, openEnd, bothStrands, minPosterior);
    }

    /** The same search for DNA barcodes that lie anywhere in their reads, between these flanks. It always uses {@code ml}. */
    public BarcodeFinder between(Flanks flanks) {
        checkInput(metric == Metric.ML, "flanks are defined only for ml, not for %s", metric.label());
        return new BarcodeFinder(codebook, channel, flanks, effort, bothStrands, this::log2Floor);
    }

    public ReadCall decode(Word read) {
        channel.checkOutput(read);
        if (!openEnd && read.length() > 2 * codebook.length()) {
            return ReadCall.IMPOSSIBLE;
        }
        // No codeword reaches past 2n letters, so the rest has no bearing on an open-ended ratio.
        List<Word> orientations = (bothStrands ? Stream.of(read, read.reverseComplement()) : Stream.of(read))
                .map(whole -> whole.length() > 2 * codebook.length() ? whole.slice(0, 2 * codebook.length()) : whole)
                .toList();
        ReadSearch.Result found = searches.with(
                search -> search.run(orientations.stream().map(this::orient).toList(), this::log2Floor));
        Optional<Decision> decision =
                found.winner().map(winner -> new Decision(winner, codebook.word(winner.message()), Optional::empty));
        double log2Best = found.log2Winner();
        if (log2Best == Double.NEGATIVE_INFINITY) {
            return ReadCall.IMPOSSIBLE;
        }
        double log2Others = Bits.log2Difference(found.log2Total(), log2Best);
        if (log2Best < log2Floor(log2Others, found.log2Foreign())) {
            decision = Optional.empty();
        } else if (metric != Metric.ML) {
            decision = byMetric.get().decode(orientations.get(found.strand()));
            Word word = decision.orElseThrow().word();
            log2Best = Bits.log2Sum(orientations.stream()
                    .mapToDouble(each -> channel.log2Likelihood(word, each))
                    .toArray());
        }
        return new ReadCall(decision.orElse(null), log2Best, found);
    }

    private ReadSearch.Orientation orient(Word read) {
        Supplier<Likelihood> likelihood = Suppliers.memoize(() -> channel.likelihood(read));
        return openEnd
                ? new ReadSearch.Orientation(
                        ReceivedWord.openEnded(channel, read, codebook.length()),
                        message -> likelihood.get().log2OpenEndedRatio(codebook.word(message)))
                : new ReadSearch.Orientation(
                        ReceivedWord.closed(channel, read.letters()),
                        message -> likelihood.get().log2(codebook.word(message)));
    }

    private double log2Floor(double log2Others, double log2Foreign) {
        // Odds beyond a double's precision would round the posterior to 1 all the same.
        double log2Odds = Math.min(Bits.log2(minPosterior / (1 - minPosterior)), 52);
        return minPosterior == 0
                ? Double.NEGATIVE_INFINITY
                : Math.max(log2Odds + log2Others, log2Foreign + LOG2_HOPELESS);
    }
}
