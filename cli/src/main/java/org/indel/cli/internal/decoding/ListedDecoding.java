package org.indel.cli.internal.decoding;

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

import com.google.common.collect.Lists;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.indel.analysis.results.Column;
import org.indel.channel.Alignment;
import org.indel.channel.InDelChannel;
import org.indel.cli.internal.input.InputOption;
import org.indel.cli.internal.options.CallOptions;
import org.indel.cli.internal.options.ChannelOptions;
import org.indel.cli.internal.options.ReadOptions;
import org.indel.cli.internal.output.Alignments;
import org.indel.cli.internal.output.OutputOptions;
import org.indel.cli.internal.output.Signatures;
import org.indel.cli.internal.terminal.Console;
import org.indel.codec.ByteCodec;
import org.indel.codec.CodebookFile;
import org.indel.codec.Decision;
import org.indel.codec.Decoder;
import org.indel.codec.Metric;
import org.indel.codec.ReadCall;
import org.indel.codec.ReadCaller;
import org.indel.codec.ReadDecoder;
import org.indel.io.internal.text.NamedWord;
import org.jspecify.annotations.Nullable;

/** What {@code decode} does with a codebook that lists its words. */
public final class ListedDecoding {
    private static final double MANY_FOREIGN = 0.1;
    private static final int ENOUGH_READS = 200;

    private final CodebookFile file;
    private final InDelChannel channel;
    private final Metric metric;
    private final CallOptions calls;
    private final InputOption input;
    private final int threads;
    private final Console console;
    // Null unless posteriors are wanted.
    private final @Nullable ReadCaller caller;
    private long received;
    private long undecoded;

    public ListedDecoding(
            CodebookFile file,
            InDelChannel channel,
            Metric metric,
            CallOptions calls,
            InputOption input,
            int threads,
            Console console) {
        this.file = file;
        this.channel = channel;
        this.metric = metric;
        this.calls = calls;
        this.input = input;
        this.threads = threads;
        this.console = console;
        this.caller = calls.areWanted(channel.alphabet()) ? calls.caller() : null;
    }

    public void writeTable(OutputOptions output) throws IOException {
        output.writeTable(
                Signatures.tableStartingWith(columns(false)),
                first -> columns(!first.text(READ).isEmpty()),
                table -> decodeAll(
                        true, batch -> table.write(Lists.transform(batch, result -> result.toRow(file.names())))));
        noteNoiseless();
    }

    private List<String> columns(boolean namedReads) {
        return Stream.of(READ, Y, MESSAGE, NAME, CODEWORD, LOG2_METRIC, TIED, POSTERIOR, REVERSED, S, T)
                .filter(column -> switch (column) {
                    case READ -> caller != null && namedReads;
                    case NAME -> caller != null && !file.names().isEmpty();
                    case POSTERIOR -> caller != null;
                    case REVERSED -> calls.bothStrands();
                    default -> true;
                })
                .map(Column::label)
                .toList();
    }

    public void explain(OutputOptions output, ChannelOptions channels) throws IOException {
        Alignments.write(
                output,
                channels,
                texts -> decodeAll(
                        false,
                        batch -> texts.accept(Lists.transform(batch, result -> result.explain(metric, channel)))));
        noteNoiseless();
    }

    /** Writes the file that the words carry. If it is not intact, {@code failure} is given the reason. */
    public void writeBytes(OutputOptions output, Consumer<String> failure) throws IOException {
        ByteCodec codec = ByteCodec.of(file.codebook());
        output.writeBytes(out -> {
            var receiver = codec.receiver(out);
            decodeAll(false, batch -> batch.forEach(result -> receiver.accept(result.decision())));
            if (receiver.finish()) {
                console.note("the file came back intact");
                return true;
            }
            failure.accept("the file did not come back intact: its length or its checksum is wrong");
            console.note(new Advice(channel, threads, console).forCodebook(file.codebook(), metric, received));
            return false;
        });
    }

    /** @param traced whether S and T are wanted */
    private void decodeAll(boolean traced, Consumer<List<Decoded>> results) throws IOException {
        input.process(
                ReadOptions.COLUMNS,
                entry -> ReadOptions.parse(entry, channel.alphabet()),
                threads,
                caller == null ? plain(traced) : withPosteriors(caller, traced),
                found -> {
                    List<Decoded> batch = found.stream().map(Supplier::get).toList();
                    received += batch.size();
                    undecoded += batch.stream()
                            .filter(result -> result.decision().isEmpty())
                            .count();
                    results.accept(batch);
                });
        if (caller != null) {
            summarise(caller.counts());
        }
    }

    private Function<NamedWord, Supplier<Decoded>> plain(boolean traced) {
        Decoder decoder = Decoder.of(metric, file.codebook(), channel);
        return read -> {
            Optional<Decision> decision = decoder.decode(read.word());
            Optional<Alignment> alignment = traced ? decision.flatMap(Decision::alignment) : Optional.empty();
            return () -> new Decoded(read, decision, alignment, false, OptionalDouble.empty());
        };
    }

    /** A worker searches. A posterior depends on the reads before it, so the supplier adds that later, in order. */
    private Function<NamedWord, Supplier<Decoded>> withPosteriors(ReadCaller caller, boolean traced) {
        ReadDecoder decoder = calls.decoder(file.codebook(), channel, metric);
        return read -> {
            ReadCall call = decoder.decode(read.word());
            Optional<Alignment> alignment = traced ? call.decision().flatMap(Decision::alignment) : Optional.empty();
            return () -> {
                ReadCaller.Verdict verdict = caller.decide(call);
                return new Decoded(
                        read,
                        verdict.decision(),
                        verdict.decision().flatMap(found -> alignment),
                        call.reversed(),
                        OptionalDouble.of(verdict.posterior()));
            };
        };
    }

    private void summarise(ReadCaller.Counts counts) {
        console.note(String.format(
                Locale.ROOT,
                "called %d of %d reads (%.1f%%), %d of them with a posterior of %s or more; expected wrong calls: %.1f",
                counts.called(),
                counts.reads(),
                100.0 * counts.called() / Math.max(1, counts.reads()),
                counts.sure(),
                ReadCaller.SURE,
                counts.expectedWrong()));
        if (counts.reads() >= ENOUGH_READS && counts.expectedForeign() > MANY_FOREIGN * counts.reads()) {
            console.note(String.format(
                    Locale.ROOT,
                    "about %.0f%% of the reads fit no codeword; if that is a surprise, try --open-end or --reverse-complement, and `indel fit` for the channel",
                    100 * counts.expectedForeign() / counts.reads()));
        }
    }

    private void noteNoiseless() {
        if (undecoded > 0 && Advice.isNoiseless(channel)) {
            console.note(Advice.NOISELESS);
        }
    }
}
