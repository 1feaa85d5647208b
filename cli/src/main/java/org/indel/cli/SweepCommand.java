package org.indel.cli;

import static org.indel.channel.internal.BadInputException.checkInput;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.indel.analysis.figures.Figure;
import org.indel.analysis.internal.Parallel;
import org.indel.analysis.results.Column;
import org.indel.analysis.results.Format;
import org.indel.analysis.results.Row;
import org.indel.cli.internal.Signatures;
import org.indel.io.internal.output.OutputFile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** A command that gives a row of results for each combination of its options, and can draw them. */
abstract class SweepCommand extends Subcommand {
    static final String LISTS = "Numbers take lists (0.05,0.1) and inclusive ranges (0.05:0.7:0.05).";

    @Mixin
    ChannelOptions channels;

    @Mixin
    SourceOption sources;

    @Mixin
    RunOptions options;

    @Mixin
    OutputOptions output;

    @Option(names = "--plot", paramLabel = "FILE", description = "Also draw the results, as .svg or .png.")
    @Nullable
    Path plot;

    /** Checks the arguments, writes the results, and returns them. */
    abstract List<Row> results() throws IOException;

    /** The figure comes last, so that a failure to draw costs no results. */
    @Override
    void run() throws IOException {
        checkInput(plot == null || !plot.equals(output.file().orElse(null)), "-o and --plot name the same file");
        try (FigureFile figure = plot == null ? null : FigureFile.claim(plot, output.force())) {
            List<Row> rows = results();
            if (figure != null) {
                figure.draw(Figure.of(rows));
            }
        }
    }

    /**
     * Computes the rows and writes them as they come.
     *
     * @param leadingColumns what tells this command's table from the others, where it would replace a file
     */
    final List<Row> write(List<String> leadingColumns, List<Supplier<Row>> jobs, int threads) throws IOException {
        Format format = output.format();
        var rows = new ArrayList<Row>();
        try {
            output.writeText(console(), Signatures.tableStartingWith(leadingColumns), out -> {
                try (var stream = new RowStream(console(), jobs.size(), substitutionColumns(), format, out)) {
                    Parallel.forEach(
                            jobs.size(), threads, index -> jobs.get((int) index).get(), row -> {
                                rows.add(row);
                                stream.accept(row);
                            });
                }
            });
        } catch (IOException | RuntimeException | OutOfMemoryError e) {
            if (output.file().isPresent() && !rows.isEmpty()) {
                console().note("the file is unchanged; the rows that were finished go to standard output");
                OutputFile.asBytes(out -> format.write(rows, out))
                        .writeTo(console().out());
            }
            throw e;
        }
        return rows;
    }

    /** A row with the columns that only the later rows of a sweep such as {@code --sub 0,0.01} have. */
    private Row substitutionColumns() {
        var row = Row.builder();
        if (channels.all(channels.alphabet()).stream().anyMatch(channel -> channel.sub() > 0)) {
            Stream.of(Column.ALPHABET, Column.ALPHA, Column.SUB).forEach(column -> row.put(column, null));
        }
        return row.build();
    }
}
