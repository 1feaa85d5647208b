package org.indel.channel;

import org.apache.commons.rng.UniformRandomProvider;

/** Draws the bits of the paper's source 64 at a time, which is many times faster than stepping its one state. */
final class MarkovBits {
    private MarkovBits() {}

    static BitWord draw(double gamma, int n, UniformRandomProvider random) {
        long[] blocks = new long[BitWord.blockCount(n)];
        long previous = random.nextLong() & 1;
        for (int b = 0; b < blocks.length; b++) {
            // A bit differs from the last of the previous block if an odd number of changes lie between them.
            long parity = ~repeats(gamma, random);
            for (int shift = 1; shift < Long.SIZE; shift *= 2) {
                parity ^= parity >>> shift;
            }
            blocks[b] = parity ^ -previous;
            previous = blocks[b] & 1;
        }
        return BitWord.ofBlocks(blocks, 0, n);
    }

    /**
     * Draws 64 bits, each of which is 1 with probability γ. Each bit compares a uniform number with γ, one binary digit
     * at a time, and is decided at the first digit that differs. One random long supplies a digit to all 64.
     */
    private static long repeats(double gamma, UniformRandomProvider random) {
        long below = 0;
        long undecided = -1;
        for (double rest = gamma; undecided != 0 && rest > 0; ) {
            long digits = random.nextLong();
            rest *= 2;
            if (rest >= 1) {
                rest -= 1;
                below |= undecided & ~digits;
                undecided &= digits;
            } else {
                undecided &= ~digits;
            }
        }
        return below;
    }
}
