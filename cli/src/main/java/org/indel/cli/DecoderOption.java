package org.indel.cli;

import com.google.common.base.Splitter;
import java.util.List;
import org.indel.codec.Metric;
import picocli.CommandLine.Option;

/** {@code --decoder}. */
final class DecoderOption {
    @Option(
            names = "--decoder",
            paramLabel = "NAME",
            description = "joint (the paper's; the default), ml, joint-i, jigsaw or viterbi.")
    private String names = Metric.JOINT.label();

    List<Metric> all() {
        return Splitter.on(',')
                .trimResults()
                .splitToStream(names)
                .map(Metric::parse)
                .distinct()
                .toList();
    }

    Metric one() {
        return Sweep.only("--decoder", all());
    }
}
