package org.indel.cli;

import static org.indel.analysis.results.Column.CODEWORD;
import static org.indel.analysis.results.Column.LOG2_METRIC;
import static org.indel.analysis.results.Column.MESSAGE;
import static org.indel.analysis.results.Column.S;
import static org.indel.analysis.results.Column.T;
import static org.indel.analysis.results.Column.TIED;
import static org.indel.analysis.results.Column.Y;
import static org.indel.channel.internal.BadInputException.checkInput;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.indel.analysis.internal.Parallel;
import org.indel.analysis.results.Row;
import org.indel.channel.InDelChannel;
import org.indel.channel.Word;
import org.indel.codec.ByteCodec;
import org.indel.codec.Codebook;
import org.indel.codec.Decision;
import org.indel.codec.Decoder;
import org.indel.codec.Metric;
import org.indel.io.internal.text.Values;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "decode",
        description = "Finds the message behind each received word.",
        footer = {
            "  echo 1234 | indel encode --codebook code.txt | indel transmit -d 0.1 \\",
            "      | indel decode --codebook code.txt -d 0.1"
        })
final class DecodeCommand extends Subcommand {
    @Mixin
    private CodebookOptions code;

    @Mixin
    private ChannelOptions channels;

    @Mixin
    private DecoderOption decoders;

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

    private final AtomicLong impossible = new AtomicLong();

    @Override
    void run() throws IOException {
        checkInput(!(bytes && explain), "--bytes and --explain do not go together");
        Codebook codebook = code.read(console());
        InDelChannel channel = channels.one(codebook.alphabet());
        Metric metric = Sweep.only("--decoder", decoders.all(codebook.alphabet(), channels));
        Decoder decoder = Decoder.of(metric, codebook, channel);
        if (bytes) {
            decodeBytes(decoder, channel, ByteCodec.of(codebook));
        } else if (explain) {
            Alignments.write(
                    output,
                    console(),
                    channels,
                    texts -> decode(decoder, channel, (y, decision) -> explain(y, decision, metric, channel), texts));
        } else {
            output.writeTable(
                    console(),
                    OutputOptions.labels(Y, MESSAGE, CODEWORD, LOG2_METRIC, TIED, S, T),
                    table -> decode(decoder, channel, DecodeCommand::row, table::write));
        }
        if (impossible.get() > 0 && channel.d() + channel.i() + channel.sub() == 0) {
            console()
                    .note(
                            "the channel is noiseless by default, so only codewords can be decoded; give it with -d, -i and --sub");
        }
    }

    private <R> void decode(
            Decoder decoder,
            InDelChannel channel,
            BiFunction<Word, Optional<Decision>, R> present,
            Consumer<List<R>> consumer)
            throws IOException {
        input.read(
                console(),
                Set.of("y", "codeword"),
                entry -> {
                    Word y = Values.word(entry.value("y", "codeword"));
                    channel.checkOutput(y);
                    return y;
                },
                words -> consumer.accept(Parallel.map(words.size(), options.threads(), index -> {
                    Optional<Decision> decision = decoder.decode(words.get(index));
                    impossible.addAndGet(decision.isEmpty() ? 1 : 0);
                    return present.apply(words.get(index), decision);
                })));
    }

    private void decodeBytes(Decoder decoder, InDelChannel channel, ByteCodec codec) throws IOException {
        output.writeBytes(console(), start -> false, out -> {
            var receiver = codec.receiver(out);
            decode(decoder, channel, (y, decision) -> decision, decisions -> decisions.forEach(receiver::accept));
            if (receiver.finish()) {
                console().note("the file came back intact");
            } else {
                fail("the file did not come back intact: its length or its checksum is wrong");
            }
        });
    }

    private static Row row(Word y, Optional<Decision> decision) {
        var row = Row.builder()
                .put(Y, y)
                .put(MESSAGE, decision.map(Decision::message).orElse(null))
                .put(CODEWORD, decision.map(Decision::word).orElse(null))
                .put(LOG2_METRIC, decision.map(Decision::log2Metric).orElse(Double.NEGATIVE_INFINITY))
                .put(TIED, decision.map(Decision::tied).orElse(false));
        return Alignments.put(row, decision.flatMap(Decision::alignment)).build();
    }

    private static String explain(Word y, Optional<Decision> decision, Metric metric, InDelChannel channel) {
        return decision.map(found -> Alignments.explain(
                        "message " + found.message() + (found.tied() ? " (tied), " : ", ")
                                + Alignments.log2(found.log2Metric()),
                        found.word(),
                        y,
                        metric,
                        channel))
                .orElse("no codeword can give " + y + "\n");
    }
}
