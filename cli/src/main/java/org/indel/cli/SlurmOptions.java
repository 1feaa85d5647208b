package org.indel.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static org.indel.channel.internal.BadInputException.checkInput;

import com.google.common.collect.ImmutableSet;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.indel.analysis.experiments.Shard;
import org.indel.channel.internal.Labels;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParseResult;

/** {@code --slurm}, {@code --sbatch} and {@code --dry-run}. */
final class SlurmOptions {
    // The submission and the merge use these, and the shards must not see them.
    private static final ImmutableSet<String> NOT_FOR_SHARDS =
            ImmutableSet.of("--slurm", "--sbatch", "--dry-run", "--output", "--format", "--force", "--plot");
    private static final Pattern SHELL_WORD = Pattern.compile("(?:[^\\s\"']|\"[^\"]*\"|'[^']*')+");

    @Option(
            names = "--slurm",
            paramLabel = "N",
            description =
                    "Submit N shards as a Slurm job array, and their merge into -o. Submit again to complete a run.")
    private @Nullable Integer shards;

    @Option(
            names = "--sbatch",
            paramLabel = "OPTIONS",
            description = "Options for sbatch, such as --sbatch='--time=4:00:00 -c 8'.")
    private List<String> sbatch = new ArrayList<>();

    @Option(names = "--dry-run", description = "Print the script that would submit the jobs, and submit nothing.")
    private boolean dryRun;

    boolean isGiven() {
        checkInput(shards != null || (sbatch.isEmpty() && !dryRun), "--sbatch and --dry-run are for --slurm");
        return shards != null;
    }

    Shard firstShard() {
        return new Shard(0, requireNonNull(shards));
    }

    void submit(ParseResult parsed, OutputOptions output, @Nullable Path plot, Console console) throws IOException {
        Path result = output.file().orElseThrow();
        // What the merge would refuse is refused now, not hours later.
        output.openResumable().close();
        var merge = new ArrayList<>(
                List.of("--output=" + result.toAbsolutePath(), "--format=" + Labels.of(output.format())));
        if (plot != null) {
            FigureFile.claim(plot, output.force()).close();
            merge.add("--plot=" + plot.toAbsolutePath());
        }
        if (output.force()) {
            merge.add("--force");
        }
        String script = SlurmScript.of(firstShard().count(), result, shardArguments(parsed), merge, sbatchArguments());
        if (dryRun) {
            console.out().write(script.getBytes(UTF_8));
        } else {
            console.note(SlurmScript.run(script));
        }
    }

    private static List<String> shardArguments(ParseResult parsed) {
        return parsed.matchedOptions().stream()
                .filter(option -> !NOT_FOR_SHARDS.contains(option.longestName()))
                .map(SlurmOptions::argument)
                .toList();
    }

    private static String argument(OptionSpec option) {
        return option.longestName()
                + (option.arity().max() == 0
                        ? ""
                        : "=" + option.originalStringValues().get(0));
    }

    /** Splits at spaces outside quotes, as a shell would, and expands nothing. */
    private List<String> sbatchArguments() {
        return sbatch.stream()
                .flatMap(text -> SHELL_WORD.matcher(text).results())
                .map(word -> word.group().replaceAll("\"([^\"]*)\"|'([^']*)'", "$1$2"))
                .toList();
    }
}
