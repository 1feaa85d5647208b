package org.indel.analysis.internal.design;

import static org.indel.analysis.internal.pairs.WordBlock.LANES;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Lists;
import com.google.common.collect.Multiset;
import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.LongAdder;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.indel.analysis.internal.Parallel;
import org.indel.analysis.internal.design.PairCosts.Entry;
import org.indel.analysis.internal.design.PairMoves.Move;
import org.indel.channel.Word;
import org.indel.codec.internal.Pool;

/**
 * Anneals on the sum of {@link PairCosts}, where the outputs are too many to list.
 *
 * <p>A batch of words look for moves in parallel, against the code as it stands. The moves are then made in order, each
 * checked against those before it, so that threads do not change the result.
 */
final class PairSearch {
    // These were tuned on the codes of docs/design.md. A change to any of them changes what a seed gives.
    private static final double CELLS_IN_A_UNIT = 2e9;
    private static final int MOST_SWEEPS_IN_A_UNIT = 400;
    // Temperatures, as shares of the moving word's own cost.
    private static final double HOT = 0.04;
    private static final double COLD = 0.009;
    private static final int STAGES = 100;
    // The last stages only descend.
    private static final int FROZEN_STAGES = 3;

    private final Search search;
    private final Entry[] code;
    private final Multiset<Word> inUse;
    private final Pool<PairMoves> finders;
    private final PairCosts checker;
    private final LongAdder cells = new LongAdder();
    private long visits;
    // The code's cost, less what it was at the start.
    private double change;

    PairSearch(Search search, List<Word> start) {
        this.search = search;
        checker = new PairCosts(search.channel(), search.allowed().length());
        code = start.stream().map(word -> checker.entry(word.letters())).toArray(Entry[]::new);
        inUse = HashMultiset.create(start);
        finders = new Pool<>(() -> new PairMoves(search.allowed(), code, search.channel()));
    }

    List<Word> run() {
        double mostCells = search.work() * CELLS_IN_A_UNIT;
        double mostVisits = search.work() * MOST_SWEEPS_IN_A_UNIT * code.length;
        List<Word> best = words();
        search.improved().accept(best);
        double lowestChange = 0;
        for (int stage = 1; stage <= STAGES; stage++) {
            double done = (double) stage / STAGES;
            while (cells.sum() < done * mostCells && visits < done * mostVisits) {
                visitBatch(stage > STAGES - FROZEN_STAGES ? 0 : Cooling.between(HOT, COLD, done));
            }
            // Once the cost has fallen by more digits than a double has, the latest code is taken to be the best.
            if (change < lowestChange * (1 - 1e-12)) {
                lowestChange = change;
                best = words();
                search.improved().accept(best);
            }
            search.progress().accept(done);
        }
        return best;
    }

    private void visitBatch(double heat) {
        int size = Math.min(code.length, Ints.constrainToRange(code.length / 128, 8, 32) * LANES);
        List<List<Integer>> groups = Lists.partition(
                IntStream.range(0, size)
                        .mapToObj(index -> (int) ((visits + index) % code.length))
                        .toList(),
                LANES);
        List<List<Move>> moves = Parallel.map(
                groups.size(),
                search.threads(),
                group -> finders.with(finder -> {
                    List<Move> found = finder.find(
                            groups.get(group),
                            heat,
                            search.seed().child(visits).child(group).generator());
                    cells.add(finder.takeWork());
                    return found;
                }));
        make(moves.stream().flatMap(List::stream).toList());
        cells.add(checker.takeWork());
        visits += size;
    }

    /** Makes the moves that are still worth making after those before them. */
    private void make(List<Move> moves) {
        var left = new ArrayList<Entry>();
        var arrived = new ArrayList<Entry>();
        for (Move found : moves) {
            Entry from = code[found.message()];
            checker.load(List.of(found.to(), from));
            Move move = found.changing(found.change() + extraCost(arrived) - extraCost(left));
            if (move.excess() < 0 && !inUse.contains(word(move.to()))) {
                change += move.change();
                left.add(from);
                arrived.add(move.to());
                inUse.remove(word(from));
                inUse.add(word(move.to()));
                code[move.message()] = move.to();
            }
        }
    }

    /** How much more the checker's first word costs beside these than its second does. */
    private double extraCost(List<Entry> others) {
        double sum = 0;
        for (Entry other : others) {
            checker.compare(other);
            sum += checker.cost(0) - checker.cost(1);
        }
        return sum;
    }

    private List<Word> words() {
        return Stream.of(code).map(this::word).toList();
    }

    private Word word(Entry entry) {
        return search.allowed().toWord(entry.letters());
    }
}
