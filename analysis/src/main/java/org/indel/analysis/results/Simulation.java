package org.indel.analysis.results;

import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.indel.analysis.experiments.Shard;
import org.indel.analysis.experiments.StoppingRule;
import org.indel.analysis.experiments.Tally;
import org.indel.analysis.internal.Method;

/** Counts a point's errors over random trials. */
record Simulation(Subject subject) implements Measurement {
    @Override
    public Row blank(StoppingRule rule, Shard shard) {
        return ResultRows.finish(subject.blank(Method.SIMULATED, shard)
                .put(Column.ERROR_LIMIT, rule.isFixed() ? null : rule.errors())
                .put(Column.TRIAL_LIMIT, rule.trials()));
    }

    @Override
    public Row finish(Row blank, Optional<Row> stored, Run run) {
        Row known = stored.orElse(blank);
        Tally done = PointRows.tally(known);
        if (stored.isPresent() && run.rule().isMetBy(done, run.shard())) {
            return alreadyDone(known, blank, run);
        }
        if (done.trials() > 0) {
            run.listener().note("resuming " + PointRows.describe(blank) + " after " + done.trials() + " trials");
        }
        Row start = subject.withBounds(blank, run.cache());
        var undetected = new AtomicLong(PointRows.undetected(known));
        Tally end = subject.experiment()
                .apply(run.cache())
                .withThreads(run.cache().threads())
                .withShard(run.shard())
                .withWrongMessageListener(undetected::incrementAndGet)
                .resume(done, run.rule(), tally -> {
                    long soFar = undetected.get();
                    run.saver().accept(() -> PointRows.withCounts(start, tally, soFar));
                    run.listener().progressed(tally);
                });
        return PointRows.withCounts(start, end, undetected.get());
    }

    /** Trials are never thrown away, so a row that has more than the rule asks for keeps them, and its own limits. */
    private static Row alreadyDone(Row stored, Row blank, Run run) {
        Tally done = PointRows.tally(stored);
        var row = ResultRows.putTally(stored.toBuilder(), done);
        if (run.rule().isFixed()
                && done.trials() == run.shard().share(run.rule().trials())) {
            row.put(Column.ERROR_LIMIT, null).put(Column.TRIAL_LIMIT, run.rule().trials());
        } else if (Stream.of(Column.ERROR_LIMIT, Column.TRIAL_LIMIT)
                .anyMatch(limit -> !stored.text(limit).equals(blank.text(limit)))) {
            run.listener()
                    .note("keeping the " + done.trials() + " trials that the file already has for "
                            + PointRows.describe(blank));
        }
        return row.build();
    }
}
