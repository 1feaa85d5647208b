package org.indel.bench;

import static java.util.Objects.requireNonNullElse;
import static org.indel.channel.internal.BadInputException.checkInput;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.indel.analysis.bounds.LowerBound;
import org.indel.channel.InDelChannel;
import org.indel.channel.MarkovSource;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Which workloads to measure: standard ones, or the user's own. */
final class WorkloadOptions {
    @Option(
            names = "--workload",
            paramLabel = "NAME",
            split = ",",
            description =
                    "indel-48, deletion-48, noisy-64, small-32, words-256, words-16 or words-16-short (default: all of those); for reads, barcodes-10k, barcodes-1m or barcodes-1m-mild; for demux, flanked-mild, flanked-noisy or flanked-1m-mild; for trees, tree-0.07, tree-0.2, tree-0.38, tree-indel-0.05 or tree-indel-0.1.")
    private List<String> names = new ArrayList<>();

    @Option(
            names = "-d",
            paramLabel = "D",
            description = "Your own workload: the probability of a deletion (default 0),")
    private @Nullable Double d;

    @Option(names = "-i", paramLabel = "I", description = "of an insertion (default 0),")
    private @Nullable Double i;

    @Option(names = "--alpha", paramLabel = "A", description = "and that an insertion is a duplication (default 0.5);")
    private @Nullable Double alpha;

    @Option(names = "--gamma", paramLabel = "G", description = "the source (default: that of the best proven bound);")
    private @Nullable Double gamma;

    @Option(names = "-n", paramLabel = "N", split = ",", description = "the bits in a codeword;")
    private List<Integer> lengths = new ArrayList<>();

    @Option(names = "-k", paramLabel = "K", split = ",", description = "and 2^K codewords.")
    private List<Integer> sizes = new ArrayList<>();

    /** The workloads of one kind that were named, or the default if none was. A run cannot mix kinds. */
    <W> List<W> ofKind(Function<String, Optional<W>> named, List<W> byDefault) {
        List<W> found = names.stream().map(named).flatMap(Optional::stream).toList();
        checkInput(
                found.size() == names.size() || (found.isEmpty() && byDefault.isEmpty()),
                "workloads of reads, of demux and of trees each need a run of their own");
        return names.isEmpty() ? byDefault : found;
    }

    List<Workload> all() {
        if (lengths.isEmpty()
                && sizes.isEmpty()
                && Stream.of(d, i, alpha, gamma).allMatch(Objects::isNull)) {
            return names.isEmpty()
                    ? Workload.STANDARD
                    : names.stream().map(Workload::named).toList();
        }
        checkInput(
                names.isEmpty() && !lengths.isEmpty() && !sizes.isEmpty(),
                "a workload of your own needs -n and -k, and no --workload");
        var channel =
                InDelChannel.of(requireNonNullElse(d, 0.0), requireNonNullElse(i, 0.0), requireNonNullElse(alpha, 0.5));
        MarkovSource source = gamma == null ? LowerBound.best(channel).source() : MarkovSource.of(gamma);
        return lengths.stream()
                .flatMap(n -> sizes.stream().map(k -> new Workload("custom", channel, source, n, k)))
                .toList();
    }
}
