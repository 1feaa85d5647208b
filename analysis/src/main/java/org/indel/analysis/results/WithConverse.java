package org.indel.analysis.results;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.indel.analysis.design.Converse;
import org.indel.analysis.experiments.Shard;
import org.indel.analysis.experiments.StoppingRule;
import org.indel.channel.InDelChannel;

/** Adds the {@link Converse} to the row of another measurement. */
record WithConverse(Measurement inner) implements Measurement {
    @Override
    public Subject subject() {
        return inner.subject();
    }

    @Override
    public Row blank(StoppingRule rule, Shard shard) {
        return with(inner.blank(rule, shard), OptionalDouble.empty());
    }

    @Override
    public Row finish(Row blank, Optional<Row> stored, Run run) {
        OptionalDouble converse = stored.filter(row -> row.has(Column.CONVERSE))
                .map(row -> OptionalDouble.of(row.number(Column.CONVERSE)))
                .orElseGet(() -> prove(blank, run));
        return with(inner.finish(with(blank, converse), stored, run), converse);
    }

    private OptionalDouble prove(Row blank, Run run) {
        InDelChannel channel = subject().point().channel();
        int n = (int) blank.whole(Column.N);
        double k = blank.number(Column.K);
        return run.cache().get(OptionalDouble.class, List.of(channel, n, k), () -> {
            OptionalDouble found = Converse.of(channel, n, k, run.cache().threads(), run.listener()::summed);
            if (found.isEmpty()) {
                run.listener().note("no converse is within reach for " + PointRows.describe(blank));
            }
            return found;
        });
    }

    private Row with(Row row, OptionalDouble converse) {
        Row channel = ResultRows.start(subject().point().channel()).build();
        return ResultRows.finish(PointRows.emptyCells().putAll(channel).putAll(row), converse);
    }
}
