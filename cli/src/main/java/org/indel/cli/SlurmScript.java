package org.indel.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.indel.channel.internal.BadInputException.checkInput;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.indel.channel.internal.BadInputException;

/** The shell script that submits a run's shards as a job array, and then their merge. */
final class SlurmScript {

    private SlurmScript() {}

    static String of(int shards, Path result, List<String> simulate, List<String> merge, List<String> sbatch) {
        String folder = result.toAbsolutePath() + "." + shards + "-shards";
        checkInput(!folder.contains("\\"), "Slurm cannot write its logs to a path with a backslash");
        boolean hasThreads = simulate.stream().anyMatch(argument -> argument.startsWith("--threads="));
        // The merge runs after any ending, so that it names a shard that died instead of waiting for ever.
        return String.format(
                Locale.ROOT,
                """
            #!/bin/sh
            set -eu
            cd %1$s
            mkdir -p %2$s
            array=$(sbatch --job-name=indel --output=%3$s/shard-%%a.log %4$s--parsable --array=0-%5$s <<'INDEL_JOB'
            #!/bin/sh
            exec %6$s simulate %7$s \\
              --shard="$SLURM_ARRAY_TASK_ID/%8$s" --output=%2$s/"shard-$SLURM_ARRAY_TASK_ID.csv"
            INDEL_JOB
            )
            merge=$(sbatch --job-name=indel-merge --output=%3$s/merge.log %4$s--parsable --dependency="afterany:${array%%%%;*}" <<'INDEL_JOB'
            #!/bin/sh
            exec %6$s merge %9$s %2$s/shard-*.csv
            INDEL_JOB
            )
            echo "submitted the job array $array and the merge $merge; shards and logs are in" %2$s
            """,
                quote(Path.of("").toAbsolutePath().toString()),
                quote(folder),
                quote(folder.replace("%", "%%")),
                sbatch.isEmpty() ? "" : quote(sbatch) + " ",
                shards - 1,
                quote(System.getProperty("indel.launcher", "indel")),
                quote(simulate) + (hasThreads ? "" : " --threads=\"${SLURM_CPUS_ON_NODE:-1}\""),
                shards,
                quote(merge));
    }

    /** Runs the script, and returns what it printed. */
    static String run(String script) throws IOException {
        Process shell = new ProcessBuilder("sh", "-s").redirectErrorStream(true).start();
        try (OutputStream in = shell.getOutputStream()) {
            in.write(script.getBytes(UTF_8));
        }
        String printed = new String(shell.getInputStream().readAllBytes(), UTF_8).strip();
        if (shell.onExit().join().exitValue() != 0) {
            throw new IOException("cannot submit to Slurm: " + printed);
        }
        return printed;
    }

    private static String quote(List<String> words) {
        return words.stream().map(SlurmScript::quote).collect(Collectors.joining(" "));
    }

    private static String quote(String word) {
        // A line of its own could end the job's text early.
        checkInput(
                word.lines().count() <= 1 && !word.endsWith("\n"),
                "a Slurm job cannot take %s, which has a line break",
                BadInputException.quote(word));
        return Shell.quote(word);
    }
}
