package org.indel.codec.internal.search;

import com.google.common.base.Suppliers;
import com.google.common.primitives.Doubles;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.eclipse.collections.api.map.primitive.IntDoubleMap;
import org.indel.channel.internal.Bits;
import org.indel.codec.internal.Candidates;
import org.indel.codec.internal.lattice.ReceivedWord;

/** Finds the likeliest codeword of a read, and the total likelihood of the codebook. An instance serves one thread. */
public final class ReadSearch {
    /** How much of the codebook is looked at. */
    public enum Effort {
        /** The quick search alone. */
        QUICK,
        /** The quick search for the total, and then the exact one for the best word and its near rivals. */
        EXACT,
        /** Every word in turn. */
        SCAN
    }

    /**
     * One version of a read, such as its reverse complement.
     *
     * @param log2Metric gives the exact metric of each message
     */
    public record Orientation(ReceivedWord word, IntToDoubleFunction log2Metric) {}

    /**
     * What was found. Likelihoods are on the scale of the metric.
     *
     * @param strand which of the orientations the winner explains
     * @param log2Winner the winner's likelihood, summed over the orientations
     * @param log2Total the sum over all messages and orientations, with an estimate for those that were skipped
     * @param log2Foreign what that sum would be if each message gave the read the probability of uniform letters
     * @param found for each orientation, the words found, as {@link ReadScores#found} gives them
     */
    public record Result(
            Optional<Candidates.Winner> winner,
            int strand,
            double log2Winner,
            double log2Total,
            double log2Foreign,
            List<IntDoubleMap> found) {}

    // The quick search stops when what it skipped is at most the sum of these shares: of the best word, of the other
    // words found, and of a foreign read's weight.
    private static final double SKIPPED_OF_BEST = 0x1p-11;
    private static final double SKIPPED_OF_OTHERS = 0.3;
    private static final double SKIPPED_OF_FOREIGN = 1e-4;
    // Each further step costs more and finds less, so the quick search alone tolerates more the longer it has run.
    // After seeing this many words, or the whole codebook if that is more, it may skip as much as the best word weighs.
    private static final double PATIENCE = 1 << 20;
    // The exact search scores every word within RIVAL_BITS of the best. It skips rivals less than CHANCE_BITS above a
    // foreign read's weight: those are chance matches, whose total the quick search estimates well.
    private static final double RIVAL_BITS = 10;
    private static final double CHANCE_BITS = 10;

    private final Planner plan;
    private final Effort effort;
    private final FittedConstants constants;
    private final List<Strand> strands;
    private double log2Foreign;
    private double log2Floor;

    private final class Strand {
        final ReadScores scores = new ReadScores(plan.index, ReadSearch.this::log2Needed);
        final Supplier<KmerScan> scan = Suppliers.memoize(() -> new KmerScan(plan.kmers.get(), plan.channel));
        final Supplier<QuickSearch> quick =
                Suppliers.memoize(() -> new QuickSearch(plan, scores, scan.get(), constants));
        final ExactSearch exact = new ExactSearch(plan, scores, scan);
        ReceivedWord read = ReceivedWord.closed(plan.channel, new int[0]);
        double log2Skipped;
    }

    /** @param orientations how many versions of each read are tried, which are equally likely beforehand */
    public ReadSearch(Planner plan, Effort effort, int orientations) {
        this(plan, effort, orientations, FittedConstants.IN_USE);
    }

    ReadSearch(Planner plan, Effort effort, int orientations, FittedConstants constants) {
        this.constants = constants;
        this.plan = plan;
        this.effort = plan.sumsEveryWord() ? Effort.SCAN : effort;
        this.strands = Stream.generate(Strand::new).limit(orientations).toList();
    }

    /**
     * Searches for one read.
     *
     * @param floor says which words matter. If none reaches it, the exact search may not find the best.
     */
    public Result run(List<Orientation> orientations, Floor floor) {
        for (int index = 0; index < strands.size(); index++) {
            strands.get(index).read = orientations.get(index).word();
            strands.get(index).log2Skipped = Double.NEGATIVE_INFINITY;
            strands.get(index).scores.reset(orientations.get(index).log2Metric());
        }
        log2Foreign = log2Sum(strand -> plan.log2AsUniformLetters(strand.read))
                + Bits.log2(plan.index.words().size());
        if (effort == Effort.SCAN) {
            strands.forEach(strand -> plan.index.distinctMessages().forEach(strand.scores::score));
        } else {
            searchQuickly();
        }
        if (effort == Effort.EXACT) {
            searchExactly(floor);
        }
        return result();
    }

    /** Decides from the words found so far which others could still be called. */
    public interface Floor {
        /** log₂ of the metric that a word needs in order to be called, beside other words of this total. */
        double log2Beside(double log2Others, double log2Foreign);
    }

    private void searchQuickly() {
        for (Strand strand : strands) {
            strand.quick.get().receive(strand.read);
            strand.log2Skipped = strand.quick.get().log2Skipped();
        }
        while (log2Skipped() > log2Tolerated()) {
            Strand heaviest = Collections.max(strands, Comparator.comparingDouble(strand -> strand.log2Skipped));
            heaviest.quick.get().deepen();
            heaviest.log2Skipped = heaviest.quick.get().log2Skipped();
        }
    }

    private double log2Tolerated() {
        long work = 0;
        for (Strand strand : strands) {
            work += strand.quick.get().work();
        }
        double spent = effort == Effort.QUICK
                ? work / Math.max(PATIENCE, plan.index.words().size())
                : 0;
        return Bits.log2Sum(new double[] {
            log2Best() + Bits.log2(SKIPPED_OF_BEST + spent),
            log2Others() + Bits.log2(SKIPPED_OF_OTHERS),
            log2Foreign + Bits.log2(SKIPPED_OF_FOREIGN)
        });
    }

    private void searchExactly(Floor floor) {
        BooleanSupplier callable = () -> log2Winner() >= floor.log2Beside(log2Others(), log2Foreign);
        if (!callable.getAsBoolean()) {
            // A word's metric is summed over the orientations, so it may reach the floor with an equal part from each.
            searchExactly(floor.log2Beside(strands.size() == 1 ? log2Found() : log2Others(), log2Foreign)
                    - Bits.log2(strands.size()));
        }
        if (callable.getAsBoolean()) {
            searchExactly(Double.NEGATIVE_INFINITY);
        }
    }

    private void searchExactly(double log2Lowest) {
        log2Floor = log2Lowest;
        boolean nearlyKnown = log2Best() > log2Skipped();
        strands.forEach(strand -> strand.exact.run(strand.read, plan.routeAfterQuickSearch(), nearlyKnown));
    }

    private double log2Needed() {
        double best = log2Best();
        return Doubles.max(log2Floor, best - RIVAL_BITS, Math.min(best, log2Foreign + CHANCE_BITS));
    }

    private double log2Best() {
        double best = Double.NEGATIVE_INFINITY;
        for (Strand strand : strands) {
            best = Math.max(best, strand.scores.log2Best());
        }
        return best;
    }

    private double log2Skipped() {
        return log2Sum(strand -> strand.log2Skipped);
    }

    private double log2Found() {
        return log2Sum(strand -> strand.scores.log2Total());
    }

    /** log₂ of the total of the words found, apart from the best. */
    private double log2Others() {
        return Bits.log2Difference(log2Found(), log2Winner());
    }

    private double log2Sum(ToDoubleFunction<Strand> log2Term) {
        double sum = Double.NEGATIVE_INFINITY;
        for (Strand strand : strands) {
            sum = Bits.log2Sum(sum, log2Term.applyAsDouble(strand));
        }
        return sum;
    }

    /** The orientations that explain the read best. The first of them wins. */
    private List<Strand> leaders() {
        double best = log2Best();
        return strands.stream()
                .filter(strand -> strand.scores.log2Best() >= best - Candidates.LOG2_TIE)
                .toList();
    }

    private double log2Winner() {
        return strands.size() == 1
                ? log2Best()
                : leaders()
                        .get(0)
                        .scores
                        .winner()
                        .map(winner -> log2Sum(strand -> strand.scores.log2Of(winner.message())))
                        .orElse(Double.NEGATIVE_INFINITY);
    }

    private Result result() {
        List<Strand> leaders = leaders();
        List<Candidates.Winner> winners = leaders.stream()
                .flatMap(strand -> strand.scores.winner().stream())
                .toList();
        Optional<Candidates.Winner> winner = winners.stream()
                .findFirst()
                .map(first -> new Candidates.Winner(
                        first.message(),
                        first.log2Metric(),
                        winners.stream().anyMatch(other -> other.tied() || other.message() != first.message())));
        return new Result(
                winner,
                strands.indexOf(leaders.get(0)),
                log2Winner(),
                Bits.log2Sum(log2Found(), log2Skipped()),
                log2Foreign,
                strands.stream().map(strand -> strand.scores.found()).toList());
    }
}
