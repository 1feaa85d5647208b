package org.indel.cli.internal.commands;

import static java.util.Objects.requireNonNull;
import static org.indel.channel.internal.BadInputException.checkInput;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Locale;
import org.indel.analysis.capacity.SourceOptimiser;
import org.indel.analysis.figures.Figure;
import org.indel.analysis.internal.Shares;
import org.indel.analysis.rates.MeasuredRate;
import org.indel.analysis.rates.RateMeter;
import org.indel.analysis.results.Format;
import org.indel.channel.InDelChannel;
import org.indel.channel.MarkovSource;
import org.indel.channel.internal.Labels;
import org.indel.cli.internal.options.ChannelOptions;
import org.indel.cli.internal.options.EffortOption;
import org.indel.cli.internal.options.RunOptions;
import org.indel.cli.internal.output.OutputOptions;
import org.indel.cli.internal.output.PlotOption;
import org.indel.cli.internal.terminal.Progress;
import org.indel.io.SourceFile;
import org.indel.io.internal.table.Cells;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        name = "optimise",
        aliases = "optimize",
        description = {
            "Finds a finite-state source with a high rate on a channel, and writes it as a source file.",
            "The file's comments give its rate, measured from fresh samples."
        },
        footer = {"  indel optimise -d 0.3 -o source.csv --plot runs.svg", "  indel capacity -d 0.3 --source source.csv"
        })
final class OptimiseCommand extends Subcommand {
    private static final String SIGNATURE = "# indel optimise ";
    private static final double SHARE_OF_THE_SEARCH = 0.75;

    @Mixin
    private ChannelOptions channels;

    @Mixin
    private EffortOption effort;

    @Mixin
    private RunOptions options;

    @Mixin
    private OutputOptions output;

    @Mixin
    private PlotOption plot;

    private @Nullable MeasuredRate found;

    @Override
    void run() throws IOException {
        InDelChannel channel = channels.one(channels.alphabet());
        RateMeter meter = effort.meter(channel, options.seed(), options.threads());
        checkInput(output.format() != Format.JSON, "a source file is CSV, and has no form as JSON");
        output.checkNoSequences();
        plot.drawAfter(output, () -> {
            output.writeWhole(this::isUnchanged, out -> write(meter, out));
            MeasuredRate rate = requireNonNull(found);
            note(describe(rate));
            output.summarise("the source");
            return () -> Figure.ofSources(List.of(rate.source()));
        });
    }

    private void write(RateMeter meter, Writer out) throws IOException {
        try (var progress = new Progress(console())) {
            progress.show(0, "optimising");
            MarkovSource source = SourceOptimiser.of(meter.channel())
                    .withEffort(effort.get())
                    .withSeed(meter.seed())
                    .withThreads(options.threads())
                    .withProgress(Shares.between(0, SHARE_OF_THE_SEARCH, share -> progress.show(share, "optimising")))
                    .optimise();
            found = meter.withProgress(
                            Shares.between(SHARE_OF_THE_SEARCH, 1, share -> progress.show(share, "measuring")))
                    .limit(source);
        }
        out.write(SIGNATURE + ChannelOptions.flags(meter.channel(), Cells::exact) + " --effort "
                + Labels.of(effort.get()) + " --seed " + meter.seed() + "\n");
        out.write("# " + describe(found) + "\n# fingerprint=" + found.source().fingerprint() + "\n");
        var states = new StringBuilder();
        SourceFile.write(found.source(), states);
        out.write(output.format() == Format.TSV ? states.toString().replace(',', '\t') : states.toString());
    }

    private static String describe(MeasuredRate rate) {
        return String.format(
                Locale.ROOT,
                "a source of %d states with the measured rate %.5f +- %.5f (one standard error)",
                rate.source().states(),
                rate.informationRate().value(),
                rate.informationRate().standardError());
    }

    /** An unedited source file says how to make it again, so nothing is lost with it. */
    private boolean isUnchanged(String start) throws IOException {
        return start.startsWith(SIGNATURE)
                && start.contains(SourceFile.read(output.file().orElseThrow()).fingerprint());
    }
}
