package org.indel.cli.internal.options;

import static org.indel.channel.internal.BadInputException.checkInput;

import java.util.OptionalDouble;
import org.indel.channel.Alphabet;
import org.indel.channel.InDelChannel;
import org.indel.codec.Codebook;
import org.indel.codec.Metric;
import org.indel.codec.ReadCaller;
import org.indel.codec.ReadDecoder;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options of {@code decode} that give each decision a posterior. */
public final class CallOptions {
    @Option(names = "--posterior", description = "Add the probability that each decision is right (always on for dna).")
    private boolean posterior;

    @Option(names = "--min-posterior", paramLabel = "P", description = "Leave the message empty below this posterior.")
    private @Nullable String minPosterior;

    @Option(
            names = "--foreign",
            paramLabel = "SHARE",
            description = "The share of reads that come from no codeword (default: learned from the reads so far).")
    private @Nullable String foreign;

    @Mixin
    private SearchOption search;

    @Mixin
    private ReadOptions reads;

    public boolean areWanted(Alphabet alphabet) {
        return alphabet == Alphabet.DNA
                || posterior
                || minPosterior != null
                || foreign != null
                || reads.reverseComplement
                || needMl();
    }

    /** Whether only maximum likelihood has a meaning with these options. */
    public boolean needMl() {
        return reads.openEnd || search.isQuick();
    }

    public boolean bothStrands() {
        return reads.reverseComplement;
    }

    private double minPosterior() {
        return minPosterior == null ? 0 : Sweep.fraction("--min-posterior", minPosterior);
    }

    public ReadCaller caller() {
        if (foreign == null) {
            return new ReadCaller(minPosterior(), OptionalDouble.empty());
        }
        double share = Sweep.fraction("--foreign", foreign);
        checkInput(share >= 0 && share < 1, "--foreign must be at least 0 and below 1, but is %s", share);
        return new ReadCaller(minPosterior(), OptionalDouble.of(share));
    }

    public ReadDecoder decoder(Codebook codebook, InDelChannel channel, Metric metric) {
        ReadDecoder decoder = ReadDecoder.of(codebook, channel).withMetric(metric);
        // On bits, asking for the posterior must not change a decision.
        decoder = minPosterior != null || codebook.alphabet() == Alphabet.BINARY
                ? decoder.withMinPosterior(minPosterior())
                : decoder;
        decoder = reads.openEnd ? decoder.withOpenEnd() : decoder;
        decoder = reads.reverseComplement ? decoder.withReverseComplement() : decoder;
        return search.isQuick() ? decoder.withQuickSearch() : decoder;
    }
}
