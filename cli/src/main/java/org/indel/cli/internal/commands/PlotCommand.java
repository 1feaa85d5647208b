package org.indel.cli.internal.commands;

import static java.util.Objects.requireNonNull;
import static org.indel.channel.internal.BadInputException.checkInput;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.indel.analysis.figures.Figure;
import org.indel.analysis.results.Column;
import org.indel.analysis.results.ResultFile;
import org.indel.analysis.results.Row;
import org.indel.channel.MarkovSource;
import org.indel.channel.internal.BadInputException;
import org.indel.cli.internal.output.FigureOptions;
import org.indel.io.SourceFile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "plot",
        description = {
            "Draws the figure that fits some result files, or the run lengths of some sources.",
            "Results of bounds, rate and capacity can share a figure."
        },
        footer = "  indel plot bounds.csv rates.csv -o rates.svg")
final class PlotCommand extends Subcommand {
    @Parameters(arity = "1..*", paramLabel = "FILE", description = "Results, as CSV or JSON, or source files.")
    private List<Path> files = new ArrayList<>();

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            required = true,
            description = "The figure: .svg, .png or .pdf.")
    private @Nullable Path image;

    @Option(
            names = "--x",
            paramLabel = "COLUMN",
            description = "d, i, alpha, sub, gamma, n or rate (default: what the results sweep).")
    private @Nullable String x;

    @Option(
            names = "--y",
            paramLabel = "COLUMN",
            description = "For rates: info_rate (the default), decoder_rate, penalty or equivocation.")
    private @Nullable String y;

    @Mixin
    private FigureOptions options;

    @Option(names = "--force", description = "Replace a file that this command did not write.")
    private boolean force;

    @Override
    void run() throws IOException {
        options.draw(requireNonNull(image), force, this::read);
    }

    private Supplier<Figure> read() throws IOException {
        var rows = new ArrayList<Row>();
        var sources = new ArrayList<MarkovSource>();
        for (Path file : files) {
            if (SourceFile.isSource(file)) {
                sources.add(SourceFile.read(file));
            } else {
                rows.addAll(ResultFile.read(file));
            }
        }
        if (sources.isEmpty()) {
            return () -> Figure.of(rows, column(x), column(y));
        }
        checkInput(rows.isEmpty(), "sources and results need a figure each");
        refuse("is for results, and not for sources", "--x", "--y");
        return () -> Figure.ofSources(sources);
    }

    private static @Nullable Column column(@Nullable String label) {
        return label == null
                ? null
                : Column.withLabel(label)
                        .orElseThrow(
                                () -> new BadInputException("no column is called " + BadInputException.quote(label)));
    }
}
