package org.indel.codec;

import static org.indel.channel.internal.BadInputException.checkInput;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.indel.channel.internal.Bits;
import org.indel.codec.BarcodeEvidence.Kind;

/**
 * Calls the barcodes of a run. A posterior depends on how common each {@link Kind} of read is, so this class fits those shares
 * to the first reads, and then follows them through the run. It takes the reads in their order, on one thread.
 */
@SuppressWarnings("EnumOrdinal") // The evidence lists its likelihoods in the order of the kinds.
public final class BarcodeCaller {
    /** The least posterior that {@code demux} calls by default. */
    public static final double SAFE = 0.9;

    // Each kind counts as seen in so many reads beforehand. No share then falls to 0, from which it could not recover.
    private static final double[] PRIOR_READS = {0.5, 0.5, 0.1, 0.1, 0.5, 0.5};
    // The shares are those of about the last so many reads.
    private static final double MEMORY = 2000;
    private static final int ROUNDS = 200;

    /**
     * A barcode in a read. It covers the letters from {@code start} up to, and not including, {@code end}, counted from 0.
     *
     * @param reversed whether those letters are its reverse complement
     */
    public record Call(int message, boolean reversed, int start, int end) {}

    /** The call, which is empty if the read was declined, and the probability that the best barcode is the read's only one. */
    public record Verdict(Optional<Call> call, double posterior) {}

    private final double minPosterior;
    /** By kind, the expected number of reads: the recent ones with the prior, and all. */
    private double[] recent = PRIOR_READS.clone();

    private final double[] all = new double[PRIOR_READS.length];
    private long reads;
    private long called;
    private double expectedWrong;

    /** Fits the shares to some reads, by expectation-maximisation. Those reads are not yet called or counted. */
    public BarcodeCaller(double minPosterior, List<BarcodeEvidence> firstReads) {
        checkInput(
                minPosterior >= 0 && minPosterior <= 1,
                "the least posterior must lie between 0 and 1, but is %s",
                minPosterior);
        this.minPosterior = minPosterior;
        for (int round = 0; round < ROUNDS; round++) {
            double[] next = PRIOR_READS.clone();
            firstReads.forEach(read -> addProbabilities(read, next));
            recent = next;
        }
    }

    public Verdict decide(BarcodeEvidence read) {
        double total = weigh(read.likelihoods);
        double posterior = 0;
        Call best = null;
        for (BarcodeEvidence.Contender each : read.contenders) {
            double probability = Math.min(1, weigh(each.likelihoods()) / total);
            if (probability > posterior) {
                posterior = probability;
                best = new Call(
                        each.message(),
                        each.reversed(),
                        each.span().start(),
                        each.span().end());
            }
        }
        Optional<Call> call = Optional.ofNullable(posterior >= minPosterior ? best : null);
        reads++;
        called += call.isPresent() ? 1 : 0;
        expectedWrong += call.isPresent() ? 1 - posterior : 0;
        addProbabilities(read, all);
        double[] next = new double[recent.length];
        Arrays.setAll(next, kind -> recent[kind] - (recent[kind] - PRIOR_READS[kind]) / MEMORY);
        addProbabilities(read, next);
        recent = next;
        return new Verdict(call, posterior);
    }

    private double weigh(double[] likelihoods) {
        double sum = 0;
        for (int kind = 0; kind < likelihoods.length; kind++) {
            sum += recent[kind] * likelihoods[kind];
        }
        return sum;
    }

    private void addProbabilities(BarcodeEvidence read, double[] counts) {
        double total = weigh(read.likelihoods);
        for (int kind = 0; kind < counts.length; kind++) {
            counts[kind] += recent[kind] * read.likelihoods[kind] / total;
        }
    }

    /** log₂ of a read's likelihood if it holds one listed barcode, over its likelihood if it does not. */
    public double log2RatioOfListed(BarcodeEvidence read) {
        return Bits.log2(mean(read, Kind.FORWARD, Kind.REPEATED)) - Bits.log2(mean(read, Kind.MIXED, Kind.NONE));
    }

    private double mean(BarcodeEvidence read, Kind first, Kind last) {
        double sum = 0;
        double weight = 0;
        for (int kind = first.ordinal(); kind <= last.ordinal(); kind++) {
            sum += recent[kind] * read.likelihoods[kind];
            weight += recent[kind];
        }
        return sum / weight;
    }

    /** How many reads have been decided. */
    public long reads() {
        return reads;
    }

    public long called() {
        return called;
    }

    /** How many of the calls are wrong, by their posteriors. */
    public double expectedWrong() {
        return expectedWrong;
    }

    /** How many of the decided reads are of a kind, by their posteriors. */
    public double expected(Kind kind) {
        return all[kind.ordinal()];
    }
}
