package org.indel.cli.internal.commands;

import static java.util.Objects.requireNonNull;
import static org.indel.analysis.results.Column.ALPHA;
import static org.indel.analysis.results.Column.ALPHABET;
import static org.indel.analysis.results.Column.ALPHA_SE;
import static org.indel.analysis.results.Column.D;
import static org.indel.analysis.results.Column.D_SE;
import static org.indel.analysis.results.Column.FOREIGN_SHARE;
import static org.indel.analysis.results.Column.I;
import static org.indel.analysis.results.Column.I_SE;
import static org.indel.analysis.results.Column.READS;
import static org.indel.analysis.results.Column.SUB;
import static org.indel.analysis.results.Column.SUB_SE;
import static org.indel.channel.internal.BadInputException.checkInput;

import com.google.common.collect.Lists;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import org.indel.analysis.fit.ChannelFit;
import org.indel.analysis.results.Row;
import org.indel.channel.Alphabet;
import org.indel.channel.Word;
import org.indel.channel.internal.BadInputException;
import org.indel.cli.internal.input.InputOption;
import org.indel.cli.internal.input.WordPair;
import org.indel.cli.internal.options.ChannelOptions;
import org.indel.cli.internal.options.ColumnOption;
import org.indel.cli.internal.options.FlankOptions;
import org.indel.cli.internal.options.ReadOptions;
import org.indel.cli.internal.options.RunOptions;
import org.indel.cli.internal.options.Sweep;
import org.indel.cli.internal.output.OutputOptions;
import org.indel.cli.internal.terminal.Progress;
import org.indel.codec.Codebook;
import org.indel.codec.Flanks;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "fit",
        description = "Estimates d, i, alpha and sub from reads and their codebook, or from lines `x y`.",
        footer = {
            "  indel fit --codebook barcodes.fa --open-end reads.fq.gz",
            "  indel fit --codebook barcodes.fa --before CTACACGACGCTCTTCCGATCT reads.fq.gz",
            "  indel rate $(indel fit pairs.txt --flags)"
        })
final class FitCommand extends Subcommand {
    private static final int MOST_READS = 1_000_000;

    @Option(
            names = "--codebook",
            paramLabel = "F",
            description = "The words that the reads come from. Without it, each line is a pair `x y`.")
    private @Nullable Path codebook;

    @Option(
            names = "-n",
            paramLabel = "N",
            description = "The length of its words, which picks from a file that has several.")
    private @Nullable Integer n;

    @Option(names = "--alphabet", paramLabel = "NAME", description = "binary or dna (default: that of the words).")
    private @Nullable String alphabet;

    @Mixin
    private ColumnOption column;

    @Mixin
    private ReadOptions reads;

    @Mixin
    private FlankOptions flanks;

    @Option(
            names = "--reads",
            paramLabel = "N",
            description = "Use at most the first N reads or pairs (default 20000).")
    private String most = "20000";

    @Option(names = "--flags", description = "Print only the flags that give other commands this channel.")
    private boolean flagsOnly;

    @Mixin
    private RunOptions options;

    @Mixin
    private InputOption input;

    @Mixin
    private OutputOptions output;

    private int count;

    @Override
    void run() throws IOException {
        if (flagsOnly) {
            if (output.file().isPresent()) {
                output.checkPlainText("--flags prints one line of text, not CSV or JSON");
            }
            output.writeWhole(
                    start -> start.startsWith("--alphabet "),
                    out -> out.write(ChannelOptions.roundedFlags(fit().channel()) + "\n"));
            return;
        }
        List<String> columns =
                OutputOptions.labels(ALPHABET, D, D_SE, I, I_SE, ALPHA, ALPHA_SE, SUB, SUB_SE, READS, FOREIGN_SHARE);
        output.writeTable(columns, table -> {
            ChannelFit fit = fit();
            var row = Row.builder()
                    .put(ALPHABET, fit.channel().alphabet().label())
                    .put(READS, count)
                    .put(
                            FOREIGN_SHARE,
                            codebook == null ? null : fit.foreignShare().value())
                    .put(D, fit.d())
                    .put(I, fit.i())
                    .put(ALPHA, fit.alpha())
                    .put(SUB, fit.sub());
            table.write(List.of(row.build()));
            note("for `rate`, `simulate` or `decode`: " + ChannelOptions.roundedFlags(fit.channel()));
        });
    }

    private ChannelFit fit() throws IOException {
        long limit = Sweep.whole("--reads", most);
        checkInput(limit >= 1 && limit <= MOST_READS, "--reads must be from 1 to 1e6, not %s", limit);
        ChannelFit fit = codebook == null
                ? fitPairs(limit)
                : fitReads(column.read(codebook, n).codebook(), limit);
        fit.whyOnlyChance().ifPresent(reason -> {
            throw new BadInputException(
                    "the codewords explain these reads no better than chance, as " + reason + "; "
                            + (flanks.areGiven()
                                    ? "check the codebook, and that --before and --after reach right up to the word"
                                    : "if other letters come before the word, give them with --before; if only after it, give --open-end"));
        });
        if (count == limit) {
            note("used the first " + limit + "; --reads sets how many");
        }
        fit.misfits().forEach(this::note);
        if (fit.foreignShare().value() > 0.5) {
            note(
                    "most reads fit no codeword, so do not trust the estimate; --open-end or --reverse-complement may help");
        }
        return fit;
    }

    private ChannelFit fitReads(Codebook words, long limit) throws IOException {
        ChannelOptions.checkNamed(alphabet, words.alphabet());
        List<Word> received = input.readFirst(
                ReadOptions.COLUMNS,
                entry -> ReadOptions.parse(entry, words.alphabet()).word(),
                limit);
        count = received.size();
        try (var progress = new Progress(console())) {
            if (flanks.areGiven()) {
                Flanks known = reads.openEnd ? flanks.flanks().withAnchor() : flanks.flanks();
                return ChannelFit.ofFlankedReads(words, received, known, true, options.threads(), counting(progress));
            }
            return ChannelFit.ofReads(
                    words, received, reads.openEnd, reads.reverseComplement, options.threads(), counting(progress));
        }
    }

    private ChannelFit fitPairs(long limit) throws IOException {
        checkInput(
                !reads.openEnd && !reads.reverseComplement && !flanks.areGiven() && n == null,
                "--open-end, --reverse-complement, --before, --after and -n are for --codebook");
        var first = new AtomicReference<Alphabet>();
        List<WordPair> pairs = input.readFirst(
                Set.of("y"),
                entry -> {
                    WordPair pair = WordPair.parse(entry);
                    first.compareAndSet(null, pair.x().alphabet());
                    ChannelOptions.checkNamed(alphabet, pair.x().alphabet());
                    ChannelFit.checkPair(requireNonNull(first.get()), pair.x(), pair.y());
                    return pair;
                },
                limit);
        count = pairs.size();
        try (var progress = new Progress(console())) {
            return ChannelFit.ofPairs(
                    Lists.transform(pairs, WordPair::x),
                    Lists.transform(pairs, WordPair::y),
                    options.threads(),
                    counting(progress));
        }
    }

    /** The number of passes is not known in advance. */
    private Runnable counting(Progress progress) {
        var passes = new AtomicInteger();
        Runnable next =
                () -> progress.show(Double.NaN, "pass " + passes.incrementAndGet() + " over " + count + " words");
        next.run();
        return next;
    }
}
