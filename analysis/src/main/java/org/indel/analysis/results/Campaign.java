package org.indel.analysis.results;

import static org.indel.channel.internal.BadInputException.checkInput;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Lists;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.indel.analysis.design.Converse;
import org.indel.analysis.experiments.ConfusablePairs;
import org.indel.analysis.experiments.Ensemble;
import org.indel.analysis.experiments.ExactErrorRate;
import org.indel.analysis.experiments.Shard;
import org.indel.analysis.experiments.StoppingRule;
import org.indel.analysis.experiments.Tally;
import org.indel.analysis.internal.Parallel;
import org.indel.channel.internal.Bits;

/** Measures the error rates of some points in turn, and sets the proven rate and the DT bound beside each. */
public final class Campaign {
    private final ImmutableList<Measurement> measurements;
    private final StoppingRule rule;
    private final Shard shard;
    private final int threads;

    /** Hears how a campaign is going, on the thread that runs it. */
    public interface Listener {
        /** After each trial of the current point. */
        default void progressed(Tally tally) {}

        /** While an exact error rate, the pairs behind rare errors or a converse are worked out, with the share that is done. */
        default void summed(double share) {}

        /** When a point is done. */
        default void finished(Row row) {}

        /** Something that the user should know. */
        default void note(String note) {}
    }

    private Campaign(List<? extends Measurement> measurements, StoppingRule rule, Shard shard, int threads) {
        Parallel.checkThreads(threads);
        rule.checkAllows(shard);
        var seen = new HashSet<Row>();
        this.rule = rule;
        this.shard = shard;
        this.threads = threads;
        this.measurements = measurements.stream()
                .filter(each -> seen.add(withoutUnusedAlpha(each.blank(rule, shard))))
                .collect(ImmutableList.toImmutableList());
    }

    private static Row withoutUnusedAlpha(Row row) {
        return PointRows.alphaHasNoEffect(row)
                ? row.toBuilder().put(Column.ALPHA, null).build()
                : row;
    }

    /** Simulates one shard of each point, or {@link Shard#WHOLE}. Points that differ only in α, at i = 0, are one point. */
    public static Campaign simulated(
            List<? extends CampaignPoint> points, StoppingRule rule, Shard shard, int threads) {
        return new Campaign(Lists.transform(points, point -> new Simulation(Subject.of(point))), rule, shard, threads);
    }

    /** Sums each point's error rate over every output. It refuses at once if any point is too large for that. */
    public static Campaign exact(List<Point> points, int threads) {
        var cache = new PointCache(threads);
        points.forEach(point -> ExactErrorRate.checkFits(point.codebook(cache), point.channel(), threads));
        return new Campaign(Lists.transform(points, ExactSum::new), StoppingRule.DEFAULT, Shard.WHOLE, threads);
    }

    /** Measures each point's error rate from its {@link ConfusablePairs}. It refuses at once if any point is too large for that. */
    public static Campaign rare(List<Point> points, StoppingRule rule, int threads) {
        for (Point point : points) {
            checkInput(
                    !(point.code() instanceof Code.Averaged),
                    "rare errors come from the pairs of one codebook, and an ensemble has none");
            ConfusablePairs.checkFits(
                    (int) Math.round(Bits.exp2(point.code().log2Size())),
                    point.code().length(),
                    threads);
        }
        return new Campaign(Lists.transform(points, RareErrors::new), rule, Shard.WHOLE, threads);
    }

    /**
     * This campaign with a further point after each of a user's codebooks: the average over the random codes of its size.
     * That average is simulated, even beside exact rates and rare errors.
     *
     * @param ensembles the codes to average over, for a point
     * @param rule when to stop, which also replaces the campaign's own rule
     */
    public Campaign withBaselines(Function<Point, List<Ensemble>> ensembles, StoppingRule rule) {
        var all = new ArrayList<Measurement>();
        for (Measurement each : measurements) {
            all.add(each);
            if (each.subject().point() instanceof Point point && point.code() instanceof Code.Given given) {
                for (Ensemble ensemble : ensembles.apply(point)) {
                    checkInput(ensemble.n() == given.length(), "a baseline needs the length of its codebook");
                    var baseline = new BaselinePoint(
                            point.channel(), ensemble, given.codebook().size(), point.decoder(), point.seed());
                    all.add(new Simulation(baseline.subject()));
                }
            }
        }
        return new Campaign(all, rule, shard, threads);
    }

    /** This campaign with the {@link Converse} in each row that is within its reach. Ask for any baselines first. */
    public Campaign withConverse() {
        return new Campaign(Lists.transform(measurements, WithConverse::new), rule, shard, threads);
    }

    /** The rows as they stand before the first trial. */
    public List<Row> blankRows() {
        return Lists.transform(measurements, each -> each.blank(rule, shard));
    }

    /** Runs every point, and returns a row for each. */
    public List<Row> run(Listener listener) {
        return run(blank -> Optional.empty(), latest -> {}, listener);
    }

    /** As {@link #run(Listener)}, going on from what the file holds and saving there every few seconds. */
    public List<Row> run(CampaignFile file, Listener listener) throws IOException {
        file.checkRoomFor(List.copyOf(blankRows()));
        List<Row> rows = run(file::resume, file::update, listener);
        file.save();
        return rows;
    }

    private List<Row> run(Function<Row, Optional<Row>> stored, Consumer<Supplier<Row>> saver, Listener listener) {
        var run = new Measurement.Run(rule, shard, new PointCache(threads), listener, saver);
        var rows = new ArrayList<Row>();
        for (Measurement each : measurements) {
            Row blank = each.blank(rule, shard);
            Row row = each.finish(blank, stored.apply(blank), run);
            saver.accept(() -> row);
            listener.finished(row);
            rows.add(row);
        }
        return List.copyOf(rows);
    }
}
