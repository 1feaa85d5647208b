package org.indel.codec;

import static org.indel.channel.internal.BadInputException.checkInput;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.indel.channel.internal.Bits;
import org.indel.codec.internal.search.ReadSearch;
import org.jspecify.annotations.Nullable;

/** What a {@link ReadDecoder} made of one read. */
public final class ReadCall {
    /** The call of a read that no codeword can give. */
    static final ReadCall IMPOSSIBLE = new ReadCall(
            null,
            Double.NEGATIVE_INFINITY,
            new ReadSearch.Result(
                    Optional.empty(), 0, Double.NEGATIVE_INFINITY, Double.NEGATIVE_INFINITY, 0, List.of()));

    /**
     * A word that may have given the read.
     *
     * @param message the lowest that has the word
     * @param probability that of the word, if the read comes from the codebook at all
     */
    public record Candidate(int message, boolean reversed, double probability) {}

    private final @Nullable Decision decision;
    private final double log2Likelihood;
    private final ReadSearch.Result search;

    ReadCall(@Nullable Decision decision, double log2Likelihood, ReadSearch.Result search) {
        this.decision = decision;
        this.log2Likelihood = log2Likelihood;
        this.search = search;
    }

    /** The best codeword; empty where none can give the read, or the decoder declined it. */
    public Optional<Decision> decision() {
        return Optional.ofNullable(decision);
    }

    /** Whether the codeword explains the read's reverse complement. */
    public boolean reversed() {
        return search.strand() == 1;
    }

    /**
     * The probability that the best codeword found is the one that was sent, if all messages are equally likely.
     *
     * @param foreignShare the share of all reads that come from no codeword and are uniform letters; see {@link ForeignShare}
     */
    public double posterior(double foreignShare) {
        return probability(log2Likelihood, foreignShare);
    }

    /** The probability that the read comes from no codeword. */
    public double foreignProbability(double foreignShare) {
        return 1 - probability(search.log2Total(), foreignShare);
    }

    /** The words that the search found, the likeliest first. What their probabilities lack of 1 belongs to those that it skipped. */
    public List<Candidate> candidates() {
        var candidates = new ArrayList<Candidate>();
        for (int strand = 0; strand < search.found().size(); strand++) {
            boolean reversed = strand == 1;
            search.found()
                    .get(strand)
                    .forEachKeyValue(
                            (message, log2) -> candidates.add(new Candidate(message, reversed, probability(log2, 0))));
        }
        candidates.sort(
                Comparator.comparingDouble(Candidate::probability).reversed().thenComparingInt(Candidate::message));
        return candidates;
    }

    private double probability(double log2Part, double foreignShare) {
        checkInput(
                foreignShare >= 0 && foreignShare < 1,
                "the share of foreign reads must be at least 0 and below 1, but is %s",
                foreignShare);
        double log2All =
                Bits.log2Sum(search.log2Total(), search.log2Foreign() + Bits.log2(foreignShare / (1 - foreignShare)));
        return log2Part > Double.NEGATIVE_INFINITY ? Math.min(1, Bits.exp2(log2Part - log2All)) : 0;
    }
}
