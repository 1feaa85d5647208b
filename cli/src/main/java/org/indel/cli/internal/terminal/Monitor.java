package org.indel.cli.internal.terminal;

import java.util.function.Consumer;
import org.indel.analysis.experiments.Shard;
import org.indel.analysis.experiments.StoppingRule;
import org.indel.analysis.experiments.Tally;
import org.indel.analysis.results.Campaign;
import org.indel.analysis.results.Row;

/** Shows how a campaign is going, and passes on its finished rows. */
public final class Monitor implements Campaign.Listener, AutoCloseable {
    // Few trials are slow ones, and the bar must be up to date while the next takes its time.
    private static final int TRIALS_ALWAYS_SHOWN = 1000;

    private final Console console;
    private final StoppingRule rule;
    private final Shard shard;
    private final Consumer<Row> rows;
    private final Progress progress;
    private final int points;
    private int done;

    public Monitor(Console console, int points, StoppingRule rule, Shard shard, Consumer<Row> rows) {
        this.points = points;
        this.console = console;
        this.rule = rule;
        this.shard = shard;
        this.rows = rows;
        this.progress = new Progress(console);
        show(0, "");
    }

    @Override
    public void progressed(Tally tally) {
        if (progress.isDue() || tally.trials() <= TRIALS_ALWAYS_SHOWN) {
            double share = Math.max(
                    (double) tally.trials() / shard.share(rule.trials()),
                    (double) (tally.errors() + tally.undecided()) / rule.errors());
            show(share, ": " + tally.errors() + " errors in " + tally.trials() + " trials");
        }
    }

    @Override
    public void summed(double share) {
        show(share, "");
    }

    private void show(double share, String counts) {
        progress.show((done + share) / points, "point " + Math.min(done + 1, points) + " of " + points + counts);
    }

    @Override
    public void finished(Row row) {
        progress.withoutBar(() -> rows.accept(row));
        done++;
        show(0, "");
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
