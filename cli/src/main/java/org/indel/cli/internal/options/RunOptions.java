package org.indel.cli.internal.options;

import java.util.List;
import org.indel.analysis.internal.Parallel;
import picocli.CommandLine.Option;

/** {@code --seed} and {@code --threads}. */
public final class RunOptions {
    @Option(names = "--seed", paramLabel = "S", description = "Decides everything random (default 1).")
    private String seed = "1";

    @Option(names = "--threads", paramLabel = "T", description = "Default: all cores. It never changes a result.")
    private int threads = Parallel.allCores();

    public List<Long> seeds() {
        return Sweep.wholes("--seed", seed);
    }

    public long seed() {
        return Sweep.only("--seed", seeds());
    }

    public int threads() {
        Parallel.checkThreads(threads);
        return threads;
    }
}
