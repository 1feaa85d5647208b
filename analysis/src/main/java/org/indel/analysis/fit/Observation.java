package org.indel.analysis.fit;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.indel.channel.InDelChannel;
import org.indel.channel.Word;
import org.indel.channel.internal.Bits;
import org.indel.codec.Codebook;
import org.indel.codec.ReadCall;
import org.indel.codec.internal.lattice.ReceivedWord;

/**
 * A received word, and the words that may have given it. Relative to uniform letters its likelihood is
 * f + (1 − f)·Σ weight·ratio over those words, where f is the share of foreign reads.
 */
record Observation(List<Origin> origins, boolean openEnd, boolean mayBeForeign) {
    // Words below this posterior are many, and a few of them stand for all.
    private static final double KEPT_SINGLY = 0.05;
    private static final double NEGLIGIBLE = 1e-3;
    private static final int REPRESENTATIVES = 4;
    private static final double LOG2_CERTAIN = 50;

    record Origin(Word x, Word y, double log2Weight) {}

    /** What a channel makes of an observation. The counts are already weighed by the chance that it is not foreign. */
    record Expectation(double log2Likelihood, double foreign, EditTally tally) {}

    static Observation ofPair(Word x, Word y) {
        return new Observation(List.of(new Origin(x, y, 0)), false, false);
    }

    /**
     * Keeps doubtful reads, with all their candidates. They are the noisiest, so leaving them out, or trusting their best
     * word, would make the channel look better than it is.
     */
    static Observation ofRead(Word read, ReadCall call, Codebook codebook, InDelChannel decodedOn, boolean openEnd) {
        double foreign = call.foreignProbability(0.5);
        double log2Odds = Math.min(Bits.log2((1 - foreign) / foreign), LOG2_CERTAIN);
        var origins = new ArrayList<Origin>();
        thin(call.candidates()).forEach((candidate, share) -> {
            Word x = codebook.word(candidate.message());
            Word y = candidate.reversed() ? read.reverseComplement() : read;
            double log2Ratio = pass(decodedOn, x, y, openEnd).log2Ratio();
            if (log2Ratio > Double.NEGATIVE_INFINITY) {
                origins.add(new Origin(x, y, log2Odds + Bits.log2(share) - log2Ratio));
            }
        });
        return new Observation(origins, openEnd, true);
    }

    private static ForwardBackward pass(InDelChannel channel, Word x, Word y, boolean openEnd) {
        return new ForwardBackward(
                x,
                openEnd ? ReceivedWord.openEnded(channel, y, x.length()) : ReceivedWord.closed(channel, y.letters()));
    }

    /** The likely candidates with their own probabilities, and a systematic sample of the others with all that is left. */
    private static Map<ReadCall.Candidate, Double> thin(List<ReadCall.Candidate> candidates) {
        var shares = new LinkedHashMap<ReadCall.Candidate, Double>();
        candidates.stream()
                .filter(candidate -> candidate.probability() >= KEPT_SINGLY)
                .forEach(candidate -> shares.put(candidate, candidate.probability()));
        double left = 1 - shares.values().stream().mapToDouble(share -> share).sum();
        List<ReadCall.Candidate> others = candidates.subList(shares.size(), candidates.size());
        double stride =
                others.stream().mapToDouble(ReadCall.Candidate::probability).sum() / REPRESENTATIVES;
        double untilNext = stride / 2;
        for (ReadCall.Candidate candidate : left > NEGLIGIBLE && stride > 0 ? others : List.<ReadCall.Candidate>of()) {
            for (untilNext -= candidate.probability(); untilNext < 0; untilNext += stride) {
                shares.merge(candidate, left / REPRESENTATIVES, Double::sum);
            }
        }
        return shares;
    }

    Expectation expect(InDelChannel channel, double foreignShare) {
        List<ForwardBackward> passes = origins.stream()
                .map(origin -> pass(channel, origin.x(), origin.y(), openEnd))
                .toList();
        double[] terms = IntStream.range(0, passes.size())
                .mapToDouble(index ->
                        origins.get(index).log2Weight() + passes.get(index).log2Ratio() + Bits.log2(1 - foreignShare))
                .toArray();
        double log2Foreign = Bits.log2(mayBeForeign ? foreignShare : 0);
        double total = Bits.log2Sum(Bits.log2Sum(terms), log2Foreign);
        var tally = new EditTally();
        if (total == Double.NEGATIVE_INFINITY) {
            return new Expectation(0, 1, tally);
        }
        IntStream.range(0, terms.length)
                .forEach(index -> tally.add(passes.get(index).tally(), Bits.exp2(terms[index] - total)));
        return new Expectation(total, Bits.exp2(log2Foreign - total), tally);
    }
}
