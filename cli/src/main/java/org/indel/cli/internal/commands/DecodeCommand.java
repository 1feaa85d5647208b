package org.indel.cli.internal.commands;

import static org.indel.channel.internal.BadInputException.checkInput;

import java.io.IOException;
import java.util.Optional;
import org.indel.channel.Alphabet;
import org.indel.channel.InDelChannel;
import org.indel.cli.internal.decoding.ListedDecoding;
import org.indel.cli.internal.decoding.TreeDecoding;
import org.indel.cli.internal.input.InputOption;
import org.indel.cli.internal.options.CallOptions;
import org.indel.cli.internal.options.ChannelOptions;
import org.indel.cli.internal.options.CodebookOptions;
import org.indel.cli.internal.options.DecoderOption;
import org.indel.cli.internal.options.FlankOptions;
import org.indel.cli.internal.options.ListOption;
import org.indel.cli.internal.options.RunOptions;
import org.indel.cli.internal.options.Sweep;
import org.indel.cli.internal.output.Alignments;
import org.indel.cli.internal.output.OutputOptions;
import org.indel.codec.CodebookFile;
import org.indel.codec.Flanks;
import org.indel.codec.Metric;
import org.indel.codec.TreeCode;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "decode",
        description =
                "Finds the message behind each received word. It reads lines, tables, FASTA and FASTQ, gzipped or not.",
        footer = {
            "  echo 1234 | indel encode --codebook code.txt | indel transmit -d 0.1 \\",
            "      | indel decode --codebook code.txt -d 0.1",
            "  indel decode --codebook barcodes.fa -d 0.03 -i 0.03 --sub 0.03 --open-end reads.fq.gz -o calls.csv"
        })
final class DecodeCommand extends Subcommand {
    @Mixin
    private CodebookOptions code;

    @Mixin
    private ChannelOptions channels;

    @Mixin
    private DecoderOption decoders;

    @Mixin
    private CallOptions calls;

    @Mixin
    private ListOption list;

    @Option(names = "--explain", description = Alignments.EXPLAIN_HELP)
    private boolean explain;

    @Option(
            names = "--bytes",
            description = "Write the file that `encode --bytes` encoded. The exit status is 1 unless it is intact.")
    private boolean bytes;

    @Mixin
    private FlankOptions primers;

    @Mixin
    private RunOptions options;

    @Mixin
    private InputOption input;

    @Mixin
    private OutputOptions output;

    @Override
    void run() throws IOException {
        checkInput(!(bytes && explain), "--bytes and --explain do not go together");
        Optional<TreeCode> tree = code.readTree();
        if (tree.isPresent()) {
            decodeTree(list.applyTo(tree.get()));
        } else {
            decodeListed(code.read());
        }
    }

    private void decodeTree(TreeCode tree) throws IOException {
        refuse(
                "is not for a tree code, which has its own decoder",
                "--decoder",
                "--explain",
                "--posterior",
                "--min-posterior",
                "--foreign",
                "--search",
                "--open-end");
        Optional<Flanks> flanks =
                primers.areGiven() || calls.bothStrands() ? Optional.of(primers.flanks()) : Optional.empty();
        var decoding =
                new TreeDecoding(tree, channels.one(tree.alphabet()), flanks, input, options.threads(), console());
        if (bytes) {
            decoding.writeBytes(output, this::fail);
        } else {
            decoding.writeTable(output);
        }
    }

    private void decodeListed(CodebookFile file) throws IOException {
        refuse(ListOption.ONLY_FOR_TREES, "--list");
        refuse(
                "is for the strands of a tree code; `indel demux` finds a barcode between flanks",
                "--before",
                "--after");
        Alphabet alphabet = file.codebook().alphabet();
        InDelChannel channel = channels.one(alphabet);
        Metric metric =
                Sweep.only("--decoder", calls.needMl() ? decoders.all(Metric.ML) : decoders.all(alphabet, channels));
        var decoding = new ListedDecoding(file, channel, metric, calls, input, options.threads(), console());
        if (bytes) {
            decoding.writeBytes(output, this::fail);
        } else if (explain) {
            decoding.explain(output, channels);
        } else {
            decoding.writeTable(output);
        }
    }
}
