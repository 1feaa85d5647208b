package org.indel.cli.internal.commands;

import com.google.common.base.Suppliers;
import com.google.common.collect.Lists;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.DoubleConsumer;
import java.util.function.Supplier;
import org.indel.analysis.capacity.Bracket;
import org.indel.analysis.capacity.CapacityBounds;
import org.indel.analysis.internal.Shares;
import org.indel.analysis.rates.MeasuredRate;
import org.indel.analysis.rates.RateMeter;
import org.indel.analysis.results.Column;
import org.indel.analysis.results.ResultRows;
import org.indel.analysis.results.Row;
import org.indel.channel.InDelChannel;
import org.indel.channel.MarkovSource;
import org.indel.channel.internal.Labels;
import org.indel.cli.internal.options.EffortOption;
import org.indel.cli.internal.options.Sweep;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "capacity",
        description = {
            "Brackets the capacity between proven bounds, with a measured rate between them.",
            "Without --gamma or --source it takes the gamma with the best lower bound.",
            SweepCommand.LISTS
        },
        footer = {
            "  indel capacity -d 0.2 -i 0.2 --alpha 0.8",
            "  indel capacity -d 0.1:0.5:0.1 --effort quick --plot capacity.svg"
        })
final class CapacityCommand extends SweepCommand {
    // The shares of a row's time after which each step is done, roughly.
    private static final double AFTER_GAMMA = 0.05;
    private static final double AFTER_LOWER = 0.2;
    private static final double AFTER_RATE = 0.3;

    @Mixin
    private EffortOption effort;

    @Option(
            names = "--lower-window",
            paramLabel = "L",
            description = "Give the lower bound a window of L letters (default: likely inputs get longer ones).")
    private @Nullable String lowerWindows;

    @Option(
            names = "--upper-window",
            paramLabel = "L",
            description = "Give the upper bound windows of L letters. Beyond 29 bits or 15 DNA letters,"
                    + " and by default, only those that bind grow, up to L.")
    private @Nullable String upperWindows;

    // They wait for the last row, so that they do not break up a table.
    private final Set<String> notes = new LinkedHashSet<>();

    private record Upper(int window, Supplier<Double> rate) {}

    @Override
    List<Row> results() throws IOException {
        List<InDelChannel> all = channels.all();
        List<OptionalInt> lowers = windows("--lower-window", lowerWindows);
        List<OptionalInt> uppers = windows("--upper-window", upperWindows);
        checkSize(all, lowers.size(), uppers.size());
        var jobs = new ArrayList<Supplier<Row>>();
        for (InDelChannel channel : all) {
            var bounds = CapacityBounds.of(channel).withEffort(effort.get()).withThreads(options.threads());
            lowers.forEach(window -> window.ifPresentOrElse(bounds::checkLowerWindow, bounds::checkLowerEffort));
            List<Upper> ofChannel = uppers.stream()
                    .map(window -> upper(bounds, window.orElse(bounds.upperWindow())))
                    .toList();
            for (Supplier<MarkovSource> source : inputs(channel, bounds)) {
                for (long seed : options.seeds()) {
                    RateMeter meter =
                            effort.meter(channel, seed, options.threads()).withProgress(step(AFTER_LOWER, AFTER_RATE));
                    lowers.forEach(window -> addJobs(bounds, meter, source, window, ofChannel, jobs));
                }
            }
        }
        List<Row> rows = resume(Column.EFFORT, jobs, Column.GAMMA, Column.BOUND, Column.LOWER);
        notes.forEach(this::note);
        if (lowerWindows != null && rows.stream().anyMatch(CapacityCommand::isBelowThePaper)) {
            note("lower is below the paper's bound, as --lower-window gives only what that window proves");
        }
        return rows;
    }

    private static boolean isBelowThePaper(Row row) {
        return row.has(Column.BOUND) && row.number(Column.LOWER) < row.number(Column.BOUND);
    }

    private static List<OptionalInt> windows(String option, @Nullable String text) {
        return text == null
                ? List.of(OptionalInt.empty())
                : Sweep.ints(option, text).stream().map(OptionalInt::of).toList();
    }

    /** The upper bound does not depend on the source, so the rows of a channel share it. */
    private Upper upper(CapacityBounds bounds, int window) {
        bounds.checkUpperWindow(window);
        return new Upper(
                window,
                Suppliers.memoize(() -> bounds.withProgress(step(AFTER_RATE, 1)).upper(window)));
    }

    private List<Supplier<MarkovSource>> inputs(InDelChannel channel, CapacityBounds bounds) throws IOException {
        if (sources.isBest() || !sources.isGiven()) {
            return List.of(Suppliers.memoize(bounds.withProgress(step(0, AFTER_GAMMA))::bestSource));
        }
        return Lists.transform(sources.all(channel), Suppliers::ofInstance);
    }

    private void addJobs(
            CapacityBounds bounds,
            RateMeter meter,
            Supplier<MarkovSource> source,
            OptionalInt window,
            List<Upper> uppers,
            List<Supplier<Row>> jobs) {
        CapacityBounds showing = bounds.withProgress(step(AFTER_GAMMA, AFTER_LOWER));
        Supplier<Double> lower = Suppliers.memoize(() -> window.isPresent()
                ? showing.lower(source.get(), window.getAsInt())
                : lower(showing, meter.channel(), source.get()));
        Supplier<MeasuredRate> measured = Suppliers.memoize(() -> meter.limit(source.get()));
        for (Upper upper : uppers) {
            var settings = Row.builder()
                    .put(Column.EFFORT, Labels.of(effort.get()))
                    .put(Column.LOWER_WINDOW, window)
                    .put(Column.UPPER_WINDOW, upper.window())
                    .put(Column.SEED, meter.seed());
            Supplier<Bracket> bracket = () -> new Bracket(
                    effort.get(),
                    lower.get(),
                    window,
                    measured.get(),
                    upper.rate().get(),
                    upper.window());
            jobs.add(job(meter.channel(), source, settings, () -> ResultRows.ofCapacity(meter, bracket.get())));
        }
    }

    private double lower(CapacityBounds bounds, InDelChannel channel, MarkovSource source) {
        double lower = bounds.lower(source);
        if (!source.hasGamma()) {
            MarkovSource plain = bounds.bestSource();
            double rate = bounds.lower(plain);
            if (rate > lower) {
                notes.add(String.format(
                        Locale.ROOT,
                        "at d = %s and i = %s, --gamma %s proves more than this source does: %.5f",
                        channel.d(),
                        channel.i(),
                        plain.gamma(),
                        Math.floor(rate * 1e5) / 1e5));
            }
        }
        return lower;
    }

    private DoubleConsumer step(double from, double to) {
        return Shares.between(from, to, this::progressed);
    }
}
