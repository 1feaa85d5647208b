package org.indel.channel;

import static org.indel.channel.internal.BadInputException.checkInput;

import org.apache.commons.rng.UniformRandomProvider;
import org.indel.channel.internal.Bits;
import org.jspecify.annotations.Nullable;

/** The symmetric first-order Markov source: a fair first bit, then each bit repeats the last with probability γ. */
public final class MarkovSource implements Source {
    private final double gamma;

    private MarkovSource(double gamma) {
        this.gamma = gamma;
    }

    /** The source with 0 &lt; γ &lt; 1. Its runs have mean length 1/(1 − γ). */
    public static MarkovSource of(double gamma) {
        checkInput(gamma > 0 && gamma < 1, "gamma must lie strictly between 0 and 1, but is %s", gamma);
        return new MarkovSource(gamma);
    }

    public double gamma() {
        return gamma;
    }

    /** h(γ), in bits for each bit. */
    public double entropyRate() {
        return Bits.binaryEntropy(gamma);
    }

    @Override
    public BitWord draw(int n, UniformRandomProvider random) {
        long[] blocks = new long[BitWord.blockCount(n)];
        long previous = random.nextLong() & 1;
        for (int b = 0; b < blocks.length; b++) {
            // Each bit is the parity of the changes up to it.
            long parity = ~repeats(random);
            for (int shift = 1; shift < Long.SIZE; shift *= 2) {
                parity ^= parity >>> shift;
            }
            blocks[b] = parity ^ -previous;
            previous = blocks[b] & 1;
        }
        return BitWord.ofBlocks(blocks, 0, n);
    }

    /** 64 Bernoulli(γ) bits: 64 uniform numbers are compared with γ a binary digit at a time, until all differ. */
    private long repeats(UniformRandomProvider random) {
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

    @Override
    public double log2Probability(BitWord word) {
        if (word.length() == 0) {
            return 0;
        }
        int runs = word.runLengths().size();
        return -1 + (runs - 1) * Bits.log2(1 - gamma) + (word.length() - runs) * Bits.log2(gamma);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof MarkovSource source && gamma == source.gamma;
    }

    @Override
    public int hashCode() {
        return Double.hashCode(gamma);
    }

    @Override
    public String toString() {
        return "MarkovSource(gamma=" + gamma + ")";
    }
}
