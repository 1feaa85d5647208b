package org.indel.analysis.results;

import java.util.List;
import java.util.Optional;
import org.indel.analysis.experiments.ConfusablePairs;
import org.indel.analysis.experiments.RareTally;
import org.indel.analysis.experiments.Shard;
import org.indel.analysis.experiments.StoppingRule;
import org.indel.analysis.internal.Method;
import org.indel.codec.Codebook;

/**
 * Measures a codebook's error rate from its confusable pairs. Only finished rows are saved, since going on from a part of
 * the trials would need the sum over pairs again, which is most of the work. The row has no DT bound, which is
 * about the average code, and on a quiet channel says little about any one.
 */
record RareErrors(Point point) implements Measurement {
    @Override
    public Subject subject() {
        return point.subject();
    }

    @Override
    public Row blank(StoppingRule rule, Shard shard) {
        var row = subject()
                .blank(Method.RARE, shard)
                .put(Column.ERRORS, null)
                .put(Column.ERROR_LIMIT, rule.isFixed() ? null : rule.errors())
                .put(Column.TRIAL_LIMIT, rule.trials());
        return ResultRows.finish(ResultRows.putTally(row, new RareTally(0, 0, 0, 0, 1, 1)));
    }

    @Override
    public Row finish(Row blank, Optional<Row> stored, Run run) {
        return stored.filter(row ->
                        RareTally.meets(run.rule(), row.whole(Column.TRIALS), row.whole(Column.EFFECTIVE_ERRORS)))
                .orElseGet(() -> measure(blank, run));
    }

    private Row measure(Row blank, Run run) {
        PointCache cache = run.cache();
        Codebook codebook = point.codebook(cache);
        RareTally tally = cache.get(
                        ConfusablePairs.class,
                        List.of(codebook, point.channel()),
                        () -> ConfusablePairs.of(codebook, point.channel(), cache.threads(), run.listener()::summed))
                .measure(point.decoder(), point.seed(), run.rule(), run.listener()::progressed);
        return ResultRows.putTally(subject().withProvenRate(blank, cache), tally)
                .build();
    }
}
