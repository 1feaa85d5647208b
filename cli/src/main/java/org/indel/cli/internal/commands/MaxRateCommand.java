package org.indel.cli.internal.commands;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.indel.analysis.experiments.Ensemble;
import org.indel.analysis.experiments.MaxRateSearch;
import org.indel.analysis.results.Column;
import org.indel.analysis.results.ResultRows;
import org.indel.analysis.results.Row;
import org.indel.channel.InDelChannel;
import org.indel.channel.MarkovSource;
import org.indel.cli.internal.options.DecoderOption;
import org.indel.cli.internal.options.DrawsOption;
import org.indel.cli.internal.options.Sweep;
import org.indel.codec.Metric;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "max-rate",
        description = {
            "Finds the largest k whose error rate, averaged over all Markov codebooks, meets a target.",
            SweepCommand.LISTS
        },
        footer = "  indel max-rate -d 0.05 -i 0.05 --alpha 0.8 -n 32,64,128,256 --fer 0.01 --decoder ml")
final class MaxRateCommand extends SweepCommand {
    private static final int ERRORS_AT_THE_TARGET = 200;

    @Option(names = "-n", paramLabel = "N", required = true, description = "Letters in a codeword.")
    private String lengths = "";

    @Option(names = "--fer", paramLabel = "E", required = true, description = "The target block error rate.")
    private String targets = "";

    @Option(names = "--trials", paramLabel = "N", description = "More trials narrow k_low to k_high (default: 200/E).")
    private @Nullable String trials;

    @Mixin
    private DecoderOption decoders;

    @Mixin
    private DrawsOption draws;

    @Override
    List<Row> results() throws IOException {
        List<InDelChannel> all = channels.all();
        List<Integer> blocks = Sweep.ints("-n", lengths);
        checkSize(
                all,
                blocks.size(),
                Sweep.fractions("--fer", targets).size(),
                decoders.all(channels).size());
        var jobs = new ArrayList<Supplier<Row>>();
        for (InDelChannel channel : all) {
            for (MarkovSource source : sources.all(channel)) {
                blocks.forEach(n -> addJobs(channel, draws.ensemble(source, n), jobs));
            }
        }
        return resume(Column.TARGET_FER, jobs, Column.GAMMA, Column.N, Column.DECODER);
    }

    private void addJobs(InDelChannel channel, Ensemble ensemble, List<Supplier<Row>> jobs) {
        for (double target : Sweep.fractions("--fer", targets)) {
            long count = trials == null ? Math.round(ERRORS_AT_THE_TARGET / target) : Sweep.whole("--trials", trials);
            for (Metric metric : decoders.all(channels)) {
                for (long seed : options.seeds()) {
                    var search = MaxRateSearch.of(ensemble, channel, metric, target, count)
                            .withThreads(options.threads())
                            .withSeed(seed);
                    var settings = Row.builder()
                            .put(Column.N, ensemble.n())
                            .put(Column.DECODER, metric.label())
                            .put(Column.TARGET_FER, target)
                            .put(Column.TRIALS, count)
                            .put(Column.MAX_DRAWS, ensemble.maxDraws())
                            .put(Column.SEED, seed);
                    Supplier<Row> row = () -> ResultRows.ofMaxRate(search, search.run(this::progressed));
                    jobs.add(job(channel, ensemble::source, settings, row));
                }
            }
        }
    }

    @Override
    Stream<Row> otherSettings() {
        return Sweep.ints("-n", lengths).stream()
                .map(n -> Row.builder().put(Column.N, n).put(Column.K, n).build());
    }
}
