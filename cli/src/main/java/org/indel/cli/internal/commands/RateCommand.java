package org.indel.cli.internal.commands;

import com.google.common.base.Suppliers;
import com.google.common.collect.Lists;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.indel.analysis.internal.Shares;
import org.indel.analysis.rates.MeasuredRate;
import org.indel.analysis.rates.RateMeter;
import org.indel.analysis.results.Column;
import org.indel.analysis.results.ResultRows;
import org.indel.analysis.results.Row;
import org.indel.channel.InDelChannel;
import org.indel.channel.MarkovSource;
import org.indel.cli.internal.options.DecoderOption;
import org.indel.cli.internal.options.Sweep;
import org.indel.codec.Metric;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "rate",
        description = {
            "Measures the information rate of a Markov input, and what a decoder loses of it.",
            "`--gamma best` maximises the measured rate. " + SweepCommand.LISTS
        },
        footer = "  indel rate -d 0.2 -i 0.2 --alpha 0.8 --gamma best")
final class RateCommand extends SweepCommand {
    private static final double SHARE_OF_THE_SEARCH = 0.85;

    @Mixin
    private DecoderOption decoders;

    @Option(names = "--precision", paramLabel = "SE", description = "The standard error to reach (default 0.0005).")
    private String precision = String.valueOf(RateMeter.DEFAULT_PRECISION);

    @Option(
            names = "-n",
            paramLabel = "N",
            description = "Give the mean over blocks of N letters. That is not an achievable rate.")
    private @Nullable String lengths;

    @Override
    List<Row> results() throws IOException {
        List<InDelChannel> all = channels.all();
        List<Integer> blocks = lengths == null ? List.of() : Sweep.ints("-n", lengths);
        blocks.forEach(RateMeter::checkBlockLength);
        List<Double> precisions = Sweep.fractions("--precision", precision);
        checkSize(
                all,
                Math.max(1, blocks.size()),
                precisions.size(),
                decoders.all(channels).size());
        var jobs = new ArrayList<Supplier<Row>>();
        for (InDelChannel channel : all) {
            for (double standardError : precisions) {
                for (long seed : options.seeds()) {
                    RateMeter meter = RateMeter.of(channel)
                            .withPrecision(standardError)
                            .withSeed(seed)
                            .withThreads(options.threads());
                    inputs(meter).forEach(source -> addJobs(meter, source, blocks, jobs));
                }
            }
        }
        List<Row> rows = resume(Column.QUANTITY, jobs, Column.GAMMA, Column.DECODER);
        if (lengths != null) {
            note(
                    "these are means over blocks whose ends are known: they exceed the limit, and are not achievable rates");
        }
        return rows;
    }

    private List<Supplier<MarkovSource>> inputs(RateMeter meter) throws IOException {
        return sources.isBest()
                ? List.of(Suppliers.memoize(
                        meter.withProgress(Shares.between(0, SHARE_OF_THE_SEARCH, this::progressed))::bestSource))
                : Lists.transform(sources.all(meter.channel()), Suppliers::ofInstance);
    }

    private void addJobs(
            RateMeter shared, Supplier<MarkovSource> source, List<Integer> blocks, List<Supplier<Row>> jobs) {
        for (Metric metric : decoders.all(channels)) {
            RateMeter meter = shared.withDecoder(metric)
                    .withProgress(Shares.between(sources.isBest() ? SHARE_OF_THE_SEARCH : 0, 1, this::progressed));
            for (Integer n : blocks.isEmpty() ? Collections.<@Nullable Integer>singletonList(null) : blocks) {
                var settings = Row.builder()
                        .put(Column.DECODER, metric.label())
                        .put(Column.N, n)
                        .put(Column.PRECISION, meter.precision())
                        .put(Column.SEED, meter.seed());
                Supplier<MeasuredRate> rate =
                        () -> n == null ? meter.limit(source.get()) : meter.block(source.get(), n);
                jobs.add(job(meter.channel(), source, settings, () -> ResultRows.ofRate(meter, rate.get())));
            }
        }
    }

    @Override
    Stream<Row> otherSettings() {
        return decoders.all(channels).stream()
                .map(metric -> Row.builder().put(Column.DECODER, metric.label()).build());
    }
}
