package org.indel.cli.internal.commands;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static org.indel.channel.internal.BadInputException.checkInput;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.indel.analysis.design.CodeDesigner;
import org.indel.analysis.design.DesignedCode;
import org.indel.analysis.design.DesignedCode.ErrorRate;
import org.indel.analysis.experiments.ConfusablePairs;
import org.indel.analysis.results.ResultRows;
import org.indel.analysis.results.Row;
import org.indel.analysis.results.TableWriter;
import org.indel.channel.InDelChannel;
import org.indel.channel.internal.Bits;
import org.indel.channel.internal.Labels;
import org.indel.cli.internal.options.ChannelOptions;
import org.indel.cli.internal.options.ColumnOption;
import org.indel.cli.internal.options.EffortOption;
import org.indel.cli.internal.options.RunOptions;
import org.indel.cli.internal.options.SourceOption;
import org.indel.cli.internal.options.Sweep;
import org.indel.cli.internal.output.CodeOutput;
import org.indel.cli.internal.output.OutputOptions;
import org.indel.cli.internal.slurm.Shell;
import org.indel.cli.internal.terminal.Progress;
import org.indel.codec.Codebook;
import org.indel.io.internal.table.Cells;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "design",
        description = {
            "Finds a codebook with a low error rate on a channel, and writes it to -o FILE.",
            "It prints that rate, in the --format given, beside the average random code's and the converse."
        },
        footer = {
            "  indel design -d 0.1 -n 12 --words 64 -o code.txt",
            "  indel design --alphabet dna -d 0.03 -i d --sub d -n 12 --words 96 --max-run 2 -o barcodes.fasta",
            "  indel design -d 0.1 --start mine.txt --effort quick -o better.txt"
        })
final class DesignCommand extends Subcommand {
    @Option(names = "-n", paramLabel = "N", description = "Letters in a codeword.")
    private @Nullable Integer n;

    @Option(names = "-k", paramLabel = "K", description = "The code has 2^K words.")
    private @Nullable Integer k;

    @Option(names = "--words", paramLabel = "M", description = "In place of -k: any number of words.")
    private @Nullable Integer words;

    @Option(
            names = "--start",
            paramLabel = "F",
            description = "Improve this codebook, which sets the length and the size.")
    private @Nullable Path start;

    @Option(names = "--max-run", paramLabel = "R", description = "No word has more than R equal letters in a row.")
    private @Nullable Integer maxRun;

    @Option(
            names = "--min-gc",
            paramLabel = "SHARE",
            description = "G and C make up at least this share of every word.")
    private String minGc = "0";

    @Option(names = "--max-gc", paramLabel = "SHARE", description = "And at most this share.")
    private String maxGc = "1";

    @Mixin
    private ColumnOption column;

    @Mixin
    private ChannelOptions channels;

    @Mixin
    private EffortOption effort;

    @Mixin
    private RunOptions options;

    @Mixin
    private OutputOptions output;

    private @Nullable DesignedCode found;

    @Override
    void run() throws IOException {
        checkInput(output.file().isPresent(), "give -o FILE for the codebook, as standard output gets its error rate");
        OutputOptions printed = output.withoutFile();
        printed.format();
        checkInput(start != null || !column.isGiven(), "--column is for the table of --start");
        Codebook given = start == null ? null : column.read(start, n).codebook();
        checkInput(n != null || given != null, "give the length with -n, or a code to improve with --start");
        int length = given == null ? requireNonNull(n) : given.length();
        int size = given != null && k == null && words == null ? given.size() : size();
        InDelChannel channel = channels.one(given == null ? channels.alphabet() : given.alphabet());
        checkInput(
                channel.d() + channel.i() + channel.sub() > 0, "give the channel to design for, with -d, -i and --sub");
        CodeDesigner fresh = CodeDesigner.of(channel, SourceOption.byDefault(channel), length, size)
                .withLimits(requireNonNullElse(maxRun, length), share("--min-gc", minGc), share("--max-gc", maxGc))
                .withEffort(effort.get())
                .withSeed(options.seed())
                .withThreads(options.threads());
        CodeDesigner designer = given == null ? fresh : fresh.withStart(given);

        new CodeOutput(output.withoutFormat())
                .writeBest(soFar -> design(designer, soFar), command(channel, length, size));
        DesignedCode code = requireNonNull(found);
        List<Row> row = List.of(ResultRows.ofDesign(channel, effort.get(), options.seed(), code));
        printed.writeTable(TableWriter.columnsOf(row), table -> table.write(row));
        code.startErrorRate()
                .ifPresent(before -> note(
                        code.errorRate().equals(before)
                                ? "no code was found that is clearly better than " + start + ", so its words are kept"
                                : start + " has the error rate " + describe(before)));
        output.summarise(size + (size == 1 ? " word" : " words"));
    }

    private Codebook design(CodeDesigner designer, Consumer<Codebook> soFar) {
        DesignedCode code = Progress.during(console(), "designing", progress -> {
            progress.accept(0);
            return designer.design(progress, soFar);
        });
        found = code;
        return code.codebook();
    }

    private int size() {
        checkInput((k == null) != (words == null), "give the size of the code with either -k or --words");
        if (k == null) {
            return requireNonNull(words);
        }
        long most = Math.round(Bits.log2(ConfusablePairs.MAX_WORDS));
        checkInput(k >= 0 && k <= most, "a designed code needs k from 0 to %s, not %s", most, k);
        return 1 << k;
    }

    private static double share(String option, String text) {
        return Sweep.only(option, Sweep.fractions(option, text));
    }

    /** The command that makes the code again. */
    private String command(InDelChannel channel, int length, int size) {
        return "indel design " + ChannelOptions.flags(channel, Cells::exact) + " -n " + length + " --words " + size
                + (maxRun == null ? "" : " --max-run " + maxRun)
                + (minGc.equals("0") ? "" : " --min-gc " + Shell.quote(minGc))
                + (maxGc.equals("1") ? "" : " --max-gc " + Shell.quote(maxGc))
                + (start == null ? "" : " --start " + Shell.quote(start.toString()))
                + (column.isGiven() ? " --column " + Shell.quote(arguments().matchedOptionValue("--column", "")) : "")
                + " --effort " + Labels.of(effort.get()) + " --seed " + options.seed();
    }

    private static String describe(ErrorRate rate) {
        return rate.trials() == 0
                ? String.format(Locale.ROOT, "%.3g", rate.value())
                : String.format(
                        Locale.ROOT, "%.3g (95%% interval %.3g to %.3g)", rate.value(), rate.low(), rate.high());
    }
}
