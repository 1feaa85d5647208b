package org.indel.cli.internal.options;

import org.indel.analysis.capacity.Effort;
import org.indel.analysis.rates.RateMeter;
import org.indel.channel.InDelChannel;
import org.indel.codec.Metric;
import picocli.CommandLine.Option;

/** {@code --effort}. */
public final class EffortOption {
    @Option(
            names = "--effort",
            paramLabel = "NAME",
            description =
                    "quick (seconds), normal (about a minute; the default) or long (about ten minutes), for each channel.")
    private String effort = "normal";

    public Effort get() {
        return Effort.parse(effort);
    }

    /** A meter for the information rate, to the precision that suits the effort. */
    public RateMeter meter(InDelChannel channel, long seed, int threads) {
        return RateMeter.of(channel)
                .withDecoder(Metric.ML)
                .withPrecision(get().precision())
                .withSeed(seed)
                .withThreads(threads);
    }
}
