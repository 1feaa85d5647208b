package org.indel.cli;

import com.google.common.collect.Lists;
import java.util.List;
import org.indel.channel.InDelChannel;
import picocli.CommandLine.Option;

/** {@code -d}, {@code -i} and {@code --alpha}. */
final class ChannelOptions {
    @Option(names = "-d", paramLabel = "D", description = "Probability that a bit is deleted (default 0).")
    private String d = "0";

    @Option(
            names = "-i",
            paramLabel = "I",
            description = "Probability that a bit is followed by an insertion (default 0); `-i d` keeps it equal to d.")
    private String i = "0";

    @Option(
            names = "--alpha",
            paramLabel = "A",
            description = "Share of insertions that are duplications (default 0.5).")
    private String alpha = "0.5";

    List<InDelChannel> all() {
        List<Double> deletions = Sweep.fractions("-d", d);
        boolean tied = i.equals("d");
        List<Double> insertions = tied ? List.of(0.0) : Sweep.fractions("-i", i);
        List<Double> alphas = Sweep.fractions("--alpha", alpha);
        Sweep.checkSize(deletions.size(), insertions.size(), alphas.size());
        return Lists.cartesianProduct(deletions, insertions, alphas).stream()
                .map(values -> InDelChannel.of(values.get(0), values.get(tied ? 0 : 1), values.get(2)))
                .toList();
    }

    InDelChannel one() {
        return Sweep.only("each of -d, -i and --alpha", all());
    }
}
