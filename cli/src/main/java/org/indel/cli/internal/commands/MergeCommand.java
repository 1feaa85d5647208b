package org.indel.cli.internal.commands;

import static org.indel.channel.internal.BadInputException.checkInput;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.indel.analysis.figures.Figure;
import org.indel.analysis.results.Row;
import org.indel.analysis.results.ShardMerge;
import org.indel.analysis.results.TableWriter;
import org.indel.cli.internal.output.OutputOptions;
import org.indel.cli.internal.output.PlotOption;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        name = "merge",
        description = "Adds up the shards of a simulation, to exactly the counts of a single run.",
        footer = "  indel merge shard-*.csv -o run.csv")
final class MergeCommand extends Subcommand {
    @Parameters(
            arity = "1..*",
            paramLabel = "FILE",
            description = "What `simulate --shard J/N -o FILE` wrote, for every J.")
    private List<Path> files = new ArrayList<>();

    @Mixin
    private OutputOptions output;

    @Mixin
    private PlotOption plot;

    @Override
    void run() throws IOException {
        List<Row> rows = ShardMerge.of(files);
        Path result = output.file().filter(Files::exists).orElse(null);
        for (Path file : files) {
            checkInput(
                    result == null || !Files.isSameFile(file, result),
                    "%s is one of the shards: merge into another file",
                    file);
        }
        plot.drawAfter(output, () -> {
            write(rows);
            return () -> Figure.of(rows);
        });
    }

    private void write(List<Row> rows) throws IOException {
        if (output.isResumable()) {
            try (var file = output.openCampaign()) {
                file.addAll(rows);
            }
        } else {
            output.writeTable(TableWriter.columnsOf(rows), table -> table.write(rows));
        }
        output.summarise(SimulateCommand.describe(rows));
    }
}
