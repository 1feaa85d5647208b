package org.indel.cli.internal.commands;

import static org.indel.analysis.results.Column.CODEWORD;
import static org.indel.analysis.results.Column.LOG2_METRIC;
import static org.indel.analysis.results.Column.MESSAGE;
import static org.indel.analysis.results.Column.NAME;
import static org.indel.analysis.results.Column.POSTERIOR;
import static org.indel.analysis.results.Column.READ;
import static org.indel.analysis.results.Column.REVERSED;
import static org.indel.analysis.results.Column.S;
import static org.indel.analysis.results.Column.T;
import static org.indel.analysis.results.Column.TIED;
import static org.indel.analysis.results.Column.Y;
import static org.indel.channel.internal.BadInputException.checkInput;

import com.google.common.collect.Lists;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.indel.analysis.results.Column;
import org.indel.analysis.results.Format;
import org.indel.channel.Alignment;
import org.indel.channel.InDelChannel;
import org.indel.channel.internal.BadInputException;
import org.indel.cli.internal.Signatures;
import org.indel.cli.internal.decoding.Advice;
import org.indel.cli.internal.decoding.Caller;
import org.indel.cli.internal.decoding.Decoded;
import org.indel.cli.internal.decoding.TreeDecoding;
import org.indel.cli.internal.input.InputOption;
import org.indel.cli.internal.input.Pipeline;
import org.indel.cli.internal.options.CallOptions;
import org.indel.cli.internal.options.ChannelOptions;
import org.indel.cli.internal.options.CodebookOptions;
import org.indel.cli.internal.options.DecoderOption;
import org.indel.cli.internal.options.ListOption;
import org.indel.cli.internal.options.ReadOptions;
import org.indel.cli.internal.options.RunOptions;
import org.indel.cli.internal.options.Sweep;
import org.indel.cli.internal.output.Alignments;
import org.indel.cli.internal.output.LateTable;
import org.indel.cli.internal.output.OutputOptions;
import org.indel.codec.ByteCodec;
import org.indel.codec.Codebook;
import org.indel.codec.CodebookFile;
import org.indel.codec.Decision;
import org.indel.codec.Decoder;
import org.indel.codec.Metric;
import org.indel.codec.ReadCall;
import org.indel.codec.ReadDecoder;
import org.indel.codec.TreeCode;
import org.indel.io.internal.text.NamedWord;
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
    private RunOptions options;

    @Mixin
    private InputOption input;

    @Mixin
    private OutputOptions output;

    private long decoded;
    private long impossible;

    /** Decodes the whole input, and hands over the results in batches. */
    private interface Decoding {
        void run(Consumer<List<Decoded>> results) throws IOException;
    }

    @Override
    void run() throws IOException {
        checkInput(!(bytes && explain), "--bytes and --explain do not go together");
        Optional<TreeCode> tree = code.readTree();
        if (tree.isPresent()) {
            decodeTree(list.applyTo(tree.get()));
        } else {
            decodeListed(code.read(console()));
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
                "--open-end",
                "--reverse-complement");
        var decoding = new TreeDecoding(tree, channels.one(tree.alphabet()), input, options.threads(), console());
        if (bytes) {
            decoding.writeBytes(output, this::fail);
        } else {
            decoding.writeTable(output);
        }
    }

    private void decodeListed(CodebookFile file) throws IOException {
        refuse(ListOption.ONLY_FOR_TREES, "--list");
        Codebook codebook = file.codebook();
        InDelChannel channel = channels.one(codebook.alphabet());
        Metric metric = Sweep.only(
                "--decoder", calls.needMl() ? decoders.all(Metric.ML) : decoders.all(codebook.alphabet(), channels));
        boolean posteriors = calls.areWanted(codebook.alphabet());
        Decoding decoding = posteriors ? withPosteriors(codebook, channel, metric) : plain(codebook, channel, metric);
        if (bytes) {
            writeBytes(
                    decoding,
                    ByteCodec.of(codebook),
                    () -> new Advice(channel, options.threads(), console()).forCodebook(codebook, metric, decoded));
        } else if (explain) {
            Alignments.write(
                    output,
                    console(),
                    channels,
                    texts -> decoding.run(results ->
                            texts.accept(Lists.transform(results, result -> result.explain(metric, channel)))));
        } else {
            writeTable(decoding, posteriors, file.names());
        }
        if (impossible > 0 && !bytes && Advice.isNoiseless(channel)) {
            console().note(Advice.NOISELESS);
        }
    }

    private Decoding plain(Codebook codebook, InDelChannel channel, Metric metric) {
        Decoder decoder = Decoder.of(metric, codebook, channel);
        return results -> stream(
                codebook,
                read -> {
                    Optional<Decision> decision = decoder.decode(read.word());
                    return new Decoded(read, decision, alignment(decision), false, OptionalDouble.empty());
                },
                result -> result,
                results);
    }

    private Decoding withPosteriors(Codebook codebook, InDelChannel channel, Metric metric) {
        ReadDecoder decoder = calls.decoder(codebook, channel, metric);
        var caller = new Caller(calls);
        return results -> {
            stream(
                    codebook,
                    read -> {
                        ReadCall call = decoder.decode(read.word());
                        return new Caller.Called(read, call, alignment(call.decision()));
                    },
                    caller::decide,
                    results);
            caller.summarise(console());
        };
    }

    private Optional<Alignment> alignment(Optional<Decision> decision) {
        return bytes || explain ? Optional.empty() : decision.flatMap(Decision::alignment);
    }

    /** Runs the first step on the workers, and the second in the order of the input. */
    private <R> void stream(
            Codebook codebook,
            Function<NamedWord, R> work,
            Function<R, Decoded> finish,
            Consumer<List<Decoded>> results)
            throws IOException {
        try (var pipeline = new Pipeline<>(console(), options.threads(), work, done -> {
            List<Decoded> batch = done.stream().map(finish).toList();
            decoded += batch.size();
            impossible +=
                    batch.stream().filter(result -> result.decision().isEmpty()).count();
            results.accept(batch);
        })) {
            input.readBatches(
                    console(), ReadOptions.COLUMNS, entry -> ReadOptions.parse(entry, codebook.alphabet()), pipeline);
        }
    }

    /** A run with posteriors may be long, so a fault in its input still leaves the rows before it in the output file. */
    private void writeTable(Decoding decoding, boolean posteriors, List<String> names) throws IOException {
        Format format = output.format();
        var fault = new AtomicReference<BadInputException>();
        output.writeText(console(), Signatures.tableStartingWith(columns(false, false, false)), out -> {
            var table = new LateTable(format, out);
            try {
                decoding.run(batch -> {
                    if (!batch.isEmpty()) {
                        table.write(
                                () -> columns(
                                        posteriors, !batch.get(0).read().name().isEmpty(), !names.isEmpty()),
                                Lists.transform(batch, result -> result.toRow(names)));
                    }
                });
            } catch (BadInputException e) {
                if (!posteriors || !table.isOpen()) {
                    throw e;
                }
                fault.set(e);
            }
            table.finish(() -> columns(posteriors, false, !names.isEmpty()));
        });
        if (fault.get() != null) {
            throw new BadInputException(fault.get().getMessage() + "; the rows before it are written");
        }
    }

    private List<String> columns(boolean posteriors, boolean namedReads, boolean namedCodewords) {
        return Stream.of(READ, Y, MESSAGE, NAME, CODEWORD, LOG2_METRIC, TIED, POSTERIOR, REVERSED, S, T)
                .filter(column -> switch (column) {
                    case READ -> posteriors && namedReads;
                    case NAME -> posteriors && namedCodewords;
                    case POSTERIOR -> posteriors;
                    case REVERSED -> calls.bothStrands();
                    default -> true;
                })
                .map(Column::label)
                .toList();
    }

    private void writeBytes(Decoding decoding, ByteCodec codec, Supplier<String> advice) throws IOException {
        output.writeBytes(console(), start -> false, out -> {
            var receiver = codec.receiver(out);
            decoding.run(results -> results.forEach(result -> receiver.accept(result.decision())));
            if (receiver.finish()) {
                console().note("the file came back intact");
            } else {
                fail("the file did not come back intact: its length or its checksum is wrong");
                console().note(advice.get());
            }
        });
    }
}
