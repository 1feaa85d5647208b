package org.indel.cli;

import java.util.List;
import org.indel.analysis.internal.Parallel;
import picocli.CommandLine.Option;

/** {@code --seed} and {@code --threads}. */
final class RunOptions {
    @Option(names = "--seed", paramLabel = "S", description = "Decides everything random (default 1).")
    private String seed = "1";

    @Option(names = "--threads", paramLabel = "T", description = "Default: all cores. It never changes a result.")
    private int threads = Parallel.allCores();

    List<Long> seeds() {
        return Sweep.wholes("--seed", seed);
    }

    long seed() {
        return Sweep.only("--seed", seeds());
    }

    int threads() {
        Parallel.checkThreads(threads);
        return threads;
    }
}
