package org.indel.codec;

import com.google.common.primitives.Doubles;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.indel.channel.Alphabet;
import org.indel.channel.Word;
import org.indel.channel.internal.Bits;
import org.indel.codec.internal.flanks.Finding;
import org.indel.codec.internal.flanks.Findings;
import org.indel.codec.internal.lattice.EndWeights;
import org.indel.codec.internal.lattice.ReceivedWord;

/** What a {@link BarcodeFinder} saw in one read: how well each {@link Kind} of read explains it, and its best barcodes. */
public final class BarcodeEvidence {
    /** What a read may hold. */
    public enum Kind {
        /** One listed barcode, with its flanks. */
        FORWARD,
        /** The reverse complement of that. */
        REVERSED,
        /** One listed barcode several times, as where it is on both ends. */
        REPEATED,
        /** Several different barcodes, listed or not. */
        MIXED,
        /** The flanks around a barcode that is not listed. */
        UNLISTED,
        /** No flanks and no barcode. */
        NONE
    }

    /**
     * A listed barcode that may have given some letters of the read, on the strand that has it forwards.
     *
     * @param probability that of this origin, if the read holds a listed barcode
     * @param startWeights by position in the letters, how well the flank before fits a start there; the largest is 1
     * @param endWeights the same for the end, and the flank after
     */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    public record Origin(int message, double probability, Word letters, double[] startWeights, double[] endWeights) {}

    /** A barcode that may be called, with its part of the likelihood of each kind. */
    @SuppressWarnings("ArrayRecordComponent")
    record Contender(int message, boolean reversed, Finding.Span span, double[] likelihoods) {}

    /** In the order of the kinds, and scaled so that the largest is 1. */
    final double[] likelihoods;

    final List<Contender> contenders = new ArrayList<>();

    private final List<Finding> sources;
    private final double log2Listed;

    BarcodeEvidence(Findings findings) {
        List<List<Finding>> places = findings.places();
        List<Findings.Contender> found = findings.contenders(places);
        double log2Repeated = Double.NEGATIVE_INFINITY;
        for (Findings.Contender each : found) {
            log2Repeated = Bits.log2Sum(log2Repeated, each.log2Repeated());
        }
        double[] log2Ratios = {
            findings.log2Listed(false),
            findings.log2Listed(true),
            log2Repeated,
            findings.log2Mixed(places),
            findings.log2Unlisted(),
            0
        };
        double log2Largest = Doubles.max(log2Ratios);
        this.likelihoods = scaled(log2Largest, log2Ratios);
        for (Findings.Contender each : found) {
            contenders.add(new Contender(
                    each.message(),
                    each.finding().reversed(),
                    each.finding().span(findings.readLength()),
                    scaled(log2Largest, each.log2Forward(), each.log2Reversed(), each.log2Repeated())));
        }
        // Of several copies of a barcode the clearest would make the channel look too good, so the first one is used.
        boolean repeated = log2Repeated == log2Largest;
        this.sources = repeated ? places.get(0) : findings.kept();
        this.log2Listed = repeated
                ? Bits.log2Sum(sources.stream().mapToDouble(Finding::log2Listed).toArray())
                : Bits.log2Sum(log2Ratios[0], log2Ratios[1]);
    }

    private static double[] scaled(double log2Unit, double... log2Ratios) {
        double[] ratios = new double[log2Ratios.length];
        for (int kind = 0; kind < ratios.length; kind++) {
            ratios[kind] = Math.exp(Bits.LN_2 * (log2Ratios[kind] - log2Unit));
        }
        return ratios;
    }

    /** The origins that were found, the likeliest first. What their probabilities lack of 1 belongs to those that were passed over. */
    public List<Origin> origins() {
        var origins = new ArrayList<Origin>();
        for (Finding source : sources) {
            ReceivedWord y = source.site().window();
            Word letters = Word.of(Alphabet.DNA, y.length(), j -> y.letters()[j]);
            double[] starts = byPosition(y.start());
            double[] ends = byPosition(y.end());
            double log2Scale = source.log2MeanScale() - log2Listed;
            source.search()
                    .found()
                    .get(0)
                    .forEachKeyValue((message, log2) ->
                            origins.add(new Origin(message, Bits.exp2(log2 + log2Scale), letters, starts, ends)));
        }
        origins.sort(Comparator.comparingDouble(Origin::probability).reversed().thenComparingInt(Origin::message));
        return origins;
    }

    private static double[] byPosition(EndWeights ends) {
        return IntStream.rangeClosed(0, ends.last()).mapToDouble(ends::weight).toArray();
    }
}
