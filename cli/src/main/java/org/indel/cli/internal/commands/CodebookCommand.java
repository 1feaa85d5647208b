package org.indel.cli.internal.commands;

import static org.indel.channel.internal.BadInputException.checkInput;

import java.io.IOException;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.indel.analysis.experiments.TreeRate;
import org.indel.analysis.rates.Estimate;
import org.indel.analysis.rates.RateMeter;
import org.indel.analysis.results.Column;
import org.indel.analysis.results.Format;
import org.indel.analysis.results.Row;
import org.indel.analysis.results.TableWriter;
import org.indel.channel.Alphabet;
import org.indel.channel.InDelChannel;
import org.indel.channel.MarkovSource;
import org.indel.channel.internal.BadInputException;
import org.indel.cli.internal.decoding.Advice;
import org.indel.cli.internal.options.ChannelOptions;
import org.indel.cli.internal.options.RunOptions;
import org.indel.cli.internal.options.SizeOptions;
import org.indel.cli.internal.options.SourceOption;
import org.indel.cli.internal.options.Sweep;
import org.indel.cli.internal.output.OutputOptions;
import org.indel.cli.internal.slurm.Shell;
import org.indel.cli.internal.terminal.Progress;
import org.indel.codec.Codebook;
import org.indel.codec.CodebookFile;
import org.indel.codec.Metric;
import org.indel.codec.TreeCode;
import org.indel.codec.TreeCodeFile;
import org.indel.io.internal.table.WordFormat;
import org.indel.io.internal.text.CodebookStamp;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "codebook",
        description = "Draws a Markov codebook, names a long tree code, or lists a Varshamov-Tenengolts code.",
        footer = {
            "  indel codebook -n 48 -k 12 --gamma 0.56 -o code.txt",
            "  indel codebook --alphabet dna -n 20 -k 10",
            "  indel codebook --tree -n 1024 -d 0.1 -o tree.txt",
            "  indel codebook --vt -n 10"
        })
final class CodebookCommand extends Subcommand {
    private static final int ROWS_AT_A_TIME = 4096;

    @Option(names = "-n", paramLabel = "N", required = true, description = "Letters in a codeword.")
    private int n;

    @Option(names = "--vt", description = "The Varshamov-Tenengolts code of length N, which corrects one edit.")
    private boolean vt;

    @Option(
            names = "--tree",
            description =
                    "A tree code, for N from 64 to 65,536. Without -k, one that loses about 1 frame in 100 on the channel.")
    private boolean tree;

    @Mixin
    private SizeOptions size;

    @Mixin
    private SourceOption sources;

    @Mixin
    private ChannelOptions channels;

    @Mixin
    private RunOptions options;

    @Mixin
    private OutputOptions output;

    @Override
    void run() throws IOException {
        if (vt) {
            refuse("and --vt do not go together", "--tree");
            checkInput(
                    !size.isGiven() && !sources.isGiven(),
                    "a VT code is fixed by -n: leave out -k, --rate, --gamma and --source");
            checkInput(channels.alphabet() == Alphabet.BINARY, "the Varshamov-Tenengolts code is binary");
            write(() -> Codebook.varshamovTenengolts(n), null, "indel codebook --vt -n " + n);
            return;
        }
        Alphabet alphabet = channels.alphabet();
        InDelChannel channel = channels.one(alphabet);
        MarkovSource source = Sweep.only("--gamma", sources.all(channel));
        if (tree) {
            writeTree(source, channel);
        } else {
            int k = Sweep.only("-k or --rate", size.all(alphabet, n));
            write(() -> Codebook.draw(source, n, k, options.seed()), source, command(source, k));
        }
    }

    /** The command that makes the code again. */
    private String command(MarkovSource source, int k) {
        return "indel codebook" + (tree ? " --tree" : "")
                + (source.alphabet() == Alphabet.BINARY
                        ? ""
                        : " --alphabet " + source.alphabet().label())
                + " -n " + n + " -k " + k
                + (source.hasGamma()
                        ? " --gamma " + source.gamma()
                        : " --source " + Shell.quote(source.name().orElseThrow()))
                + " --seed " + options.seed();
    }

    private void writeTree(MarkovSource source, InDelChannel channel) throws IOException {
        output.checkPlainText("a tree code is a few lines of text, and has no form as CSV or JSON");
        output.writeWhole(start -> isUnchangedTree(), out -> {
            int k = size.isGiven()
                    ? Sweep.only("-k or --rate", size.all(source.alphabet(), n))
                    : chooseK(source, channel);
            TreeCodeFile.write(TreeCode.of(source, n, k, options.seed()), command(source, k), out);
        });
    }

    private int chooseK(MarkovSource source, InDelChannel channel) {
        checkInput(!Advice.isNoiseless(channel), "give -k, or a channel to choose it for, with -d, -i and --sub");
        int k;
        Estimate rate;
        try (var progress = new Progress(console())) {
            k = TreeRate.largestK(
                            source,
                            n,
                            channel,
                            Advice.LOSS_RATE,
                            options.seed(),
                            options.threads(),
                            share -> progress.show(share, "choosing k"))
                    .orElseThrow(() -> new BadInputException(
                            "on " + channel + " a tree code needs more than " + n + " letters to carry a bit"));
            rate = RateMeter.of(channel)
                    .withDecoder(Metric.ML)
                    .withPrecision(0.001)
                    .withSeed(options.seed())
                    .withThreads(options.threads())
                    .withProgress(share -> progress.show(share, "measuring the channel's rate"))
                    .limit(source)
                    .informationRate();
        }
        note(String.format(
                Locale.ROOT,
                "chose k = %d, a rate of %.3f, to lose about 1 frame in 100; that is %.0f%% of the channel's measured rate for this source, %.3f +- %.3f",
                k,
                (double) k / n,
                100.0 * k / n / rate.value(),
                rate.value(),
                rate.standardError()));
        return k;
    }

    /** Reading a tree code checks its fingerprint. */
    private boolean isUnchangedTree() throws IOException {
        TreeCodeFile.read(output.file().orElseThrow());
        return true;
    }

    /** A part of a codebook would pass for a smaller one, so it is written whole or not at all. */
    private void write(Supplier<Codebook> code, @Nullable MarkovSource source, String command) throws IOException {
        Format format = output.format();
        output.writeWhole(this::isUnchangedCodebook, out -> {
            Codebook codebook = code.get();
            if (format != Format.TABLE) {
                writeTable(codebook, format.open(OutputOptions.labels(Column.MESSAGE, Column.CODEWORD), out));
            } else if (output.wordFormat() == WordFormat.LINES) {
                CodebookFile.write(codebook, source, command, out);
            } else {
                // FASTA has no comments, so the first header says how the codebook was made.
                WordFormat form = output.wordFormat();
                String origin = " " + command + " fingerprint=" + codebook.fingerprint();
                for (int message = 0; message < codebook.size(); message++) {
                    out.write(form.text(message + (message == 0 ? origin : ""), codebook.word(message)));
                }
            }
        });
    }

    private static void writeTable(Codebook codebook, TableWriter table) {
        for (int first = 0; first < codebook.size(); first += ROWS_AT_A_TIME) {
            table.write(IntStream.range(first, Math.min(first + ROWS_AT_A_TIME, codebook.size()))
                    .mapToObj(message -> Row.builder()
                            .put(Column.MESSAGE, message)
                            .put(Column.CODEWORD, codebook.word(message))
                            .build())
                    .toList());
        }
        table.finish();
    }

    /** An unedited codebook says how to make it again, so nothing is lost with it. */
    private boolean isUnchangedCodebook(String start) throws IOException {
        if (!start.startsWith(CodebookStamp.SIGNATURE) && !start.startsWith("0 indel codebook ", 1)) {
            return false;
        }
        CodebookFile file = CodebookFile.read(output.file().orElseThrow());
        return start.contains(file.codebook().fingerprint())
                && IntStream.range(0, file.names().size())
                        .allMatch(message -> file.names().get(message).equals(Integer.toString(message)));
    }
}
