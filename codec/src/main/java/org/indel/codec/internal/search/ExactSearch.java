package org.indel.codec.internal.search;

import com.google.common.base.Suppliers;
import java.util.Arrays;
import java.util.function.Supplier;
import org.indel.codec.internal.Kernels;
import org.indel.codec.internal.WordScores;
import org.indel.codec.internal.lattice.ReceivedWord;
import org.indel.codec.internal.trie.PrunedSearch;
import org.indel.codec.internal.trie.TriePlan;

/** Scores every codeword that reaches what is needed, by the route that the {@link Planner} chooses. An instance serves one thread. */
public final class ExactSearch {
    // After a pass that finds nothing the floor falls by so many bits, then by twice as many, and at last all the way.
    private static final double FIRST_STEP = 16;
    private static final double LAST_STEP = 64;
    private static final double LOG2_LEAST_RATIO = -24;

    // Without vectors, bounding sixteen words side by side costs more than scoring half as many.
    private static final int FEW_WORDS = Kernels.vectorBits() == 0 ? LaneKernel.WORDS / 2 : 1;

    private final Planner planner;
    private final WordScores scores;
    private final Screen screen;
    private final Supplier<PrunedSearch> byTries;
    private final Supplier<ExactKmerSearch> byKmers;

    public ExactSearch(Planner planner, WordScores scores) {
        this(planner, scores, () -> new KmerScan(planner.kmers.get(), planner.channel));
    }

    /** @param scan gives the tables of k-mers, which the quick search may share */
    ExactSearch(Planner planner, WordScores scores, Supplier<KmerScan> scan) {
        this.planner = planner;
        this.scores = scores;
        this.screen = new Screen(planner, scores);
        this.byTries = Suppliers.memoize(() -> new PrunedSearch(planner.tries.get(), scores));
        this.byKmers = Suppliers.memoize(() -> new ExactKmerSearch(planner, scores, scan.get(), screen));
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
        if (route == Planner.Route.TRIES && byTries.get().run(y, nearlyKnown, planner.mostVisits())) {
            return;
        }
        int[] messages = route == Planner.Route.SCAN ? planner.messages.get() : null;
        if (messages != null && messages.length <= FEW_WORDS) {
            Arrays.stream(messages).forEach(screen::score);
            return;
        }
        if (messages != null && planner.scansNarrowly(y)) {
            messages = screen.runNarrowly(y, planner.narrow.get(), messages);
            if (messages.length == 0) {
                return;
            }
        }
        // The higher the floor, the narrower the band. So a first pass hopes for a good word, and most need no second.
        double floor = nearlyKnown ? scores.log2Needed() : Math.max(scores.log2Needed(), planner.log2Hope());
        double smallest = planner.bands.log2SmallestMetric(y);
        for (double step = FIRST_STEP; ; step *= 2) {
            floor = Math.max(floor, smallest);
            if (messages == null && mayBeImpossible(y, floor)) {
                byTries.get().run(y, false, Long.MAX_VALUE);
                return;
            }
            Planner.Pass pass = planner.pass(y, floor);
            if (messages != null) {
                screen.run(y, pass, messages);
            } else {
                byKmers.get().run(y, pass);
            }
            if (Math.max(scores.log2Needed(), smallest) >= pass.log2Floor()) {
                return;
            }
            floor = Math.max(scores.log2Needed(), step > LAST_STEP ? Double.NEGATIVE_INFINITY : floor - step);
        }
    }

    /** The k-mers give every word a small score, so only the tries can show quickly that none, or almost none, can give y. */
    private boolean mayBeImpossible(ReceivedWord y, double log2Floor) {
        return scores.log2Needed() == Double.NEGATIVE_INFINITY
                && !planner.weighsRatios()
                && log2Floor - planner.log2MetricOverRatio(y) < LOG2_LEAST_RATIO
                && TriePlan.canSearch(planner.index);
    }
}
