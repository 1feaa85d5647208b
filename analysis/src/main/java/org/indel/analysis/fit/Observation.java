package org.indel.analysis.fit;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.indel.channel.InDelChannel;
import org.indel.channel.Word;
import org.indel.channel.internal.Bits;
import org.indel.codec.BarcodeCaller;
import org.indel.codec.BarcodeEvidence;
import org.indel.codec.Codebook;
import org.indel.codec.ReadCall;
import org.indel.codec.internal.lattice.EndWeights;
import org.indel.codec.internal.lattice.ReceivedWord;

/**
 * A received word, and the words that may have given it. Relative to uniform letters its likelihood is
 * f + (1 − f)·Σ weight·ratio over those words, where f is the share of foreign reads.
 */
record Observation(List<Origin> origins, boolean mayBeForeign) {
    // Words below this posterior are many, and a few of them stand for all.
    private static final double KEPT_SINGLY = 0.05;
    private static final double NEGLIGIBLE = 1e-3;
    private static final int REPRESENTATIVES = 4;
    private static final double LOG2_CERTAIN = 50;

    /** A word, and the letters that it may have given, as a received word on any channel. */
    record Origin(Word x, Function<InDelChannel, ReceivedWord> y, double log2Weight) {
        ForwardBackward pass(InDelChannel channel) {
            return new ForwardBackward(x, y.apply(channel));
        }
    }

    /** What a channel makes of an observation. The counts are already weighed by the chance that it is not foreign. */
    record Expectation(double log2Likelihood, double foreign, EditTally tally) {}

    static Observation ofPair(Word x, Word y) {
        return new Observation(List.of(new Origin(x, channel -> ReceivedWord.closed(channel, y.letters()), 0)), false);
    }

    /**
     * Keeps doubtful reads, with all their candidates. They are the noisiest, so leaving them out, or trusting their best
     * word, would make the channel look better than it is.
     */
    static Observation ofRead(Word read, ReadCall call, Codebook codebook, InDelChannel decodedOn, boolean openEnd) {
        double foreign = call.foreignProbability(0.5);
        return of(
                Bits.log2((1 - foreign) / foreign),
                call.candidates(),
                ReadCall.Candidate::probability,
                decodedOn,
                candidate -> {
                    Word y = candidate.reversed() ? read.reverseComplement() : read;
                    return new Origin(
                            codebook.word(candidate.message()),
                            channel -> openEnd
                                    ? ReceivedWord.openEnded(channel, y, codebook.length())
                                    : ReceivedWord.closed(channel, y.letters()),
                            0);
                });
    }

    /**
     * The same for a barcode between flanks. The flanks keep the weights that the read was decoded with, so only the barcode's
     * own letters bear on the channel. Every read without exactly one listed barcode counts as foreign.
     */
    static Observation ofFlankedRead(
            BarcodeEvidence read, BarcodeCaller shares, Codebook codebook, InDelChannel decodedOn) {
        return of(
                shares.log2RatioOfListed(read),
                read.origins(),
                BarcodeEvidence.Origin::probability,
                decodedOn,
                origin -> {
                    int[] letters = origin.letters().letters();
                    var start = new EndWeights(0, origin.startWeights());
                    var end = new EndWeights(0, origin.endWeights());
                    return new Origin(
                            codebook.word(origin.message()),
                            channel -> ReceivedWord.between(channel, letters, start, end),
                            0);
                });
    }

    /** Weighs the origins so that, on the channel that the read was decoded with, they have these odds against a foreign read. */
    private static <C> Observation of(
            double log2Odds,
            List<C> candidates,
            ToDoubleFunction<C> probability,
            InDelChannel decodedOn,
            Function<C, Origin> unweighed) {
        var origins = new ArrayList<Origin>();
        thin(candidates, probability).forEach((candidate, share) -> {
            Origin origin = unweighed.apply(candidate);
            double log2Ratio = origin.pass(decodedOn).log2Ratio();
            if (log2Ratio > Double.NEGATIVE_INFINITY) {
                origins.add(new Origin(
                        origin.x(), origin.y(), Math.min(log2Odds, LOG2_CERTAIN) + Bits.log2(share) - log2Ratio));
            }
        });
        return new Observation(origins, true);
    }

    /** The likely candidates with their own probabilities, and a systematic sample of the others with all that is left. */
    private static <C> Map<C, Double> thin(List<C> candidates, ToDoubleFunction<C> probability) {
        var shares = new LinkedHashMap<C, Double>();
        candidates.stream()
                .filter(candidate -> probability.applyAsDouble(candidate) >= KEPT_SINGLY)
                .forEach(candidate -> shares.put(candidate, probability.applyAsDouble(candidate)));
        double left = 1 - shares.values().stream().mapToDouble(share -> share).sum();
        List<C> others = candidates.subList(shares.size(), candidates.size());
        double stride = others.stream().mapToDouble(probability).sum() / REPRESENTATIVES;
        double untilNext = stride / 2;
        for (C candidate : left > NEGLIGIBLE && stride > 0 ? others : List.<C>of()) {
            for (untilNext -= probability.applyAsDouble(candidate); untilNext < 0; untilNext += stride) {
                shares.merge(candidate, left / REPRESENTATIVES, Double::sum);
            }
        }
        return shares;
    }

    Expectation expect(InDelChannel channel, double foreignShare) {
        List<ForwardBackward> passes =
                origins.stream().map(origin -> origin.pass(channel)).toList();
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
