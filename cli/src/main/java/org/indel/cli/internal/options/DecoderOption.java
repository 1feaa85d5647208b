package org.indel.cli.internal.options;

import com.google.common.base.Splitter;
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

    public List<Metric> all(Alphabet alphabet, ChannelOptions channels) {
        return all(alphabet == Alphabet.BINARY && !channels.hasSub() ? Metric.JOINT : Metric.ML);
    }

    public List<Metric> all(Metric byDefault) {
        if (names == null) {
            return List.of(byDefault);
        }
        return Splitter.on(',')
                .trimResults()
                .splitToStream(names)
                .map(Metric::parse)
                .distinct()
                .toList();
    }
}
