package org.indel.bench;

import static org.indel.channel.internal.BadInputException.checkInput;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.indel.analysis.results.Format;
import org.indel.analysis.results.Row;
import org.indel.channel.internal.BadInputException;
import org.indel.cli.internal.output.OutputOptions;
import org.indel.cli.internal.terminal.Console;
import org.indel.cli.internal.terminal.ConsoleClient;
import org.indel.cli.internal.terminal.Failures;
import org.indel.codec.Metric;
import org.indel.codec.internal.Kernels;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The entry point of {@code indel bench}. */
@Command(
        name = "indel bench",
        sortOptions = false,
        abbreviateSynopsis = true,
        usageHelpWidth = 100,
        description = "Measures decoder throughput with JMH, on one thread, as ratios to the plain ml scan.",
        footerHeading = "%nExample:%n",
        footer = {"  indel bench --quick", "  indel bench -d 0.2 -n 64 -k 12,16,20 --decoder ml -o speed.csv"})
public final class BenchCommand implements Callable<Integer> {
    // Lets a forked JVM load the vector module as this one does.
    private static final String VECTOR_MODULE = "--add-exports=java.base/jdk.internal.module=ALL-UNNAMED";

    @Mixin
    private WorkloadOptions workloads;

    @Option(
            names = "--decoder",
            paramLabel = "NAME",
            split = ",",
            description = "Default: all that fit the channel; with --quick, ml and joint.")
    private List<String> decoders = new ArrayList<>();

    @Option(names = "--quick", description = "Short iterations, and so wider error bars.")
    private boolean quick;

    @Option(
            names = "--kernel",
            paramLabel = "NAME",
            description = "best (the default), 256 or 128 for narrower vectors, or scalar.")
    private String kernel = "best";

    @Option(names = "--own-scans", description = "Add the plain scan of each decoder.")
    private boolean ownScans;

    @Option(names = "--decoders-only", description = "Leave out the peer, the floor and the time to index.")
    private boolean decodersOnly;

    @Option(names = "--recursions", description = "Measure the recursions of `rate` and `simulate --ensemble` instead.")
    private boolean recursions;

    @Option(names = "--reads", description = "Measure both searches for DNA reads instead, and their accuracy.")
    private boolean reads;

    @Option(
            names = "--demux",
            description = "Measure the search for barcodes between flanks instead, and its accuracy.")
    private boolean demux;

    @Option(
            names = "--save-reads",
            paramLabel = "FOLDER",
            description = "With --demux, only write the barcodes and reads there.")
    private @Nullable Path saved;

    @Option(names = "--trees", description = "Measure the list decoder of tree codes instead, in frames a second.")
    private boolean trees;

    @Mixin
    private OutputOptions output;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Show this help message and exit.")
    @SuppressWarnings("UnusedVariable") // picocli reads it.
    private boolean help;

    private BenchCommand() {}

    public static void main(String[] arguments) {
        Console console = Console.standard();
        System.exit(Failures.execute(
                new CommandLine(new BenchCommand(), ConsoleClient.factory(console)), console, arguments));
    }

    @Override
    public Integer call() throws IOException {
        if (saved != null) {
            checkInput(!flankedWorkloads().isEmpty(), "--save-reads is for --demux");
            for (FlankedWorkload workload : flankedWorkloads()) {
                workload.save(saved, output.force());
            }
            return 0;
        }
        Format chosen = output.format();
        var jmh = new Jmh(quick, jvmArguments());
        List<? extends Suite> named = suites();
        List<? extends Suite> suites = recursions ? List.of(new RecursionSuite()) : named;
        output.checkNoSequences();
        output.writeWhole(start -> start.contains("per_second_error"), out -> {
            var rows = new ArrayList<Row>();
            for (Suite suite : suites) {
                rows.addAll(suite.run(jmh));
            }
            chosen.write(rows, out);
        });
        Jmh.note(
                "Java " + Runtime.version() + ", " + (kernel.equals("best") ? Kernels.describe() : "--kernel " + kernel)
                        + ". Errors are half a 95% interval.");
        if (!decodersOnly && suites.get(0) instanceof DecoderSuite) {
            Jmh.note(
                    "per_second counts decodes. Scans and GKL are timed on 1,024 codewords, and scaled. GKL's model differs: it has three states.");
        }
        return 0;
    }

    /** The suites of the chosen workloads. All are of one kind, as each kind has columns of its own. */
    private List<? extends Suite> suites() {
        List<ReadWorkload> ofReads = workloads.ofKind(ReadWorkload::named, reads ? ReadWorkload.STANDARD : List.of());
        List<TreeWorkload> ofTrees = workloads.ofKind(TreeWorkload::named, trees ? TreeWorkload.STANDARD : List.of());
        List<FlankedWorkload> flanked = flankedWorkloads();
        List<List<? extends Suite>> kinds = Stream.<List<? extends Suite>>of(ofReads, ofTrees, flanked)
                .filter(kind -> !kind.isEmpty())
                .toList();
        checkInput(kinds.size() <= 1, "--reads, --demux and --trees each need a run of their own");
        if (!kinds.isEmpty()) {
            return kinds.get(0);
        }
        return workloads.all().stream()
                .distinct()
                .map(workload -> new DecoderSuite(workload, metrics(workload), ownScans, !decodersOnly))
                .toList();
    }

    private List<FlankedWorkload> flankedWorkloads() {
        return workloads.ofKind(FlankedWorkload::named, demux ? FlankedWorkload.STANDARD : List.of());
    }

    /** A decoder that was asked for by name must fit a user's own channel; standard workloads just skip it. */
    private List<Metric> metrics(Workload workload) {
        List<Metric> byDefault = quick ? List.of(Metric.ML, Metric.JOINT) : List.of(Metric.values());
        List<Metric> wanted = decoders.isEmpty()
                ? byDefault
                : decoders.stream().map(Metric::parse).toList();
        if (!decoders.isEmpty() && !Workload.STANDARD.contains(workload)) {
            wanted.forEach(metric -> metric.checkDefinedOn(workload.channel()));
        }
        return wanted.stream()
                .filter(metric -> metric.isDefinedOn(workload.channel()))
                .toList();
    }

    private List<String> jvmArguments() {
        return switch (kernel) {
            case "best" -> List.of(VECTOR_MODULE);
            case "256", "128" -> List.of(VECTOR_MODULE, "-XX:MaxVectorSize=" + Integer.parseInt(kernel) / Byte.SIZE);
            case "scalar" -> Jmh.SCALAR_KERNEL;
            default ->
                throw new BadInputException("no kernel is called " + BadInputException.quote(kernel)
                        + ": choose from best, 256, 128, scalar");
        };
    }
}
