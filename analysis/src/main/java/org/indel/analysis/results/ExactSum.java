package org.indel.analysis.results;

import java.util.Optional;
import org.indel.analysis.experiments.ExactErrorRate;
import org.indel.analysis.experiments.Shard;
import org.indel.analysis.experiments.StoppingRule;
import org.indel.analysis.internal.Method;

/** Sums a codebook's error rate over every output. */
record ExactSum(Point point) implements Measurement {
    @Override
    public Subject subject() {
        return point.subject();
    }

    @Override
    public Row blank(StoppingRule rule, Shard shard) {
        return ResultRows.finish(subject().blank(Method.EXACT, shard));
    }

    @Override
    public Row finish(Row blank, Optional<Row> stored, Run run) {
        return stored.orElseGet(() -> {
            PointCache cache = run.cache();
            double rate = ExactErrorRate.of(
                    point.codebook(cache), point.channel(), point.decoder(), cache.threads(), run.listener()::summed);
            return subject().withBounds(blank, cache).toBuilder()
                    .put(Column.FER, rate)
                    .put(Column.FER_LOW, rate)
                    .put(Column.FER_HIGH, rate)
                    .build();
        });
    }
}
