package org.indel.cli;

import static org.indel.channel.internal.BadInputException.checkInput;

import java.util.List;
import org.indel.analysis.bounds.LowerBound;
import org.indel.analysis.bounds.Theorem;
import org.indel.channel.InDelChannel;
import org.indel.channel.MarkovSource;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** {@code --gamma}. */
final class SourceOption {
    @Option(
            names = "--gamma",
            paramLabel = "G",
            description = "Probability that the source repeats a bit (default: that of the best proven bound).")
    private @Nullable String gamma;

    boolean isGiven() {
        return gamma != null;
    }

    /** Whether the user asked for the γ that {@code rate} measures to be best. */
    boolean isBest() {
        return "best".equals(gamma);
    }

    int count() {
        return gamma == null || isBest() ? 1 : given(gamma).size();
    }

    List<MarkovSource> all(InDelChannel channel, Console console) {
        if (gamma != null) {
            return given(gamma);
        }
        LowerBound best = LowerBound.best(channel);
        if (best.rate() == 0) {
            console.note("no theorem proves a positive rate on " + channel + ", so the default gamma, "
                    + best.source().gamma() + ", may be poor; `indel rate --gamma best` finds a good one");
        }
        return List.of(best.source());
    }

    private List<MarkovSource> given(String text) {
        checkInput(
                !isBest(), "--gamma best is for `indel rate`; without --gamma, that of the best proven bound is used");
        List<MarkovSource> sources =
                Sweep.fractions("--gamma", text).stream().map(MarkovSource::of).toList();
        sources.forEach(Theorem::checkSource);
        return sources;
    }
}
