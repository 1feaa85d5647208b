package org.indel.channel;

import org.apache.commons.rng.UniformRandomProvider;

/** Draws the bits of the paper's source 64 at a time, which is many times faster than stepping its one state. */
final class MarkovBits {
    private MarkovBits() {}

    static BitWord draw(double gamma, int n, UniformRandomProvider random) {
        long[] blocks = new long[BitWord.blockCount(n)];
        long previous = random.nextLong() & 1;
        for (int b = 0; b < blocks.length; b++) {
            // Each bit is the parity of the changes up to it.
            long parity = ~repeats(gamma, random);
            for (int shift = 1; shift < Long.SIZE; shift *= 2) {
                parity ^= parity >>> shift;
            }
            blocks[b] = parity ^ -previous;
            previous = blocks[b] & 1;
        }
        return BitWord.ofBlocks(blocks, 0, n);
    }

    /** 64 Bernoulli(γ) bits: 64 uniform numbers are compared with γ a binary digit at a time, until all differ. */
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
