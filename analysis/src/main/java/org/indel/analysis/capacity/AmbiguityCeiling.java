package org.indel.analysis.capacity;

import java.util.Arrays;
import java.util.function.DoubleConsumer;
import org.indel.analysis.internal.Parallel;
import org.indel.channel.Edit;
import org.indel.channel.InDelChannel;

/**
 * For each window, an upper bound on H(e | Y, x) that holds whatever follows the window. Here e is what its first letter
 * gave.
 *
 * <p>Call the <i>cover</i> of a string u the probability that the window's output starts with u, or ends while it still
 * agrees with u. No continuation makes Y start with u more often than that. A guesser reads Y until reading on no longer
 * pays, and its ambiguity under the covers bounds the true one.
 */
final class AmbiguityCeiling {
    private static final int TASK_BITS = 7;
    // An output that ends at u counts towards the cover of every extension of u. So once those covers add up to this
    // many times that of u, the window's output has probably ended, and reading on would only loosen the bound.
    private static final double EXHAUSTED = 1.5;

    private final InDelChannel channel;
    private final int q;
    private final int bits;
    private final int window;
    private final int depth;
    private final double negligible;
    private final double[] ceilings;

    private AmbiguityCeiling(InDelChannel channel, int window, int depth, double negligible) {
        this.channel = channel;
        this.q = channel.alphabet().size();
        this.bits = channel.alphabet().bitsPerLetter();
        this.window = window;
        this.depth = depth;
        this.negligible = negligible;
        this.ceilings = new double[1 << (bits * (window - 1))];
    }

    /**
     * The bounds, numbered as in {@link WindowGraph}.
     *
     * @param depth the most letters of Y that are read: at least 2
     * @param negligible an ambiguity below this is accepted without reading on
     */
    static double[] of(
            InDelChannel channel, int window, int depth, double negligible, int threads, DoubleConsumer progress) {
        var ceiling = new AmbiguityCeiling(channel, window, depth, negligible);
        int known = Math.min(TASK_BITS / ceiling.bits, window - 2);
        Parallel.map(1 << (ceiling.bits * known), threads, progress, task -> {
            ceiling.fillWindowsEndingIn(task, known);
            return task;
        });
        return ceiling.ceilings;
    }

    private void fillWindowsEndingIn(int changes, int count) {
        // A table for each length of input. Its index is u: a 1, followed by the digits of its letters.
        double[][] covers = new double[window][2 << (bits * depth)];
        Arrays.fill(covers[0], 1);
        prepend(0, covers[0], covers[1]);
        int letter = 0;
        for (int length = 1; length <= count; length++) {
            letter ^= changes >> (bits * (length - 1)) & (q - 1);
            prepend(letter, covers[length], covers[length + 1]);
        }
        extend(covers, count + 1, letter, changes);
    }

    /** Visits every window that ends with the input of this length, whose first letter is given. */
    private void extend(double[][] covers, int length, int first, int changes) {
        Parallel.stopIfCancelled();
        for (int change = 0; change < q; change++) {
            int longer = change << (bits * (length - 1)) | changes;
            if (length == window - 1) {
                ceilings[longer] = ceiling(first ^ change, covers[length]);
            } else {
                prepend(first ^ change, covers[length], covers[length + 1]);
                extend(covers, length + 1, first ^ change, longer);
            }
        }
    }

    /** Computes the covers of an input from those of the same input without its first letter. */
    private void prepend(int letter, double[] rest, double[] cover) {
        double d = channel.d();
        cover[1] = 1;
        for (int u = 0; u < q; u++) {
            cover[q + u] = d * rest[q + u] + channel.probability(letter, u) + channel.probability(letter, u, q);
        }
        for (int length = 2; length <= depth; length++) {
            int tails = 1 << (bits * (length - 2));
            for (int head = 0; head < q * q; head++) {
                double single = channel.probability(letter, head / q);
                double pair = channel.probability(letter, head / q, head % q);
                int whole = (q * q + head) * tails;
                int afterOne = (q + head % q) * tails;
                for (int tail = 0; tail < tails; tail++) {
                    cover[whole + tail] =
                            d * rest[whole + tail] + single * rest[afterOne + tail] + pair * rest[tails + tail];
                }
            }
        }
    }

    private double ceiling(int letter, double[] rest) {
        double sum = 0;
        for (int head = 0; head < q * q; head++) {
            var guesser = new Guesser(
                    rest,
                    channel.d(),
                    channel.probability(letter, head / q),
                    channel.probability(letter, head / q, head % q));
            sum += guesser.ambiguity(q * q + head, q + head % q, 1, depth - 2);
        }
        return Math.min(sum, LetterOutput.ambiguity(channel.d(), channel.probability(Edit.NONE), channel.i()));
    }

    /**
     * Guesses the length of e from Y. It is made for one value of the first two letters of Y, and holds the
     * probabilities that e has 0, 1 or 2 letters and agrees with them.
     */
    private final class Guesser {
        private final double[] rest;
        private final double none;
        private final double single;
        private final double pair;

        Guesser(double[] rest, double none, double single, double pair) {
            this.rest = rest;
            this.none = none;
            this.single = single;
            this.pair = pair;
        }

        /**
         * The ambiguity of the outputs that start with u, if the guesser stops or reads on, whichever leaves less. The
         * three indices are u, u without its first letter, and u without its first two.
         */
        double ambiguity(int whole, int afterOne, int afterTwo, int lettersLeft) {
            double stopping =
                    LetterOutput.ambiguity(none * rest[whole], single * rest[afterOne], pair * rest[afterTwo]);
            if (lettersLeft == 0 || stopping < negligible || isExhausted(whole, afterOne, afterTwo)) {
                return stopping;
            }
            double reading = 0;
            for (int next = 0; next < q && reading < stopping; next++) {
                reading += ambiguity(
                        whole << bits | next, afterOne << bits | next, afterTwo << bits | next, lettersLeft - 1);
            }
            return Math.min(stopping, reading);
        }

        private boolean isExhausted(int whole, int afterOne, int afterTwo) {
            double extensions = 0;
            for (int next = 0; next < q; next++) {
                extensions += cover(whole << bits | next, afterOne << bits | next, afterTwo << bits | next);
            }
            return extensions > EXHAUSTED * cover(whole, afterOne, afterTwo);
        }

        private double cover(int whole, int afterOne, int afterTwo) {
            return none * rest[whole] + single * rest[afterOne] + pair * rest[afterTwo];
        }
    }
}
