package org.indel.cli.internal.options;

import static org.indel.channel.internal.BadInputException.checkInput;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.indel.analysis.bounds.LowerBound;
import org.indel.analysis.bounds.Theorem;
import org.indel.analysis.internal.Logit;
import org.indel.channel.Alphabet;
import org.indel.channel.InDelChannel;
import org.indel.channel.MarkovSource;
import org.indel.cli.internal.terminal.ConsoleClient;
import org.indel.io.SourceFile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** {@code --gamma} or {@code --source}. */
public final class SourceOption extends ConsoleClient {
    @Option(
            names = "--gamma",
            paramLabel = "G",
            description =
                    "Probability that the source repeats a letter (default: that of the best proven bound; 0.25 on dna).")
    private @Nullable String gamma;

    @Option(
            names = "--source",
            paramLabel = "F",
            description = "In place of --gamma: a file that gives the source's states, or its run lengths.")
    private @Nullable Path file;

    private @Nullable MarkovSource read;

    public boolean isGiven() {
        return gamma != null || file != null;
    }

    /** Whether the user asked for the γ that {@code rate} or {@code capacity} finds to be best. */
    public boolean isBest() {
        checkInput(gamma == null || file == null, "give the source with either --gamma or --source");
        return "best".equals(gamma);
    }

    public int count() {
        return gamma == null || isBest() ? 1 : given(gamma).size();
    }

    public List<MarkovSource> all(InDelChannel channel) throws IOException {
        Alphabet alphabet = channel.alphabet();
        if (gamma != null) {
            return given(gamma).stream().map(source -> source.over(alphabet)).toList();
        }
        if (file != null) {
            read = read == null ? SourceFile.read(file) : read;
            Logit.checkGamma(read);
            return List.of(read.over(alphabet));
        }
        MarkovSource source = byDefault(channel);
        if (alphabet == Alphabet.BINARY
                && LowerBound.best(channel.withSubstitutions(0), source).rate() == 0) {
            note("no theorem proves a positive rate on " + channel + ", so the default gamma, " + source.gamma()
                    + ", may be poor; `indel rate --gamma best` finds a good one");
        }
        return List.of(source);
    }

    /** Seeds and the identity of stored rows depend on this rule, so it never changes. */
    public static MarkovSource byDefault(InDelChannel channel) {
        Alphabet alphabet = channel.alphabet();
        return alphabet == Alphabet.BINARY
                ? LowerBound.best(channel.withSubstitutions(0)).source()
                : MarkovSource.of(1.0 / alphabet.size()).over(alphabet);
    }

    private List<MarkovSource> given(String text) {
        checkInput(
                !isBest(),
                "--gamma best is for `indel rate` and `indel capacity`; without --gamma, that of the best proven bound is used");
        List<MarkovSource> sources =
                Sweep.fractions("--gamma", text).stream().map(MarkovSource::of).toList();
        sources.forEach(Theorem::checkSource);
        return sources;
    }
}
