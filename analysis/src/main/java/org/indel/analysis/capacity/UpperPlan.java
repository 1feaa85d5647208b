package org.indel.analysis.capacity;

import static org.indel.channel.internal.BadInputException.checkInput;

import org.indel.channel.Alphabet;
import org.indel.channel.InDelChannel;
import org.indel.codec.internal.Memory;
import org.indel.codec.internal.OutputLength;

/**
 * The sizes of an upper bound.
 *
 * @param window how many input letters a reward depends on
 * @param depth the most output letters that are read to guess what the first input letter gave
 * @param order how many letters Q looks at
 */
record UpperPlan(int window, int depth, int order) {
    private static final int MOST_WINDOW_BITS = 28;
    private static final int DOUBLES_A_WINDOW = 6;
    private static final int BYTES_A_THREAD = 16 << 20;

    /** The window that the effort pays for. Insertions and substitutions give a window far more outputs. */
    static int window(InDelChannel channel, Effort effort) {
        int bits = effort.choose(14, 18, 21);
        boolean onlyDeletes = channel.i() == 0 && channel.sub() == 0;
        return 1 + (onlyDeletes ? bits : bits - 2) / channel.alphabet().bitsPerLetter();
    }

    static UpperPlan of(InDelChannel channel, int window, Effort effort) {
        int bits = channel.alphabet().bitsPerLetter();
        // Reading further than the window's output reaches gains nothing.
        int reach = (int) Math.ceil(window * OutputLength.mean(channel)) + 1;
        int depth = Math.min(reach, effort.choose(12, 13, 14) / bits);
        int order = Math.min(Math.min(reach - 1, window - 1), effort.choose(9, 11, 12) / bits);
        return new UpperPlan(window, Math.max(2, depth), Math.max(1, order));
    }

    static void checkFits(InDelChannel channel, int window, int threads) {
        checkInput(window >= 2, "the upper bound's window must have at least 2 letters, not %s", window);
        Alphabet alphabet = channel.alphabet();
        String job = "an upper bound from a window of " + window + " " + alphabet.unit();
        int longest = 1 + MOST_WINDOW_BITS / alphabet.bitsPerLetter();
        checkInput(window <= longest, "%s cannot fit in memory; the limit is %s", job, longest);
        Memory.require(
                Math.pow(alphabet.size(), window - 1) * DOUBLES_A_WINDOW * Double.BYTES
                        + (double) BYTES_A_THREAD * threads,
                job);
    }
}
