package org.indel.cli.internal.commands;

import com.google.common.collect.ObjectArrays;
import com.google.common.primitives.Ints;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.DoubleAccumulator;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.indel.analysis.figures.Figure;
import org.indel.analysis.internal.Parallel;
import org.indel.analysis.results.CampaignFile;
import org.indel.analysis.results.Column;
import org.indel.analysis.results.Row;
import org.indel.analysis.results.TableWriter;
import org.indel.channel.InDelChannel;
import org.indel.channel.MarkovSource;
import org.indel.cli.internal.options.ChannelOptions;
import org.indel.cli.internal.options.RunOptions;
import org.indel.cli.internal.options.SourceOption;
import org.indel.cli.internal.options.Sweep;
import org.indel.cli.internal.output.OutputOptions;
import org.indel.cli.internal.output.PlotOption;
import org.indel.cli.internal.output.Signatures;
import org.indel.cli.internal.terminal.Progress;
import org.indel.io.internal.output.OutputFile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;

/** A command that gives a row of results for each combination of its options, and can draw them. */
abstract class SweepCommand extends Subcommand {
    static final String LISTS = "Numbers take lists (0.05,0.1) and inclusive ranges (0.05:0.7:0.05).";
    private static final Column[] CHANNEL = {Column.D, Column.I, Column.ALPHA};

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
    private @Nullable CampaignFile resumed;
    private int reused;

    /** Checks the arguments, writes the results, and returns them. */
    abstract List<Row> results() throws IOException;

    @Override
    void run() throws IOException {
        plot.drawAfter(output, () -> {
            List<Row> rows = results();
            return () -> Figure.of(rows);
        });
    }

    /**
     * Computes the rows one at a time. A file that can be resumed gives those that it has, and any other output is as for {@link #write}.
     *
     * @param mark a column that only this command fills
     */
    final List<Row> resume(Column mark, List<Supplier<Row>> jobs, Column... leading) throws IOException {
        if (!output.isResumable()) {
            return write(jobs, 1, leading);
        }
        var rows = new ArrayList<Row>();
        try (CampaignFile file = output.openSweep(mark)) {
            resumed = output.force() ? null : file;
            compute(jobs, 1, rows, row -> file.update(() -> row), progress -> {});
            // Scripts that use one file for several runs rely on finding only the last run's rows in it.
            if (file.size() > rows.size() && !output.force()) {
                note("replacing the earlier output in " + output.file().orElseThrow());
            }
            file.keepOnly(rows);
            file.save();
            output.summarise(count(rows) + (reused == 0 ? "" : " (" + reused + " resumed)"));
        } catch (IOException | UncheckedIOException e) {
            if (rows.size() > reused) {
                note("the rows that were finished go to standard output");
                OutputFile.writeText(console().out(), out -> output.format().write(rows, out));
            }
            throw e;
        }
        return rows;
    }

    /** A job for {@link #resume}. It gives the row that the file already has for these settings, or else a new one. */
    final Supplier<Row> job(
            InDelChannel channel, Supplier<MarkovSource> source, Row.Builder settings, Supplier<Row> compute) {
        return () -> {
            Optional<Row> stored =
                    resumed == null ? Optional.empty() : resumed.resume(channel, source.get(), settings.build());
            reused += stored.isPresent() ? 1 : 0;
            return stored.orElseGet(compute);
        };
    }

    /** Refuses a sweep that is too large, where the options other than the channel, the source and the seed have so many values. */
    final void checkSize(List<InDelChannel> all, int... counts) {
        Sweep.checkSize(Ints.concat(
                counts, new int[] {all.size(), sources.count(), options.seeds().size()}));
    }

    /**
     * Computes the rows and writes them as they come.
     *
     * @param leading the columns after the channel's, which tell this command's table from the others where it would replace a file
     */
    final List<Row> write(List<Supplier<Row>> jobs, int threads, Column... leading) throws IOException {
        List<Row> examples =
                Stream.concat(channelRows().stream(), otherSettings()).toList();
        var rows = new ArrayList<Row>();
        output.writeTable(
                Signatures.tableStartingWith(OutputOptions.labels(ObjectArrays.concat(CHANNEL, leading, Column.class))),
                first -> TableWriter.columnsOf(List.of(first, examples.get(0))),
                table -> {
                    table.makeRoomFor(table.isOnTerminal() ? examples : List.of());
                    compute(jobs, threads, rows, table::add, progress -> {
                        if (table.isOverdue()) {
                            progress.withoutBar(table::flush);
                        }
                    });
                });
        output.summarise(count(rows));
        return rows;
    }

    /** Runs the jobs under a progress bar, and calls {@code tick} whenever that moves. */
    private void compute(
            List<Supplier<Row>> jobs, int threads, List<Row> rows, Consumer<Row> finished, Consumer<Progress> tick) {
        try (var progress = new Progress(console())) {
            // A job's estimate of its share may fall back, and the bar does not.
            var furthest = new DoubleAccumulator(Math::max, 0);
            DoubleConsumer show = share -> {
                furthest.accumulate(rows.size() + (share > 0 ? Math.min(1, share) : 0));
                tick.accept(progress);
                progress.show(furthest.get() / jobs.size(), rows.size() + " of " + jobs.size() + " rows");
            };
            withinRow = threads == 1 ? show : withinRow;
            show.accept(0);
            Parallel.forEach(
                    jobs.size(), threads, index -> jobs.get((int) index).get(), row -> {
                        rows.add(row);
                        finished.accept(row);
                        show.accept(0);
                    });
        }
    }

    private static String count(List<Row> rows) {
        return rows.size() + (rows.size() == 1 ? " row" : " rows");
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
        List<InDelChannel> all = channels.all();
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
