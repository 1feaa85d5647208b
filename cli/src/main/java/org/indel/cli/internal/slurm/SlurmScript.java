package org.indel.cli.internal.slurm;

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

    private static final int TOO_MANY_SHARDS = 3;

    private SlurmScript() {}

    static String of(int shards, Path result, List<String> simulate, List<String> merge, SbatchArguments sbatch) {
        String folder = result.toAbsolutePath() + "." + shards + "-shards";
        checkInput(!folder.contains("\\"), "Slurm cannot write its logs to a path with a backslash");
        String launcher = quote(System.getProperty("indel.launcher", "indel"));
        boolean hasThreads = simulate.stream().anyMatch(argument -> argument.startsWith("--threads="));
        // The merge runs after any ending, so that it names a shard that died instead of waiting for ever.
        return String.format(
                Locale.ROOT,
                """
            #!/bin/sh
            set -eu
            cd %1$s
            limit=$(scontrol show config 2>/dev/null | sed -n 's/^MaxArraySize *= *\\([0-9]*\\).*/\\1/p')
            if [ "${limit:-%8$s}" -lt %8$s ]; then
              echo "this cluster's MaxArraySize allows $limit shards, not %8$s: give --slurm fewer, and each more cores with --sbatch='-c 16'"
              exit 3
            fi
            unset SBATCH_ARRAY_INX SLURM_MEM_PER_NODE SLURM_MEM_PER_CPU
            mkdir -p %2$s
            array=$(sbatch --job-name=indel --output=%3$s/shard-%%a.log %4$s--parsable --array=0-%5$s <<'INDEL_JOB'
            #!/bin/sh
            exec %6$s simulate %7$s \\
              --shard="$SLURM_ARRAY_TASK_ID/%8$s" --output=%2$s/"shard-$SLURM_ARRAY_TASK_ID.csv"
            INDEL_JOB
            )
            if [ -z "$array" ]; then
              echo "sbatch gave no job number, so no merge was submitted; squeue --name=indel shows whether the shards were"
              exit 1
            fi
            if ! merge=$(sbatch --job-name=indel-merge --output=%3$s/merge.log %4$s--parsable --dependency="afterany:${array%%%%;*}" <<'INDEL_JOB'
            #!/bin/sh
            exec %6$s merge %9$s %2$s/shard-*.csv
            INDEL_JOB
            ); then
              printf '%%s\\n' "the merge was refused, but the job array $array is submitted and goes on; when it has ended, run:" %10$s
              exit 1
            fi
            echo "submitted the job array $array and the merge $merge; shards and logs are in" %2$s
            """,
                quote(Path.of("").toAbsolutePath().toString()),
                quote(folder),
                quote(folder.replace("%", "%%")),
                sbatch.shared().isEmpty() ? "" : quote(sbatch.shared()) + " ",
                (shards - 1) + sbatch.throttle(),
                launcher,
                quote(simulate) + (hasThreads ? "" : " --threads=\"${SLURM_CPUS_ON_NODE:-1}\""),
                shards,
                quote(merge),
                quote(launcher + " merge " + quote(merge) + " " + quote(folder) + "/shard-*.csv"));
    }

    /** Runs the script, and returns what it printed. */
    static String run(String script) throws IOException {
        Process shell = new ProcessBuilder("sh", "-s").redirectErrorStream(true).start();
        try (OutputStream in = shell.getOutputStream()) {
            in.write(script.getBytes(UTF_8));
        }
        String printed = new String(shell.getInputStream().readAllBytes(), UTF_8).strip();
        int status = shell.onExit().join().exitValue();
        checkInput(status != TOO_MANY_SHARDS, "%s", printed);
        if (status != 0) {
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
