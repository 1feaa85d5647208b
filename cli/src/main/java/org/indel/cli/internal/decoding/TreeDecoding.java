package org.indel.cli.internal.decoding;

import static java.util.Objects.requireNonNull;
import static org.indel.analysis.results.Column.LARGEST_LIST;
import static org.indel.analysis.results.Column.MESSAGE;
import static org.indel.analysis.results.Column.READ;
import static org.indel.analysis.results.Column.Y;

import com.google.common.collect.Lists;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.indel.analysis.results.Row;
import org.indel.channel.InDelChannel;
import org.indel.cli.internal.input.InputOption;
import org.indel.cli.internal.options.ReadOptions;
import org.indel.cli.internal.output.OutputOptions;
import org.indel.cli.internal.terminal.Console;
import org.indel.codec.Flanks;
import org.indel.codec.FrameCodec;
import org.indel.codec.StrandDecoder;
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
    private final Optional<Flanks> primers;
    private final LostStrands lost;
    private final InputOption input;
    private final int threads;
    private final Console console;
    private long received;
    private long givenUp;

    /** Primers, even {@link Flanks#NONE}, make it try both strands. */
    public TreeDecoding(
            TreeCode code,
            InDelChannel channel,
            Optional<Flanks> primers,
            InputOption input,
            int threads,
            Console console) {
        this.primers = primers;
        this.lost = new LostStrands(code, channel);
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
                    + missingFlags()
                            .or(() -> Optional.of(Advice.NOISELESS).filter(advice -> Advice.isNoiseless(channel)))
                            .map(advice -> "; " + advice)
                            .orElse(""));
        }
    }

    /** The flags that the lost reads would have needed, if many were lost and they show it. */
    private Optional<String> missingFlags() {
        if (!lostMany()) {
            return Optional.empty();
        }
        return primers.equals(Optional.of(Flanks.NONE))
                ? lost.onPrimers()
                : primers.isEmpty() ? lost.onPrimers().or(lost::onStrands) : Optional.empty();
    }

    private boolean lostMany() {
        return givenUp > 2 * Advice.LOSS_RATE * received;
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
        Optional<String> flags = missingFlags();
        if (flags.isPresent()) {
            console.note(flags.get());
            return;
        }
        if (report.unrestored() > 0) {
            console.note(Advice.onParity(report));
        }
        if (lostMany()) {
            console.note(new Advice(channel, threads, console).onRate(code));
            if (primers.filter(Flanks::hasKnownLetters).isPresent()) {
                console.note(
                        "check the primers too: --after is read on the same strand as --before, so it is the reverse complement of a reverse primer");
            }
        }
    }

    private void decodeAll(Consumer<List<Result>> results) throws IOException {
        TreeCode.FrameDecoder decoder =
                primers.isEmpty() ? code.listDecoder(channel) : StrandDecoder.of(code, channel, primers.get());
        input.process(
                ReadOptions.COLUMNS,
                entry -> ReadOptions.parse(entry, code.alphabet()),
                threads,
                read -> new Result(read, decoder.decode(read.word())),
                batch -> {
                    received += batch.size();
                    for (Result result : batch) {
                        if (result.decoding().message().isEmpty()) {
                            givenUp++;
                            lost.add(result.read().word());
                        }
                    }
                    results.accept(batch);
                });
    }
}
