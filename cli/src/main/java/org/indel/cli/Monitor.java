package org.indel.cli;

import java.util.function.Consumer;
import org.indel.analysis.experiments.Shard;
import org.indel.analysis.experiments.StoppingRule;
import org.indel.analysis.experiments.Tally;
import org.indel.analysis.results.Campaign;
import org.indel.analysis.results.Row;

/** Shows how a campaign is going, and passes on its finished rows. */
final class Monitor implements Campaign.Listener, AutoCloseable {
    private final Console console;
    private final StoppingRule rule;
    private final Shard shard;
    private final Consumer<Row> rows;
    private final Progress progress;

    Monitor(Console console, StoppingRule rule, Shard shard, Consumer<Row> rows) {
        this.console = console;
        this.rule = rule;
        this.shard = shard;
        this.rows = rows;
        this.progress = new Progress(console);
    }

    @Override
    public void progressed(Tally tally) {
        if (progress.isDue()) {
            double share = Math.max(
                    (double) tally.trials() / shard.share(rule.trials()),
                    (double) (tally.errors() + tally.undecided()) / rule.errors());
            progress.show(share, tally.errors() + " errors in " + tally.trials() + " trials");
        }
    }

    @Override
    public void finished(Row row) {
        progress.withoutBar(() -> rows.accept(row));
    }

    @Override
    public void note(String note) {
        progress.withoutBar(() -> console.note(note));
    }

    @Override
    public void close() {
        progress.close();
    }
}
