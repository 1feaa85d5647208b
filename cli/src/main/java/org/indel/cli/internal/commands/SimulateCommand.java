package org.indel.cli.internal.commands;

import static org.indel.channel.internal.BadInputException.checkInput;

import com.google.common.collect.Lists;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.indel.analysis.experiments.ConfusablePairs;
import org.indel.analysis.experiments.Shard;
import org.indel.analysis.experiments.StoppingRule;
import org.indel.analysis.internal.Method;
import org.indel.analysis.results.Campaign;
import org.indel.analysis.results.Code;
import org.indel.analysis.results.Column;
import org.indel.analysis.results.Format;
import org.indel.analysis.results.Point;
import org.indel.analysis.results.ReadPoint;
import org.indel.analysis.results.Row;
import org.indel.analysis.results.TableWriter;
import org.indel.channel.Alphabet;
import org.indel.channel.InDelChannel;
import org.indel.channel.internal.BadInputException;
import org.indel.channel.internal.Bits;
import org.indel.cli.internal.options.CodeOptions;
import org.indel.cli.internal.options.DecoderOption;
import org.indel.cli.internal.options.ListOption;
import org.indel.cli.internal.options.SearchOption;
import org.indel.cli.internal.options.Sweep;
import org.indel.cli.internal.slurm.SlurmOptions;
import org.indel.cli.internal.terminal.Monitor;
import org.indel.codec.Metric;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "simulate",
        description = {
            "Measures block error rates, with 95%% intervals, beside the proven rate and the DT bound.",
            "With `-o F.csv` it saves as it goes, and the same command resumes.",
            SweepCommand.LISTS
        },
        footer = {
            "  indel simulate -d 0.05 -i 0.05 --alpha 0.8 -n 32 -k 10:18:2 --decoder joint,ml",
            "  indel simulate -d 0.1 -n 512 --rate 0.4:0.6:0.05 --ensemble --decoder ml -o run.csv",
            "  indel simulate -d 0.01,0.05 --codebook mine.txt --codebook vt.txt --baseline",
            "  indel simulate -d 0.0001,0.001,0.01 -i d -n 32 -k 6 --rare",
            "  indel simulate -d 0.1 --tree -n 1024 -k 380:460:40 --trials 200"
        })
final class SimulateCommand extends SweepCommand {
    private static final Pattern SHARD = Pattern.compile("(\\d{1,9})/(\\d{1,9})");
    private static final int FEW_ERRORS = 10;

    @Mixin
    private CodeOptions code;

    @Mixin
    private DecoderOption decoders;

    @Option(names = "--open-end", description = "Let each read run on into random letters, and decode it as such.")
    private boolean openEnd;

    @Mixin
    private SearchOption search;

    @Option(names = "--exact", description = "Sum over every output of a small code, in place of simulating.")
    private boolean exact;

    @Option(
            names = "--rare",
            description =
                    "Measure an error rate however small, with a proven bound, from the pairs of up to 2^16 codewords.")
    private boolean rare;

    @Option(
            names = "--converse",
            description = "Add a proven error rate that no code of the same length and size can beat.")
    private boolean converse;

    @Option(
            names = "--errors",
            paramLabel = "N",
            description = "Stop a point at this many errors, or with --rare at their precision (default 100).")
    private @Nullable String errors;

    @Option(
            names = "--trials",
            paramLabel = "N",
            description = "Or at this many trials (default 1e6). Without --errors, run exactly N.")
    private @Nullable String trials;

    @Option(
            names = "--shard",
            paramLabel = "J/N",
            description = "Run part J, from 0, of N of a fixed number of --trials, for `merge`.")
    private @Nullable String shard;

    @Mixin
    private SlurmOptions slurm;

    @Override
    void run() throws IOException {
        if (!slurm.isGiven()) {
            super.run();
            return;
        }
        checkInput(
                shard == null && !exact, "--slurm makes its own shards of a simulation: leave out --shard and --exact");
        checkInput(output.isResumable(), "--slurm needs -o FILE.csv for the merged result");
        campaign(slurm.firstShard());
        slurm.submit(arguments(), output, plot);
    }

    @Override
    List<Row> results() throws IOException {
        Shard part = shard == null ? Shard.WHOLE : parse(shard);
        Campaign campaign = converse ? campaign(part).withConverse() : campaign(part);
        List<Row> rows = output.isResumable() ? runSaving(campaign, part) : runPrinting(campaign, part);
        output.summarise(describe(rows));
        if (part.count() == 1 && !code.isTree() && !asReads() && rows.stream().anyMatch(this::wantsRare)) {
            note("a point ended with fewer than " + FEW_ERRORS
                    + " errors; --rare measures an error rate however small it is");
        }
        return rows;
    }

    private boolean wantsRare(Row row) {
        return row.text(Column.METHOD).equals(Method.SIMULATED.label())
                && row.whole(Column.ERRORS) < Math.min(FEW_ERRORS, rule().errors())
                && row.number(Column.K) <= Bits.log2(ConfusablePairs.MAX_WORDS);
    }

    /** For example, "10 points with 52,000 trials". */
    static String describe(List<Row> rows) {
        long trials = rows.stream().mapToLong(row -> row.whole(Column.TRIALS)).sum();
        return rows.size()
                + (rows.size() == 1 ? " point" : " points")
                + (trials == 0 ? "" : String.format(Locale.ROOT, " with %,d trials", trials));
    }

    private List<Row> runSaving(Campaign campaign, Shard part) throws IOException {
        try (var file = output.openCampaign()) {
            if (console().terminal()) {
                note("saving to " + output.file().orElseThrow()
                        + " as it goes; after Ctrl-C, the same command resumes");
            }
            try (var monitor = new Monitor(console(), campaign.blankRows().size(), rule(), part, row -> {})) {
                return campaign.run(file, monitor);
            }
        }
    }

    private List<Row> runPrinting(Campaign campaign, Shard part) throws IOException {
        UnaryOperator<Row> shown =
                code.comparesCodes() && output.format() == Format.TABLE ? SimulateCommand::named : row -> row;
        var rows = new ArrayList<Row>();
        List<Row> blanks = campaign.blankRows().stream().map(shown).toList();
        output.writeTable(TableWriter.columnsOf(blanks), table -> {
            table.makeRoomFor(blanks);
            table.makeRoomFor(List.of(Row.builder()
                    .put(Column.TRIALS, rule().trials())
                    .put(Column.ERRORS, rare && !code.wantsBaselines() ? null : rule().errors())
                    .put(Column.METHOD, exact && !code.wantsBaselines() ? Method.EXACT.label() : null)
                    .build()));
            try (var monitor = new Monitor(
                    console(), blanks.size(), rule(), part, row -> table.write(List.of(shown.apply(row))))) {
                rows.addAll(campaign.run(monitor));
            }
        });
        return rows;
    }

    /** A table for a person hides the columns that tell codes apart, so it gains a name in front, and loses empty counts. */
    private static Row named(Row row) {
        var named = Row.builder()
                .put(Column.NAME, row.has(Column.CODEBOOK) ? row.text(Column.CODEBOOK) : "random")
                .putAll(row);
        if (row.text(Column.METHOD).equals(Method.EXACT.label())) {
            named.put(Column.TRIALS, null).put(Column.ERRORS, null);
        }
        return named.build();
    }

    private Campaign campaign(Shard part) throws IOException {
        if (rare) {
            refuse("and --rare are two ways to find one error rate: choose one", "--exact");
            refuse(
                    "is not for --rare, as each shard would repeat the sum over pairs, which is most of the work",
                    "--shard",
                    "--slurm");
        }
        checkInput(
                !exact || (shard == null && (code.wantsBaselines() || (errors == null && trials == null))),
                "--exact runs no trials: leave out --errors, --trials and --shard");
        checkInput(
                (shard == null && !slurm.isGiven()) || (trials != null && errors == null),
                "shards split a fixed number of trials: give --trials, and not --errors");
        Alphabet alphabet = code.alphabet(channels, sources);
        List<InDelChannel> all = channels.all(alphabet);
        if (code.isTree()) {
            refuse("is not for a tree code, which has its own decoder", "--decoder", "--ensemble", "--exact");
            refuse("sums over every pair of codewords, and a tree code has too many to list", "--rare");
        } else {
            refuse(ListOption.ONLY_FOR_TREES, "--list");
        }
        if (asReads()) {
            checkInput(!code.isTree(), "--open-end and --search are not for a tree code, which has its own decoder");
            refuse("cannot go with --open-end or --search quick", "--ensemble", "--exact", "--rare", "--baseline");
        }
        List<Metric> metrics = asReads() ? decoders.all(Metric.ML) : decoders.all(alphabet, channels);
        Sweep.checkSize(
                all.size(), sources.count(), code.count(), options.seeds().size(), metrics.size());

        if (code.isTree()) {
            return Campaign.simulated(code.treePoints(all, sources, options.seeds()), rule(), part, options.threads());
        }
        var points = new ArrayList<Point>();
        for (InDelChannel channel : all) {
            List<? extends Code> forChannel = code.codes(channel, sources);
            for (long seed : options.seeds()) {
                forChannel.forEach(
                        each -> metrics.forEach(metric -> points.add(new Point(channel, each, metric, seed))));
            }
        }
        if (asReads()) {
            List<ReadPoint> reads = Lists.transform(points, point -> new ReadPoint(point, openEnd, search.isQuick()));
            return Campaign.simulated(reads, rule(), part, options.threads());
        }
        Campaign campaign = exact
                ? Campaign.exact(points, options.threads())
                : rare
                        ? Campaign.rare(points, rule(), options.threads())
                        : Campaign.simulated(points, rule(), part, options.threads());
        return code.wantsBaselines() ? campaign.withBaselines(code.baselines(all, sources), rule()) : campaign;
    }

    private boolean asReads() {
        return openEnd || search.isQuick();
    }

    private StoppingRule rule() {
        long most = trials == null ? StoppingRule.DEFAULT.trials() : Sweep.whole("--trials", trials);
        if (errors == null) {
            return trials == null ? StoppingRule.DEFAULT : StoppingRule.exactly(most);
        }
        return new StoppingRule(Sweep.whole("--errors", errors), most);
    }

    private static Shard parse(String text) {
        Matcher parts = SHARD.matcher(text);
        checkInput(parts.matches(), "--shard takes J/N, such as 0/8, not %s", BadInputException.quote(text));
        return new Shard(Integer.parseInt(parts.group(1)), Integer.parseInt(parts.group(2)));
    }
}
