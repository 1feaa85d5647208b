package org.indel.analysis.results;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.indel.analysis.experiments.Shard;
import org.indel.analysis.experiments.StoppingRule;

/** A point, with one way to find its error rate. It fills one row of a {@link Campaign}. */
interface Measurement {
    /**
     * What the measurements of one run share.
     *
     * @param saver takes the latest state of a row, from which a later run can go on
     */
    record Run(
            StoppingRule rule,
            Shard shard,
            PointCache cache,
            Campaign.Listener listener,
            Consumer<Supplier<Row>> saver) {}

    Subject subject();

    /** The row before any work is done. Its identifying cells find it in a result file. */
    Row blank(StoppingRule rule, Shard shard);

    /** The finished row, going on from the one that an earlier run stored. */
    Row finish(Row blank, Optional<Row> stored, Run run);
}
