package org.indel.cli.internal.commands;

import static org.indel.channel.internal.BadInputException.checkInput;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.indel.channel.Alphabet;
import org.indel.channel.InDelChannel;
import org.indel.cli.internal.decoding.BarcodeFiles;
import org.indel.cli.internal.decoding.Demultiplexing;
import org.indel.cli.internal.input.InputOption;
import org.indel.cli.internal.options.ChannelOptions;
import org.indel.cli.internal.options.ColumnOption;
import org.indel.cli.internal.options.FlankOptions;
import org.indel.cli.internal.options.RunOptions;
import org.indel.cli.internal.options.SearchOption;
import org.indel.cli.internal.options.Sweep;
import org.indel.cli.internal.output.OutputOptions;
import org.indel.codec.BarcodeCaller;
import org.indel.codec.CodebookFile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "demux",
        description =
                "Finds each read's barcode, anywhere and on either strand. Without -d, -i or --sub it fits the channel itself.",
        footer = {
            "  indel demux --barcodes samples.csv reads.fq.gz -o calls.csv --counts counts.csv --split samples",
            "  indel demux --barcodes cells.tsv --before CTACACGACGCTCTTCCGATCT \\",
            "      --after NNNNNNNNNNNNTTTTTTTTT reads.fq.gz -o calls.csv"
        })
final class DemuxCommand extends Subcommand {
    @Option(
            names = "--barcodes",
            paramLabel = "F",
            required = true,
            description = "The barcodes, all of one length: a table with their names, FASTA, or a list.")
    private List<Path> tables = new ArrayList<>();

    @Mixin
    private ColumnOption column;

    @Mixin
    private FlankOptions flanks;

    @Option(names = "--anchored", description = "A read starts with --before, or else with its barcode.")
    private boolean anchored;

    @Option(
            names = "--min-posterior",
            paramLabel = "P",
            description = "Call a read only if the call is right with this probability (default 0.9).")
    private String minPosterior = Double.toString(BarcodeCaller.SAFE);

    @Option(names = "--counts", paramLabel = "F", description = "Write there how many reads each barcode has.")
    private @Nullable Path counts;

    @Option(
            names = "--split",
            paramLabel = "FOLDER",
            description = "Write the reads there, in a file for each barcode and one for the rest.")
    private @Nullable Path split;

    @Mixin
    private SearchOption search;

    @Mixin
    private ChannelOptions channels;

    @Mixin
    private RunOptions options;

    @Mixin
    private InputOption input;

    @Parameters(index = "1..*", hidden = true)
    private List<Path> moreReads = new ArrayList<>();

    @Mixin
    private OutputOptions output;

    @Override
    void run() throws IOException {
        checkInput(
                moreReads.isEmpty(),
                "demux reads one file, and does not keep pairs together. For paired files, give the one with the barcode, and pick its mates by the column `read`. For the parts of one run, pipe them in with `cat`");
        checkInput(
                tables.size() == 1,
                "demux takes one table of barcodes. For dual indexes, run it for each index with its own flanks, and join the calls by the column `read`");
        CodebookFile barcodes = column.read(tables.get(0), null);
        checkInput(
                barcodes.codebook().alphabet() == Alphabet.DNA,
                "the barcodes in %s are bits, and demux is for DNA; `decode` reads bits",
                tables.get(0));
        var settings = new Demultiplexing.Settings(
                barcodes.codebook(),
                anchored ? flanks.flanks().withAnchor() : flanks.flanks(),
                channel(),
                search.isQuick(),
                Sweep.only("--min-posterior", Sweep.fractions("--min-posterior", minPosterior)),
                options.threads());
        try (var files = new BarcodeFiles(barcodes, console())) {
            var run = new Demultiplexing(settings, files, console());
            if (split != null) {
                files.splitInto(split, output.force());
            }
            if (counts != null) {
                files.countInto(counts, output.force());
            }
            run.run(input, output);
        }
    }

    private Optional<InDelChannel> channel() {
        InDelChannel given = channels.one(Alphabet.DNA);
        if (Stream.of("-d", "-i", "--sub").anyMatch(arguments()::hasMatchedOption)) {
            return Optional.of(given);
        }
        refuse("is part of a channel, so it needs -d, -i or --sub", "--alpha");
        return Optional.empty();
    }
}
