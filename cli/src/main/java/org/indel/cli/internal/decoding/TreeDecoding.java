package org.indel.cli.internal.decoding;

import static java.util.Objects.requireNonNull;
import static org.indel.analysis.results.Column.LARGEST_LIST;
import static org.indel.analysis.results.Column.MESSAGE;
import static org.indel.analysis.results.Column.READ;
import static org.indel.analysis.results.Column.Y;

import com.google.common.collect.Lists;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.indel.analysis.results.Row;
import org.indel.channel.InDelChannel;
import org.indel.cli.internal.input.InputOption;
import org.indel.cli.internal.options.ReadOptions;
import org.indel.cli.internal.output.OutputOptions;
import org.indel.cli.internal.terminal.Console;
import org.indel.codec.FrameCodec;
import org.indel.codec.TreeCode;
import org.indel.io.internal.text.NamedWord;

/** What {@code decode} does with a tree code. */
public final class TreeDecoding {
    private record Result(NamedWord read, TreeCode.Decoding decoding) {
        Row toRow() {
            return Row.builder()
                    .put(READ, read.name())
                    .put(Y, read.word())
                    .put(LARGEST_LIST, decoding.largestList())
                    .put(MESSAGE, decoding.message())
                    .build();
        }
    }

    private final TreeCode code;
    private final InDelChannel channel;
    private final InputOption input;
    private final int threads;
    private final Console console;
    private long received;
    private long givenUp;

    public TreeDecoding(TreeCode code, InDelChannel channel, InputOption input, int threads, Console console) {
        this.code = code;
        this.channel = channel;
        this.input = input;
        this.threads = threads;
        this.console = console;
    }

    public void writeTable(OutputOptions output) throws IOException {
        output.writeTable(
                start -> start.lines().limit(2).anyMatch(line -> line.contains(LARGEST_LIST.label())),
                first -> columns(!first.text(READ).isEmpty()),
                table -> decodeAll(batch -> table.write(Lists.transform(batch, Result::toRow))));
        if (givenUp > 0) {
            console.note("gave up on " + givenUp + " of " + received + " frames"
                    + (Advice.isNoiseless(channel) ? "; " + Advice.NOISELESS : ""));
        }
    }

    /** The message comes last, so that an empty one shifts nothing in an aligned table. */
    private static List<String> columns(boolean namedReads) {
        return OutputOptions.labels(READ, Y, LARGEST_LIST, MESSAGE).subList(namedReads ? 0 : 1, 4);
    }

    /** Writes the file that the frames carry. If it is not intact, {@code failure} is given the reason. */
    public void writeBytes(OutputOptions output, Consumer<String> failure) throws IOException {
        var report = new AtomicReference<FrameCodec.Report>();
        input.skipFaults(code.length());
        output.writeBytes(out -> {
            try (var receiver = FrameCodec.receiver()) {
                decodeAll(batch ->
                        batch.forEach(result -> result.decoding().message().ifPresent(receiver::accept)));
                report.set(receiver.writeTo(out));
            }
            return requireNonNull(report.get()).intact();
        });
        tell(requireNonNull(report.get()), failure);
    }

    private void tell(FrameCodec.Report report, Consumer<String> failure) {
        String counts = "the decoder gave up on " + givenUp + " of " + received + " frames";
        if (report.foreign() > 0) {
            console.note("ignored " + report.foreign() + " frames that are no part of this file"
                    + (report.intact() && report.foreign() > 1
                            ? "; to get another file, decode its frames alone"
                            : ""));
        }
        if (report.intact()) {
            console.note("the file came back intact; " + counts + ", and " + report.missing() + " were missing in all");
            return;
        }
        failure.accept("the file did not come back intact: " + counts
                + (report.frames() == 0
                        ? ", and nothing is written"
                        : report.unrestored() == 0
                                ? ", and the checksum is wrong, as it is when the frames of two files are mixed"
                                : ", and " + report.missing() + " of at least " + report.frames()
                                        + " are missing in all; " + report.unrestored() + " are written as zeros"));
        if (report.unrestored() > 0) {
            console.note(Advice.onParity(report));
        }
        if (givenUp > 2 * Advice.LOSS_RATE * received) {
            console.note(new Advice(channel, threads, console).onRate(code));
        }
    }

    private void decodeAll(Consumer<List<Result>> results) throws IOException {
        TreeCode.FrameDecoder decoder = code.listDecoder(channel);
        input.process(
                ReadOptions.COLUMNS,
                entry -> ReadOptions.parse(entry, code.alphabet()),
                threads,
                read -> new Result(read, decoder.decode(read.word())),
                batch -> {
                    received += batch.size();
                    givenUp += batch.stream()
                            .filter(result -> result.decoding().message().isEmpty())
                            .count();
                    results.accept(batch);
                });
    }
}
