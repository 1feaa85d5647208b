package org.indel.analysis.internal.pairs;

import static org.indel.analysis.internal.pairs.PairKernel.FLOOR;

import java.util.Optional;
import org.apache.commons.rng.UniformRandomProvider;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;
import org.indel.channel.Word;

/**
 * Every cell of {@link PairKernel}'s recursion for one pair. A walk back from the last cell, which picks each term in
 * proportion to its size, draws y in proportion to G(y | x)·G(y | x′). An instance serves one thread.
 */
final class PairLattice {
    private enum Sum {
        WHOLE,
        HALF,
        OWED,
        OWING,
        BOTH
    }

    private final RootChannel channel;
    private final WordBlock block;
    private final double[][] whole;
    private final double[][] half;
    private final double[][] owed;
    private final double[][] owing;
    private final IntArrayList backwards = new IntArrayList();
    private int[] x = {};
    private int[] other = {};
    private int a;
    private int b;

    PairLattice(RootChannel channel, int n) {
        this.channel = channel;
        block = new WordBlock(channel, n, n);
        whole = new double[n + 1][n + 1];
        half = new double[n + 1][n + 1];
        owed = new double[n + 1][n + 1];
        owing = new double[n + 1][n + 1];
        for (int k = 0; k <= n; k++) {
            whole[k][0] = block.edge(k);
            whole[0][k] = block.edge(k);
        }
    }

    /** The memory that an instance takes. */
    static double bytes(int n) {
        return 4.0 * Double.BYTES * (n + 1) * (n + 1);
    }

    /** An output of both words. It is empty if the walk ends in the floor, which stands for no output. */
    Optional<Word> draw(Word word, Word otherWord, UniformRandomProvider random) {
        x = word.letters();
        other = otherWord.letters();
        fill();
        a = x.length;
        b = x.length;
        backwards.clear();
        for (Sum sum = Sum.WHOLE; a > 0 && b > 0; sum = stepBack(sum, random)) {
            if (sum == Sum.BOTH && random.nextDouble() * both(a, b) < FLOOR) {
                return Optional.empty();
            }
        }
        int m = backwards.size();
        return whole[a][b] == FLOOR
                ? Optional.empty()
                : Optional.of(Word.of(channel.alphabet, m, k -> backwards.get(m - 1 - k)));
    }

    private void fill() {
        block.set(0, other);
        block.restart();
        for (int row = 1; row <= x.length; row++) {
            block.step(row, x[row - 1]);
            for (int column = 1; column <= x.length; column++) {
                whole[row][column] = block.cell(column, PairKernel.WHOLE, 0);
                half[row][column] = block.cell(column, PairKernel.HALF, 0);
                owing[row][column] = block.cell(column, PairKernel.OWING, 0);
                owed[row][column] = both(row, column)
                        + weights(row, column)[1] * owing[row - 1][column]
                        + channel.deletion * owed[row][column - 1];
            }
        }
    }

    /** Picks a term of one of the present cell's sums, and returns the sum that the term came from. */
    private Sum stepBack(Sum sum, UniformRandomProvider random) {
        double both = both(a, b);
        double paysOwed = weights(a, b)[1] * owed[a][b - 1];
        double paysOwing = weights(a, b)[1] * owing[a - 1][b];
        double deletion = channel.deletion;
        return switch (sum) {
            case WHOLE ->
                Weights.draw(random, half[a][b], deletion * whole[a][b - 1]) == 0 ? Sum.HALF : move(0, 1, sum);
            case HALF ->
                switch (Weights.draw(
                        random, both, both * (weights(a, b)[2] - 1), paysOwed, paysOwing, deletion * half[a - 1][b])) {
                    case 0 -> Sum.BOTH;
                    case 1 -> give(true, true, random).move(0, 0, Sum.BOTH);
                    case 2 -> give(true, false, random).move(0, 1, Sum.OWED);
                    case 3 -> give(false, true, random).move(1, 0, Sum.OWING);
                    default -> move(1, 0, sum);
                };
            case OWED ->
                switch (Weights.draw(random, both, paysOwing, deletion * owed[a][b - 1])) {
                    case 0 -> Sum.BOTH;
                    case 1 -> give(false, true, random).move(1, 0, Sum.OWING);
                    default -> move(0, 1, sum);
                };
            case OWING ->
                switch (Weights.draw(random, both, paysOwed, deletion * owing[a - 1][b])) {
                    case 0 -> Sum.BOTH;
                    case 1 -> give(true, false, random).move(0, 1, Sum.OWED);
                    default -> move(1, 0, sum);
                };
            case BOTH -> give(false, false, random).move(1, 1, Sum.WHOLE);
        };
    }

    /** Draws the letter of y that the present letters, or those inserted after them, both give. */
    private PairLattice give(boolean isInserted, boolean otherIsInserted, UniformRandomProvider random) {
        backwards.add(Weights.draw(random, channel.readings(x[a - 1], isInserted, other[b - 1], otherIsInserted)));
        return this;
    }

    private Sum move(int rows, int columns, Sum to) {
        a -= rows;
        b -= columns;
        return to;
    }

    private double both(int row, int column) {
        return weights(row, column)[0] * whole[row - 1][column - 1] + FLOOR;
    }

    private double[] weights(int row, int column) {
        return channel.cellWeights(x[row - 1], other[column - 1]);
    }
}
