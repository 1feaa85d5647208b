package org.indel.codec.internal.search;

import com.google.common.base.Suppliers;
import java.util.function.Supplier;
import org.indel.codec.internal.WordScores;
import org.indel.codec.internal.lattice.ReceivedWord;
import org.indel.codec.internal.trie.PrunedSearch;

/** Scores every codeword that reaches what is needed, by the route that the {@link Planner} chooses. An instance serves one thread. */
public final class ExactSearch {
    private final Planner planner;
    private final WordScores scores;
    private final Supplier<PrunedSearch> byTries;
    private final Supplier<ExactKmerSearch> byKmers;

    public ExactSearch(Planner planner, WordScores scores) {
        this(planner, scores, () -> new KmerScan(planner.kmers.get()));
    }

    /** @param scan gives the tables of k-mers, which the quick search may share */
    ExactSearch(Planner planner, WordScores scores, Supplier<KmerScan> scan) {
        this.planner = planner;
        this.scores = scores;
        this.byTries = Suppliers.memoize(() -> new PrunedSearch(planner.tries.get(), scores));
        this.byKmers = Suppliers.memoize(() -> new ExactKmerSearch(planner, scores, scan.get()));
    }

    /**
     * Takes a given route.
     *
     * @param nearlyKnown whether the best word is probably among those already scored, so that no search for it is needed
     */
    public void run(ReceivedWord y, Planner.Route route, boolean nearlyKnown) {
        if (!planner.bands.allow(y)) {
            return;
        }
        switch (route) {
            case SCAN ->
                planner.index
                        .distinctMessages()
                        .forEach(message -> scores.score(message, planner.index.copies(message) > 1));
            case TRIES -> {
                if (!byTries.get().run(y, nearlyKnown, planner.mostVisits())) {
                    byKmers.get().run(y, false);
                }
            }
            case KMERS -> byKmers.get().run(y, nearlyKnown);
        }
    }
}
