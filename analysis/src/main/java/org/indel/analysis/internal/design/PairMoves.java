package org.indel.analysis.internal.design;

import static org.indel.analysis.internal.pairs.WordBlock.LANES;

import com.google.common.collect.Comparators;
import com.google.common.collect.Lists;
import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.indel.analysis.internal.Parallel;
import org.indel.analysis.internal.design.PairCosts.Entry;
import org.indel.analysis.internal.pairs.Weights;
import org.indel.channel.InDelChannel;

/**
 * Looks for a move for each of a few codewords, on one thread. Most candidates fail against a word's nearest neighbours, so
 * they are tried there first, and only the best is set against the whole code.
 */
final class PairMoves {
    private static final int CANDIDATES = 64;
    // A word's neighbours are the nearest sixth of the code, within these limits.
    private static final int WORDS_FOR_A_NEIGHBOUR = 6;
    private static final int FEWEST_NEIGHBOURS = 96;
    private static final int MOST_NEIGHBOURS = 384;
    // A first look at a candidate uses the old word's scale, and so allows it this much more.
    private static final double SLACK = 1.15;

    /** A new word for a message. It is worth taking if its change to the code's cost is below its tolerance. */
    record Move(int message, Entry to, double change, double tolerance) {
        Move changing(double by) {
            return new Move(message, to, by, tolerance);
        }

        double excess() {
            return change - tolerance;
        }
    }

    private final AllowedWords allowed;
    private final Entry[] code;
    private final PairCosts scan;
    private final List<PairCosts> neighbours;
    private final double[][] costs;

    /** @param code the code as it stands, which does not change during a call */
    PairMoves(AllowedWords allowed, Entry[] code, InDelChannel channel) {
        this.allowed = allowed;
        this.code = code;
        scan = new PairCosts(channel, allowed.length());
        neighbours = Stream.generate(() -> new PairCosts(channel, allowed.length()))
                .limit(Ints.constrainToRange(code.length / WORDS_FOR_A_NEIGHBOUR, FEWEST_NEIGHBOURS, MOST_NEIGHBOURS)
                        / LANES)
                .toList();
        costs = new double[LANES][code.length];
    }

    /**
     * The moves that are worth making, for up to {@code LANES} messages.
     *
     * @param heat the temperature, as a share of the moving word's own cost
     */
    List<Move> find(List<Integer> messages, double heat, UniformRandomProvider random) {
        findCosts(messages, Lists.transform(messages, message -> code[message]));
        var moves = new ArrayList<Move>();
        for (int lane = 0; lane < messages.size(); lane++) {
            double own = Weights.sum(costs[lane]);
            propose(messages.get(lane), costs[lane], heat * own, random)
                    .ifPresent(move -> moves.add(move.changing(-own)));
        }
        findCosts(Lists.transform(moves, Move::message), Lists.transform(moves, Move::to));
        return IntStream.range(0, moves.size())
                .mapToObj(lane -> moves.get(lane).changing(moves.get(lane).change + Weights.sum(costs[lane])))
                .filter(move -> move.excess() < 0)
                .toList();
    }

    /** The work that was done since this was last asked. */
    long takeWork() {
        return scan.takeWork()
                + neighbours.stream().mapToLong(PairCosts::takeWork).sum();
    }

    /** Fills a lane of {@link #costs} for each word, against the words of all messages but its own. */
    private void findCosts(List<Integer> messages, List<Entry> words) {
        Parallel.stopIfCancelled();
        scan.load(List.copyOf(words));
        for (int other = 0; other < code.length && !words.isEmpty(); other++) {
            scan.compare(code[other]);
            for (int lane = 0; lane < words.size(); lane++) {
                costs[lane][other] = scan.cost(lane);
            }
        }
        for (int lane = 0; lane < words.size(); lane++) {
            costs[lane][messages.get(lane)] = 0;
        }
    }

    private Optional<Move> propose(int message, double[] against, double temperature, UniformRandomProvider random) {
        List<List<Integer>> nearest = Lists.partition(
                IntStream.range(0, code.length)
                        .filter(other -> other != message)
                        .boxed()
                        .collect(Comparators.greatest(
                                neighbours.size() * LANES, Comparator.comparingDouble(other -> against[other]))),
                LANES);
        double[] before = new double[nearest.size()];
        for (int block = 0; block < before.length; block++) {
            neighbours
                    .get(block)
                    .load(nearest.get(block).stream().map(other -> code[other]).toList());
            before[block] = nearest.get(block).stream()
                    .mapToDouble(other -> against[other])
                    .sum();
        }
        Entry word = code[message];
        Optional<Move> best = Optional.empty();
        for (int candidate = 0; candidate < CANDIDATES; candidate++) {
            int[] letters = allowed.neighbour(word.letters(), random);
            if (!allowed.contains(letters) || Arrays.equals(letters, word.letters())) {
                continue;
            }
            double tolerance = Cooling.tolerance(temperature, random);
            double first = neighbours.get(0).total(new Entry(letters, word.scale()));
            if (first - before[0] * SLACK < tolerance) {
                Entry to = scan.entry(letters);
                double change = 0;
                for (int block = 0; block < before.length && change < tolerance; block++) {
                    change += neighbours.get(block).total(to) - before[block];
                }
                if (change - tolerance < best.map(Move::excess).orElse(0.0)) {
                    best = Optional.of(new Move(message, to, change, tolerance));
                }
            }
        }
        return best;
    }
}
