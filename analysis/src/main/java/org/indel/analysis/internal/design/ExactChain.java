package org.indel.analysis.internal.design;

import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.indel.analysis.internal.Parallel;
import org.indel.analysis.internal.design.OutputTable.Line;

/**
 * One code that is annealed on its error rate. An output goes to its likeliest codeword, and the others lose it. So a new word x
 * adds the cost Σ min(P(y | x), the largest P(y | ·) so far) to the code's loss, which is M times its error rate.
 *
 * <p>The chain keeps that cost for every input. A visit takes one word out, and draws its successor from all inputs, by
 * Boltzmann's law. That finds better codes than moving a word by one edit at a time.
 */
final class ExactChain {
    private static final int STAGES = 200;
    // The last stages only descend.
    private static final int FROZEN_STAGES = 6;
    private static final double LAST_MOBILITY = 0.02;
    // An input that costs this many temperatures more than the best so far is not drawn.
    private static final int REACH = 8;
    // A column is seldom in the cache, so reaching it takes as long as reading many of its entries.
    private static final int STEPS_TO_REACH_A_COLUMN = 40;
    // The input with the least cost − temperature × noise follows Boltzmann's law, if the noise follows Gumbel's.
    // These are that law's quantiles.
    private static final double[] NOISE = IntStream.range(0, 1024)
            .mapToDouble(k -> -StrictMath.log(-StrictMath.log((k + 0.5) / 1024)))
            .toArray();

    private final Rivals rivals;
    private final UniformRandomProvider random;
    private final int[] words;
    private final int[] uses;
    private final double[] costs;
    private final float[] largest;
    private double loss;
    private double lowestLoss;
    private int[] best;
    private long visits;
    private long steps;

    /** @param start the code, as numbers of inputs */
    ExactChain(Rivals rivals, int[] start, UniformRandomProvider random) {
        this.rivals = rivals;
        this.random = random;
        words = start.clone();
        costs = rivals.ownLosses();
        uses = new int[costs.length];
        largest = new float[rivals.table.outputCount()];
        for (int word : words) {
            add(word);
        }
        lowestLoss = loss;
        best = start;
    }

    /**
     * Cools the code, over so many visits to each word or so many steps of work, whichever ends first. The temperatures that
     * matter vary widely between channels, so the chain steers by its mobility: the share of its visits that move a word.
     */
    void anneal(double firstMobility, double sweeps, double mostSteps) {
        // The temperature, as a share of the error rate.
        double heat = firstMobility / 6;
        for (int stage = 1; stage <= STAGES; stage++) {
            Parallel.stopIfCancelled();
            double done = (double) stage / STAGES;
            long visitsBefore = visits;
            int moves = 0;
            for (; visits < done * sweeps * words.length && steps < done * mostSteps; visits++) {
                moves += visit(stage > STAGES - FROZEN_STAGES ? 0 : heat * Math.max(0, loss) / words.length) ? 1 : 0;
            }
            double wanted = (visits - visitsBefore) * (firstMobility + done * (LAST_MOBILITY - firstMobility));
            heat = Math.min(1, heat * Math.sqrt(Math.sqrt((wanted + 1) / (moves + 1))));
        }
    }

    int[] best() {
        return best;
    }

    /** The error rate of the best code so far, over the listed outputs. */
    double errorRate() {
        return lowestLoss / words.length;
    }

    /** The work so far, as the entries of the table that were read. */
    long steps() {
        return steps;
    }

    /** Returns whether the word has moved. */
    private boolean visit(double temperature) {
        int message = random.nextInt(words.length);
        int before = words[message];
        remove(before);
        int chosen = before;
        double least = costs[before] - temperature * NOISE[random.nextInt(NOISE.length)];
        double reach = least + REACH * temperature;
        for (int x = 0; x < costs.length; x++) {
            if (costs[x] < reach && x != before && uses[x] == 0) {
                double drawn = costs[x] - temperature * NOISE[random.nextInt(NOISE.length)];
                if (drawn < least) {
                    chosen = x;
                    least = drawn;
                    reach = least + REACH * temperature;
                }
            }
        }
        steps += costs.length / 2;
        words[message] = chosen;
        add(chosen);
        if (loss < lowestLoss) {
            lowestLoss = loss;
            best = words.clone();
        }
        return chosen != before;
    }

    private void add(int x) {
        loss += costs[x];
        uses[x]++;
        Line row = rivals.table.row(x);
        for (int entry = 0; entry < row.numbers().length; entry++) {
            int y = row.numbers()[entry];
            if (row.probabilities()[entry] > largest[y]) {
                changeCosts(rivals.column(y), largest[y], row.probabilities()[entry], 1);
                largest[y] = row.probabilities()[entry];
            }
        }
        steps += 2L * row.numbers().length;
    }

    private void remove(int x) {
        uses[x]--;
        Line row = rivals.table.row(x);
        for (int entry = 0; entry < row.numbers().length; entry++) {
            int y = row.numbers()[entry];
            if (row.probabilities()[entry] == largest[y]) {
                Line column = rivals.column(y);
                largest[y] = firstInUse(column);
                changeCosts(column, largest[y], row.probabilities()[entry], -1);
            }
        }
        loss -= costs[x];
    }

    private float firstInUse(Line column) {
        int[] inputs = column.numbers();
        int entry = 0;
        while (entry < inputs.length && uses[inputs[entry]] == 0) {
            entry++;
        }
        steps += entry;
        return entry < inputs.length ? column.probabilities()[entry] : 0;
    }

    /** Follows a rise of an output's largest probability from low to high, or with the sign −1 its fall. */
    private void changeCosts(Line column, float low, float high, double sign) {
        int[] inputs = column.numbers();
        float[] probabilities = column.probabilities();
        int entry = 0;
        for (; entry < inputs.length && probabilities[entry] >= high; entry++) {
            costs[inputs[entry]] += sign * ((double) high - low);
        }
        for (; entry < inputs.length && probabilities[entry] > low; entry++) {
            costs[inputs[entry]] += sign * ((double) probabilities[entry] - low);
        }
        steps += entry + STEPS_TO_REACH_A_COLUMN;
    }
}
