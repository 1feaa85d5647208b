package org.indel.cli.internal.slurm;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static org.indel.channel.internal.BadInputException.checkInput;

import com.google.common.collect.ImmutableSet;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Stack;
import java.util.stream.Stream;
import org.indel.analysis.experiments.Shard;
import org.indel.channel.internal.Labels;
import org.indel.cli.internal.output.OutputOptions;
import org.indel.cli.internal.output.PlotOption;
import org.indel.cli.internal.terminal.ConsoleClient;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.IParameterConsumer;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParseResult;

/** {@code --slurm}, {@code --sbatch} and {@code --dry-run}. */
public final class SlurmOptions extends ConsoleClient {
    // The submission and the merge use these, and the shards must not see them.
    private static final ImmutableSet<String> NOT_FOR_SHARDS = ImmutableSet.of(
            "--slurm", "--sbatch", "--dry-run", "--output", "--format", "--force", "--plot", "--title", "--log-x");

    @Option(
            names = "--slurm",
            paramLabel = "N",
            description =
                    "Submit N shards as a Slurm job array, and their merge into -o. Submit again to complete a run.")
    private @Nullable Integer shards;

    @Option(
            names = "--sbatch",
            paramLabel = "OPTIONS",
            parameterConsumer = Verbatim.class,
            description = "Options for sbatch, such as --sbatch='--time=4:00:00 -c 8'.")
    private List<String> sbatch = new ArrayList<>();

    @Option(names = "--dry-run", description = "Print the script that would submit the jobs, and submit nothing.")
    private boolean dryRun;

    /** Takes the next argument even where it looks like one of our own options, as {@code -n 8} does. */
    static final class Verbatim implements IParameterConsumer {
        @Override
        @SuppressWarnings("JdkObsolete") // The interface is picocli's.
        public void consumeParameters(Stack<String> arguments, ArgSpec option, CommandSpec command) {
            if (arguments.isEmpty()) {
                throw new CommandLine.ParameterException(command.commandLine(), "--sbatch needs its options");
            }
            option.<List<String>>getValue().add(arguments.pop());
        }
    }

    public boolean isGiven() {
        checkInput(shards != null || (sbatch.isEmpty() && !dryRun), "--sbatch and --dry-run are for --slurm");
        return shards != null;
    }

    public Shard firstShard() {
        return new Shard(0, requireNonNull(shards));
    }

    public void submit(ParseResult parsed, OutputOptions output, PlotOption plot) throws IOException {
        Path result = output.file().orElseThrow();
        // What the merge would refuse is refused now, not hours later.
        output.openCampaign().close();
        var merge = new ArrayList<>(
                List.of("--output=" + result.toAbsolutePath(), "--format=" + Labels.of(output.format())));
        merge.addAll(plot.arguments(output));
        if (output.force()) {
            merge.add("--force");
        }
        int count = firstShard().count();
        String script = SlurmScript.of(
                count, result, shardArguments(parsed), merge, SbatchArguments.of(sbatch, count, console()));
        if (dryRun) {
            console().out().write(script.getBytes(UTF_8));
        } else {
            note(SlurmScript.run(script));
        }
    }

    private static List<String> shardArguments(ParseResult parsed) {
        return parsed.matchedOptionsSet().stream()
                .filter(option -> !NOT_FOR_SHARDS.contains(option.longestName()))
                .flatMap(SlurmOptions::arguments)
                .toList();
    }

    private static Stream<String> arguments(OptionSpec option) {
        if (option.arity().max() == 0) {
            return option.<Boolean>getValue() ? Stream.of(option.longestName()) : Stream.empty();
        }
        return option.originalStringValues().stream().map(value -> option.longestName() + "=" + value);
    }
}
