package org.indel.cli.internal.options;

import java.util.List;
import org.indel.channel.Alphabet;
import org.indel.codec.Metric;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** {@code --decoder}. */
public final class DecoderOption {
    @Option(
            names = "--decoder",
            paramLabel = "NAME",
            description =
                    "joint (the paper's), ml, joint-i, jigsaw or viterbi (default: joint; ml on dna or with --sub).")
    private @Nullable String names;

    public List<Metric> all(ChannelOptions channels) {
        return all(channels.alphabet(), channels);
    }

    public List<Metric> all(Alphabet alphabet, ChannelOptions channels) {
        return all(alphabet == Alphabet.BINARY && !channels.hasSub() ? Metric.JOINT : Metric.ML);
    }

    public List<Metric> all(Metric byDefault) {
        return names == null
                ? List.of(byDefault)
                : Sweep.AT_COMMAS
                        .splitToStream(names)
                        .map(Metric::parse)
                        .distinct()
                        .toList();
    }
}
