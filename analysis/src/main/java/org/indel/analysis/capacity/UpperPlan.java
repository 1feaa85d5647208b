package org.indel.analysis.capacity;

import static org.indel.channel.internal.BadInputException.checkInput;

import com.google.common.primitives.Ints;
import org.indel.channel.Alphabet;
import org.indel.channel.InDelChannel;
import org.indel.codec.internal.Memory;
import org.indel.codec.internal.OutputLength;

/**
 * The sizes of an upper bound.
 *
 * @param window the most letters that a window may have
 * @param stemBits log₂ of the most stems that the {@link WindowTree} may have
 * @param negligible see {@link AmbiguityCeiling}
 */
record UpperPlan(int window, int stemBits, double negligible) {
    // Up to this many bits in a stem, every window gets the length that is asked for.
    private static final int MOST_STEM_BITS = 27;
    private static final int FEWEST_ORDER_BITS = 8;
    private static final int MOST_ORDER_BITS = 18;
    private static final int BYTES_A_WINDOW = 64;
    // The search holds this much for each context of Q, and so does each busy thread.
    private static final int BYTES_A_CONTEXT = 300;

    /** The longest window that the effort uses unless it is told another. */
    static int window(Alphabet alphabet, Effort effort) {
        return effort.choose(40, 48, 56) / alphabet.bitsPerLetter();
    }

    static UpperPlan of(InDelChannel channel, int window, Effort effort) {
        Alphabet alphabet = channel.alphabet();
        int longest = WindowTree.longestWindow(alphabet);
        checkInput(window >= 2, "the upper bound's window must have at least 2 letters, not %s", window);
        checkInput(window <= longest, "%s cannot fit; the limit is %s", job(alphabet, window), longest);
        int complete = alphabet.bitsPerLetter() * (window - 2);
        // Insertions and substitutions give a window far more outputs.
        boolean onlyDeletes = channel.i() == 0 && channel.sub() == 0;
        int paid = effort.choose(14, 17, 20) - (onlyDeletes ? 0 : 2);
        double negligible = onlyDeletes ? 1e-5 : effort.choose(2e-4, 4e-5, 1e-5);
        return new UpperPlan(window, complete <= MOST_STEM_BITS ? complete : paid, negligible);
    }

    int stems() {
        return 1 << stemBits;
    }

    /** The plan that takes about 2^−bits of this one's time. */
    UpperPlan smaller(int bits) {
        return new UpperPlan(window, Math.max(0, stemBits - bits), negligible);
    }

    /** How many letters Q looks at. To look further than the windows' output reaches gains nothing, and slows the search. */
    int order(InDelChannel channel) {
        double outputs = Math.min(1, OutputLength.mean(channel));
        int bits =
                Ints.constrainToRange((int) (stemBits - 6 * (1 - outputs) - 0.5), FEWEST_ORDER_BITS, MOST_ORDER_BITS);
        int reach = Math.min(window - 1, (int) Math.ceil(window * outputs));
        return Math.min(reach, bits / channel.alphabet().bitsPerLetter());
    }

    void checkFits(InDelChannel channel, int threads) {
        Alphabet alphabet = channel.alphabet();
        double contexts = Math.pow(alphabet.size(), order(channel));
        Memory.require(
                (double) BYTES_A_WINDOW * alphabet.size() * stems()
                        + BYTES_A_CONTEXT * contexts * (1 + Math.min(threads, 2 * stems() / contexts)),
                job(alphabet, window));
    }

    private static String job(Alphabet alphabet, int window) {
        return "an upper bound from windows of up to " + window + " " + alphabet.unit();
    }
}
