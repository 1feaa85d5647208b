package org.indel.cli.internal.decoding;

import static org.indel.analysis.results.Column.BARCODE;
import static org.indel.analysis.results.Column.END;
import static org.indel.analysis.results.Column.MESSAGE;
import static org.indel.analysis.results.Column.NAME;
import static org.indel.analysis.results.Column.POSTERIOR;
import static org.indel.analysis.results.Column.READ;
import static org.indel.analysis.results.Column.REVERSED;
import static org.indel.analysis.results.Column.START;

import com.google.common.collect.Lists;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import org.indel.analysis.fit.ChannelFit;
import org.indel.analysis.internal.Parallel;
import org.indel.analysis.results.Row;
import org.indel.channel.Alphabet;
import org.indel.channel.InDelChannel;
import org.indel.channel.Word;
import org.indel.channel.internal.BadInputException;
import org.indel.cli.internal.input.InputOption;
import org.indel.cli.internal.options.ChannelOptions;
import org.indel.cli.internal.options.ReadOptions;
import org.indel.cli.internal.output.OutputOptions;
import org.indel.cli.internal.terminal.Console;
import org.indel.cli.internal.terminal.Progress;
import org.indel.codec.BarcodeCaller;
import org.indel.codec.BarcodeEvidence;
import org.indel.codec.BarcodeEvidence.Kind;
import org.indel.codec.BarcodeFinder;
import org.indel.codec.Codebook;
import org.indel.codec.Flanks;
import org.indel.codec.ReadDecoder;
import org.indel.io.internal.output.Unchecked;
import org.indel.io.internal.table.WordFormat;
import org.indel.io.internal.text.Entry;
import org.indel.io.internal.text.NamedWord;

/** One run of {@code demux}: it learns from the first reads, calls them all, and says what it found. */
public final class Demultiplexing {
    /** So many reads give each rate of the channel to about a tenth. */
    public static final int FIRST_READS = 1000;

    // The first reads wait in memory, so long ones are fewer.
    private static final long MOST_FIRST_LETTERS = 1 << 23;
    private static final double FEW_CALLED = 0.1;

    /**
     * How to call.
     *
     * @param channel empty if it is to be fitted
     */
    public record Settings(
            Codebook barcodes,
            Flanks flanks,
            Optional<InDelChannel> channel,
            boolean quick,
            double minPosterior,
            int threads) {}

    private record Read(String name, Word word, String record) {}

    private record Searched(Read read, BarcodeEvidence evidence) {}

    private final Settings settings;
    private final BarcodeFiles files;
    private final Console console;
    private BarcodeCaller caller;
    private long parsed;
    private long readsSeen;
    private long lettersSeen;

    public Demultiplexing(Settings settings, BarcodeFiles files, Console console) {
        this.settings = settings;
        this.files = files;
        this.console = console;
        this.caller = new BarcodeCaller(settings.minPosterior(), List.of());
    }

    public void run(InputOption input, OutputOptions output) throws IOException {
        List<String> columns = OutputOptions.labels(READ, MESSAGE, NAME, BARCODE, POSTERIOR, REVERSED, START, END);
        output.writeTable(columns, table -> {
            input.processAfterFirstLook(
                    ReadOptions.COLUMNS,
                    this::parse,
                    settings.threads(),
                    read -> ++readsSeen == FIRST_READS
                            || (lettersSeen += read.word().length()) > MOST_FIRST_LETTERS,
                    this::learn,
                    batch -> table.write(batch.stream().map(this::call).toList()));
            files.commit();
        });
        summarise();
    }

    private Read parse(Entry entry) {
        NamedWord read = ReadOptions.parse(entry, Alphabet.DNA);
        parsed++;
        String name = read.name().isEmpty() ? Long.toString(parsed) : read.name();
        if (!files.splits()) {
            return new Read(name, read.word(), "");
        }
        return new Read(
                name,
                read.word(),
                entry.record() == null
                        ? WordFormat.FASTA.text(name, read.word())
                        : entry.record().text());
    }

    private Function<Read, Searched> learn(List<Read> first) {
        try (var progress = new Progress(console)) {
            progress.show(Double.NaN, "learning from the first " + first.size() + " reads");
            InDelChannel channel = settings.channel().orElseGet(() -> fit(Lists.transform(first, Read::word)));
            ReadDecoder exact = ReadDecoder.of(settings.barcodes(), channel)
                    .withReverseComplement()
                    .withMinPosterior(settings.minPosterior());
            BarcodeFinder finder = (settings.quick() ? exact.withQuickSearch() : exact).between(settings.flanks());
            caller = new BarcodeCaller(
                    settings.minPosterior(),
                    Parallel.map(
                            first.size(),
                            settings.threads(),
                            index -> finder.find(first.get(index).word())));
            return read -> new Searched(read, finder.find(read.word()));
        }
    }

    private InDelChannel fit(List<Word> reads) {
        Optional<ChannelFit> fit;
        try {
            fit = Optional.of(ChannelFit.ofFlankedReads(
                            settings.barcodes(), reads, settings.flanks(), true, settings.threads(), () -> {}))
                    .filter(found -> found.whyOnlyChance().isEmpty());
        } catch (BadInputException nothingToFit) {
            fit = Optional.empty();
        }
        InDelChannel channel = fit.map(ChannelFit::cautiousChannel).orElse(ChannelFit.usualChannel(Alphabet.DNA));
        console.lastNote((fit.isPresent()
                        ? "fitted the channel to the first " + reads.size() + " reads: "
                        : "the first " + reads.size()
                                + " reads show too few barcodes to fit a channel, so this one is assumed: ")
                + ChannelOptions.roundedFlags(channel));
        return channel;
    }

    private Row call(Searched searched) {
        BarcodeCaller.Verdict verdict = caller.decide(searched.evidence());
        BarcodeCaller.Call call = verdict.call().orElse(null);
        Unchecked.run(() -> files.add(
                call == null ? OptionalInt.empty() : OptionalInt.of(call.message()),
                searched.read().record()));
        var row = Row.builder().put(READ, searched.read().name()).put(POSTERIOR, verdict.posterior());
        if (call != null) {
            row.put(MESSAGE, call.message())
                    .put(NAME, files.name(call.message()))
                    .put(BARCODE, files.barcode(call.message()))
                    .put(REVERSED, call.reversed())
                    .put(START, call.start())
                    .put(END, call.end());
        }
        return row.build();
    }

    private void summarise() {
        console.note(String.format(
                Locale.ROOT,
                "called %d of %d reads (%s), with %d of the %d barcodes; expected wrong calls: %.1f",
                caller.called(),
                caller.reads(),
                percent((double) caller.called()),
                files.seen(),
                settings.barcodes().size(),
                caller.expectedWrong()));
        if (caller.reads() == 0) {
            return;
        }
        double unlisted = caller.expected(Kind.UNLISTED);
        double none = caller.expected(Kind.NONE);
        console.note(String.format(
                Locale.ROOT,
                "the reads hold: a listed barcode %s (forward %s, reversed %s, several copies %s), different barcodes %s, %s",
                percent(caller.reads() - unlisted - none - caller.expected(Kind.MIXED)),
                percent(caller.expected(Kind.FORWARD)),
                percent(caller.expected(Kind.REVERSED)),
                percent(caller.expected(Kind.REPEATED)),
                percent(caller.expected(Kind.MIXED)),
                settings.flanks().hasKnownLetters()
                        ? "an unlisted one " + percent(unlisted) + ", no flanks " + percent(none)
                        : "no listed one " + percent(unlisted + none)));
        if (caller.called() < FEW_CALLED * caller.reads()) {
            console.note("almost nothing was called: " + advice());
        }
    }

    private String advice() {
        double most = caller.reads() / 2.0;
        double unlisted = caller.expected(Kind.UNLISTED);
        if (settings.channel().filter(Advice::isNoiseless).isPresent()) {
            return "the channel that was given is noiseless; leave out -d, -i and --sub to have it fitted";
        }
        if (caller.expected(Kind.MIXED) > most) {
            return "most reads hold different barcodes; for dual indexes, run demux for each index with its own flanks";
        }
        if (unlisted + caller.expected(Kind.NONE) < most) {
            return "the barcodes are too short or too alike to tell apart; check that none is listed twice, and give more of the flanks, or --anchored";
        }
        if (!settings.flanks().hasKnownLetters()) {
            return "check that this is the run's table, and that the barcodes were not trimmed off or read as a separate index; short barcodes need --before and --after, or --anchored";
        }
        return unlisted > FEW_CALLED * caller.reads()
                ? "the flanks are there, but not these barcodes; check that this is the run's table, that its barcodes are on the strand of the flanks, and that the flanks reach right up to them (N is any letter)"
                : "the flanks were not found; check their letters, that --before and --after are on one strand and not swapped, and that they were not trimmed off"
                        + (settings.flanks().anchored() ? "; try without --anchored" : "");
    }

    private String percent(double reads) {
        return String.format(Locale.ROOT, "%.1f%%", 100 * Math.max(0, reads) / Math.max(1, caller.reads()));
    }
}
