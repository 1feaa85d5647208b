package org.indel.cli.internal.options;

import org.indel.analysis.experiments.Ensemble;
import org.indel.channel.MarkovSource;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** {@code --max-draws}. */
public final class DrawsOption {
    @Option(
            names = "--max-draws",
            paramLabel = "N",
            description = "Rivals that an ensemble trial may draw before it is left undecided (default 1e6).")
    private @Nullable String maxDraws;

    boolean isGiven() {
        return maxDraws != null;
    }

    public Ensemble ensemble(MarkovSource source, int n) {
        return maxDraws == null
                ? Ensemble.of(source, n)
                : new Ensemble(source, n, Sweep.whole("--max-draws", maxDraws));
    }
}
