package org.indel.cli.internal.commands;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.indel.analysis.figures.Figure;
import org.indel.analysis.internal.Parallel;
import org.indel.analysis.results.Column;
import org.indel.analysis.results.Format;
import org.indel.analysis.results.Row;
import org.indel.channel.InDelChannel;
import org.indel.cli.internal.Signatures;
import org.indel.cli.internal.options.ChannelOptions;
import org.indel.cli.internal.options.RunOptions;
import org.indel.cli.internal.options.SourceOption;
import org.indel.cli.internal.output.FigureFile;
import org.indel.cli.internal.output.OutputOptions;
import org.indel.cli.internal.output.PlotOption;
import org.indel.cli.internal.output.RowStream;
import org.indel.io.internal.output.OutputFile;
import picocli.CommandLine.Mixin;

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

    @Mixin
    PlotOption plot;

    private DoubleConsumer withinRow = share -> {};

    /** Checks the arguments, writes the results, and returns them. */
    abstract List<Row> results() throws IOException;

    /** The figure comes last, so that a failure to draw costs no results. */
    @Override
    void run() throws IOException {
        try (FigureFile figure = plot.claim(output)) {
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
                try (var stream = new RowStream(
                        console(),
                        jobs.size(),
                        Stream.concat(channelRows().stream(), otherSettings()).toList(),
                        format,
                        out)) {
                    if (threads == 1) {
                        withinRow = stream::progressed;
                    }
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
        output.summarise(console(), rows.size() + (rows.size() == 1 ? " row" : " rows"));
        return rows;
    }

    /** For a job to report what share of it is done. It shows only where the jobs run one at a time. */
    final void progressed(double share) {
        withinRow.accept(share);
    }

    /** A row for each value that the sweep gives to settings other than the channel, so that a table can make room for them. */
    Stream<Row> otherSettings() {
        return Stream.empty();
    }

    /** The channels of the sweep, with the columns that only the later rows of one such as {@code --sub 0,0.01} have. */
    private List<Row> channelRows() {
        List<InDelChannel> all = channels.all(channels.alphabet());
        boolean substitutes = all.stream().anyMatch(channel -> channel.sub() > 0);
        return all.stream()
                .map(channel -> {
                    var row = Row.builder();
                    if (substitutes) {
                        row.put(Column.ALPHABET, channel.alphabet().label());
                    }
                    row.put(Column.D, channel.d()).put(Column.I, channel.i()).put(Column.ALPHA, channel.alpha());
                    return (substitutes ? row.put(Column.SUB, channel.sub()) : row).build();
                })
                .toList();
    }
}
