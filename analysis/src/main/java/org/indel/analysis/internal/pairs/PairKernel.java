package org.indel.analysis.internal.pairs;

import org.indel.codec.internal.Kernels;

/**
 * One row of the recursion for K, for a word x against several words x′, one in each lane. Both kernels give the same bits.
 *
 * <p>Cell (a, b) sums the ways in which a letters of x and b letters of x′ give one output. In {@code owed} x has still to
 * give the letter inserted after its last, and in {@code owing} x′ has. In {@code half} and {@code whole} neither has.
 * Between two letters of the output x deletes first, in {@code half}, and then x′, so no way is counted twice. With the
 * cell's three weights u, v and w, and the weight δ of a deletion,
 *
 * <pre>
 * both        = u·whole(a−1, b−1) + FLOOR
 * owed(a, b)  = both + v·owing(a−1, b) + δ·owed(a, b−1)
 * owing(a, b) = both + v·owed(a, b−1) + δ·owing(a−1, b)
 * half(a, b)  = w·both + v·owed(a, b−1) + v·owing(a−1, b) + δ·half(a−1, b)
 * whole(a, b) = half(a, b) + δ·whole(a, b−1).</pre>
 */
interface PairKernel {
    /** The words in a block, which is a multiple of every vector's length. */
    int LANES = 8;

    /** The weights that a cell reads, and the sums that a row keeps for it, which are the next three. */
    int SLOTS = 3;

    int OWING = 0;
    int HALF = 1;
    int WHOLE = 2;

    /** The value of whole(0, 0), which leaves room for K to fall to 2^-1200 and to rise to 2^500. */
    double START = 0x1p500;

    /** Keeps every product from underflowing. It can only raise K, so a bound stays a bound. */
    double FLOOR = 0x1p-700;

    PairKernel SCALAR = new ScalarPairKernel();
    PairKernel BEST = Kernels.choose(PairKernel.class, SCALAR);

    /**
     * Turns row a − 1 into row a, for b from {@code first} ≥ 1 to {@code last}. Both arrays hold {@link #SLOTS} groups of
     * {@link #LANES} values for each b.
     *
     * @param edge whole(a, first − 1), which is 0 outside a band
     */
    void step(double[] row, double[] weights, double deletion, int first, int last, double edge);
}
