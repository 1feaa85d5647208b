package org.indel.cli;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.indel.analysis.figures.Figure;
import org.indel.analysis.results.Column;
import org.indel.analysis.results.ResultFile;
import org.indel.analysis.results.Row;
import org.indel.channel.internal.BadInputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "plot",
        description = "Draws the figure that fits some result files. Those of bounds and rate can share one.",
        footer = "  indel plot bounds.csv rates.csv -o rates.svg")
final class PlotCommand extends Subcommand {
    @Parameters(arity = "1..*", paramLabel = "FILE", description = "Results, as CSV or JSON.")
    private List<Path> files = new ArrayList<>();

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            required = true,
            description = "The figure: .svg or .png.")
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

    @Option(names = "--force", description = "Replace a file that this command did not write.")
    private boolean force;

    @Override
    void run() throws IOException {
        try (var figure = FigureFile.claim(requireNonNull(image), force)) {
            var rows = new ArrayList<Row>();
            for (Path file : files) {
                rows.addAll(ResultFile.read(file));
            }
            figure.draw(Figure.of(rows, column(x), column(y)));
        }
    }

    private static @Nullable Column column(@Nullable String label) {
        return label == null
                ? null
                : Column.withLabel(label)
                        .orElseThrow(
                                () -> new BadInputException("no column is called " + BadInputException.quote(label)));
    }
}
