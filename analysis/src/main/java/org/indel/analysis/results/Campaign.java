package org.indel.analysis.results;

import static org.indel.channel.internal.BadInputException.checkInput;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Lists;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import java.util.stream.Stream;
import org.indel.analysis.experiments.Ensemble;
import org.indel.analysis.experiments.ExactErrorRate;
import org.indel.analysis.experiments.Shard;
import org.indel.analysis.experiments.StoppingRule;
import org.indel.analysis.experiments.Tally;
import org.indel.analysis.internal.Parallel;
import org.jspecify.annotations.Nullable;

/** Measures the error rates of some points in turn, and sets the proven rate and the DT bound beside each. */
public final class Campaign {
    private final ImmutableList<CampaignPoint> points;
    private final StoppingRule rule;
    private final Shard shard;
    private final boolean exact;
    private final int threads;

    /** Hears how a campaign is going, on the thread that runs it. */
    public interface Listener {
        /** After each trial of the current point. */
        default void progressed(Tally tally) {}

        /** While an exact error rate is added up, with the share that is done. */
        default void summed(double share) {}

        /** When a point is done. */
        default void finished(Row row) {}

        /** Something that the user should know. */
        default void note(String note) {}
    }

    private Campaign(List<? extends CampaignPoint> points, StoppingRule rule, Shard shard, boolean exact, int threads) {
        Parallel.checkThreads(threads);
        var seen = new HashSet<Row>();
        this.rule = rule;
        this.shard = shard;
        this.exact = exact;
        this.threads = threads;
        this.points = points.stream()
                .filter(point -> seen.add(withoutUnusedAlpha(blank(point))))
                .collect(ImmutableList.toImmutableList());
    }

    /** An average over codebooks is simulated even beside exact rates. */
    private boolean isExact(CampaignPoint point) {
        return exact && point instanceof Point;
    }

    private Row blank(CampaignPoint point) {
        return PointRows.blank(point, rule, shard, isExact(point));
    }

    private static Row withoutUnusedAlpha(Row row) {
        return PointRows.alphaHasNoEffect(row)
                ? row.toBuilder().put(Column.ALPHA, null).build()
                : row;
    }

    /** Simulates one shard of each point, or {@link Shard#WHOLE}. Points that differ only in α, at i = 0, are one point. */
    public static Campaign simulated(
            List<? extends CampaignPoint> points, StoppingRule rule, Shard shard, int threads) {
        rule.checkAllows(shard);
        return new Campaign(points, rule, shard, false, threads);
    }

    /** Sums each point's error rate over every output. It refuses at once if any point is too large for that. */
    public static Campaign exact(List<Point> points, int threads) {
        var cache = new PointCache(threads);
        for (Point point : points) {
            checkInput(
                    !(point.code() instanceof Code.Averaged),
                    "an exact error rate needs one codebook, not an ensemble");
            cache.checkExactFits(point);
        }
        return new Campaign(points, StoppingRule.DEFAULT, Shard.WHOLE, true, threads);
    }

    /**
     * This campaign with a further point after each of a user's codebooks: the average over the random codes of its size.
     *
     * @param ensembles the codes to average over, for a point
     * @param rule when to stop, which also replaces the campaign's own rule
     */
    public Campaign withBaselines(Function<Point, List<Ensemble>> ensembles, StoppingRule rule) {
        rule.checkAllows(shard);
        var all = new ArrayList<CampaignPoint>();
        for (CampaignPoint any : points) {
            all.add(any);
            if (any instanceof Point point && point.code() instanceof Code.Given given) {
                for (Ensemble ensemble : ensembles.apply(point)) {
                    checkInput(ensemble.n() == given.length(), "a baseline needs the length of its codebook");
                    all.add(new BaselinePoint(
                            point.channel(), ensemble, given.codebook().size(), point.decoder(), point.seed()));
                }
            }
        }
        return new Campaign(all, rule, shard, exact, threads);
    }

    /** The rows as they stand before the first trial. */
    public List<Row> blankRows() {
        return Lists.transform(points, this::blank);
    }

    /** Runs every point, and returns a row for each. */
    public List<Row> run(Listener listener) {
        var cache = new PointCache(threads);
        return points.stream().map(point -> run(point, cache, null, listener)).toList();
    }

    /** As {@link #run(Listener)}, going on from what the file holds and saving there every few seconds. */
    public List<Row> run(CampaignFile file, Listener listener) throws IOException {
        List<Row> blanks = List.copyOf(blankRows());
        checkInput(
                blanks.stream().map(PointRows::identity).distinct().count() == points.size(),
                "two points are too alike for a result file, which tells parameters apart to 9 digits");
        long added = blanks.stream().filter(row -> file.find(row).isEmpty()).count();
        checkInput(
                file.size() + added <= ResultFile.MAX_ROWS,
                "a result file may have at most %s rows",
                ResultFile.MAX_ROWS);
        var cache = new PointCache(threads);
        List<Row> rows =
                points.stream().map(point -> run(point, cache, file, listener)).toList();
        file.save();
        return rows;
    }

    private Row run(CampaignPoint point, PointCache cache, @Nullable CampaignFile file, Listener listener) {
        Row blank = blank(point);
        Optional<Row> stored = file == null ? Optional.empty() : file.find(blank);
        Row row = isExact(point)
                ? stored.orElseGet(() -> sum((Point) point, cache, blank, listener))
                : stored.filter(known -> rule.isMetBy(PointRows.tally(known), shard))
                        .map(known -> alreadyDone(known, blank, listener))
                        .orElseGet(() -> simulate(point, cache, blank, stored.orElse(blank), file, listener));
        if (file != null) {
            file.finish(row);
        }
        listener.finished(row);
        return row;
    }

    private Row sum(Point point, PointCache cache, Row blank, Listener listener) {
        double rate =
                ExactErrorRate.of(cache.codebook(point), point.channel(), point.decoder(), threads, listener::summed);
        return cache.withBounds(point, blank).toBuilder()
                .put(Column.FER, rate)
                .put(Column.FER_LOW, rate)
                .put(Column.FER_HIGH, rate)
                .build();
    }

    /** Goes on from the counts of {@code stored}, which is the blank row itself for a new point. */
    private Row simulate(
            CampaignPoint point,
            PointCache cache,
            Row blank,
            Row stored,
            @Nullable CampaignFile file,
            Listener listener) {
        Tally done = PointRows.tally(stored);
        if (done.trials() > 0) {
            listener.note("resuming " + PointRows.describe(blank) + " after " + done.trials() + " trials");
        }
        Row start = cache.withBounds(point, blank);
        var undetected = new AtomicLong(stored.has(Column.UNDETECTED) ? stored.whole(Column.UNDETECTED) : 0);
        Tally end = cache.experiment(point)
                .withShard(shard)
                .withWrongMessageListener(undetected::incrementAndGet)
                .resume(done, rule, tally -> {
                    if (file != null) {
                        long soFar = undetected.get();
                        file.update(() -> PointRows.withCounts(start, tally, soFar));
                    }
                    listener.progressed(tally);
                });
        return PointRows.withCounts(start, end, undetected.get());
    }

    /** Trials are never thrown away, so a row that has more than the rule asks for keeps them, and its own limits. */
    private Row alreadyDone(Row stored, Row blank, Listener listener) {
        Tally done = PointRows.tally(stored);
        var row = ResultRows.putTally(stored.toBuilder(), done);
        if (rule.isFixed() && done.trials() == shard.share(rule.trials())) {
            row.put(Column.ERROR_LIMIT, null).put(Column.TRIAL_LIMIT, rule.trials());
        } else if (Stream.of(Column.ERROR_LIMIT, Column.TRIAL_LIMIT)
                .anyMatch(limit -> !stored.text(limit).equals(blank.text(limit)))) {
            listener.note("keeping the " + done.trials() + " trials that the file already has for "
                    + PointRows.describe(blank));
        }
        return row.build();
    }
}
