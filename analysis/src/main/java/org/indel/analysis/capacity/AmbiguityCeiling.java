package org.indel.analysis.capacity;

import java.util.Arrays;
import org.indel.channel.InDelChannel;
import org.indel.channel.internal.Bits;

/**
 * An upper bound on H(e | Y, x) that holds whatever follows a window. Here e is what the window's first letter gave. One thread
 * may use it for many windows.
 *
 * <p>A guesser reads Y until it stops at some string u, and then states a probability R for each length of e. Whatever it states,
 * its mean loss, −log₂ R, is at least that entropy. Where the window's output ends before the guesser stops, the letters that
 * follow are taken to be the worst.
 */
final class AmbiguityCeiling {
    private static final int DEEPEST = 64;
    // No length is given a probability below this, so that no loss is infinite.
    private static final double LEAST_GUESS = 1e-13;
    // The guesser stops once the window's output goes on with less than this share of the probability.
    private static final double EXHAUSTED = 0.5;
    // When it weighs reading on, the loss on an output that ended earlier counts this much less for each letter since.
    private static final double DISCOUNT = 0.6;

    private final InDelChannel channel;
    private final int q;
    private final int lengths;
    private final double negligible;
    // By received letter and place in the window: the chance to give it alone, first of two, or second of two.
    private final double[][] alone;
    private final double[][] first;
    private final double[][] second;
    private final Prefix[] path = new Prefix[DEEPEST + 1];
    private int size;

    /** @param negligible the guesser stops once the bits that it could still learn, times their probability, are below this */
    AmbiguityCeiling(InDelChannel channel, double negligible) {
        this.channel = channel;
        this.q = channel.alphabet().size();
        this.lengths = channel.i() == 0 ? 2 : 3;
        this.negligible = negligible;
        int longest = WindowTree.longestWindow(channel.alphabet());
        this.alone = new double[q][longest];
        this.first = new double[q][longest];
        this.second = new double[q][longest];
        Arrays.setAll(path, depth -> new Prefix(depth, longest));
    }

    /** A string u that the guesser has read. Its arrays are first indexed by the length of e. */
    private static final class Prefix {
        // By place j, the probability that u is the output of the window up to j, or that only j's insertion is still
        // to come.
        final double[][] complete;
        final double[][] halfway;
        // The probability that the window's output starts with u, and that it is u.
        final double[] reached = new double[3];
        final double[] ended = new double[3];
        // How much of the outputs that ended earlier goes on to u, if all letters are equally likely to follow them.
        final double[] arriving = new double[3];
        // The guesser's loss on the outputs of the window that start with u.
        double loss;
        // For each shorter prefix, the largest loss on the outputs that end there, if they go on to u.
        final double[] worst;
        final double[] stoppedWorst;

        Prefix(int depth, int longest) {
            complete = new double[3][longest];
            halfway = new double[3][longest];
            worst = new double[depth];
            stoppedWorst = new double[depth];
        }
    }

    double of(int[] window) {
        size = window.length;
        for (int received = 0; received < q; received++) {
            for (int j = 0; j < size; j++) {
                alone[received][j] = channel.probability(window[j], received);
                first[received][j] = channel.probability(window[j], received, q);
                second[received][j] = lengths == 2 ? 0 : channel.probability(window[j], q, received) / channel.i();
            }
        }
        Prefix root = path[0];
        for (int j = 0; j < size; j++) {
            root.complete[0][j] = (j == 0 ? 1 : root.complete[0][j - 1]) * channel.d();
        }
        root.ended[0] = root.complete[0][size - 1];
        root.reached[0] = channel.d();
        root.reached[1] = 1 - channel.d() - channel.i();
        root.reached[2] = channel.i();
        guess(0);
        return root.loss;
    }

    /** Sets the losses of the prefix at this depth, for a guesser who stops there or reads on, whichever seems better. */
    private void guess(int depth) {
        Prefix u = path[depth];
        double none = u.reached[0] + u.arriving[0];
        double one = u.reached[1] + u.arriving[1];
        double two = u.reached[2] + u.arriving[2];
        double total = none + one + two;
        double floor = LEAST_GUESS * total + Double.MIN_NORMAL;
        double scale = 1 / (total + lengths * floor);
        double lossOfNone = -Bits.log2((none + floor) * scale);
        double lossOfOne = -Bits.log2((one + floor) * scale);
        double lossOfTwo = lengths == 2 ? 0 : -Bits.log2((two + floor) * scale);
        double stopped = u.reached[0] * lossOfNone + u.reached[1] * lossOfOne + u.reached[2] * lossOfTwo;
        for (int earlier = 0; earlier < depth; earlier++) {
            double[] ended = path[earlier].ended;
            u.stoppedWorst[earlier] = ended[0] * lossOfNone + ended[1] * lossOfOne + ended[2] * lossOfTwo;
        }
        double going = u.reached[0] + u.reached[1] + u.reached[2] - u.ended[0] - u.ended[1] - u.ended[2];
        boolean readsOn = depth < DEEPEST
                && going > EXHAUSTED * total
                && (depth < 2 || (stopped > negligible && toLearn(u) > negligible));
        if (!readsOn || readOn(depth) >= stopped) {
            u.loss = stopped;
            System.arraycopy(u.stoppedWorst, 0, u.worst, 0, depth);
        }
    }

    /** Estimates what more letters could tell about e, by what u's end in the window would tell: χ² times u's probability. */
    private double toLearn(Prefix u) {
        double[] none = u.complete[0];
        double[] one = u.complete[1];
        double[] two = u.complete[2];
        double total = u.reached[0] + u.reached[1] + u.reached[2];
        double perNone = total / (u.reached[0] + Double.MIN_NORMAL);
        double perOne = total / (u.reached[1] + Double.MIN_NORMAL);
        double perTwo = total / (u.reached[2] + Double.MIN_NORMAL);
        double sum = 0;
        for (int j = 0; j < size; j++) {
            double here = none[j] + one[j] + two[j] + Double.MIN_NORMAL;
            sum += (none[j] * perNone * none[j] + one[j] * perOne * one[j] + two[j] * perTwo * two[j]) / here - here;
        }
        return (1 - channel.d()) * sum;
    }

    /** Sets the losses of a guesser who reads on. It returns an estimate of their sum, to compare with that of one who stops. */
    private double readOn(int depth) {
        Prefix u = path[depth];
        Prefix longer = path[depth + 1];
        u.loss = 0;
        Arrays.fill(u.worst, 0);
        double own = 0;
        for (int letter = 0; letter < q; letter++) {
            for (int length = 0; length < lengths; length++) {
                extend(u, letter, length, depth, longer);
            }
            guess(depth + 1);
            u.loss += longer.loss;
            own = Math.max(own, longer.worst[depth]);
            for (int earlier = 0; earlier < depth; earlier++) {
                u.worst[earlier] = Math.max(u.worst[earlier], longer.worst[earlier]);
            }
        }
        u.loss += own;
        double extra = 0;
        for (int earlier = 0; earlier < depth; earlier++) {
            extra = DISCOUNT * (extra + u.worst[earlier] - u.stoppedWorst[earlier]);
        }
        return u.loss + extra;
    }

    private void extend(Prefix u, int letter, int length, int depth, Prefix longer) {
        boolean isFirst = depth == 0;
        double[] was = u.complete[length];
        double[] waiting = u.halfway[length];
        double[] complete = longer.complete[length];
        double[] halfway = longer.halfway[length];
        double[] single = alone[letter];
        double[] opening = first[letter];
        double[] closing = second[letter];
        double d = channel.d();
        double last = (isFirst && length == 1 ? single[0] : 0) + waiting[0] * closing[0];
        complete[0] = last;
        halfway[0] = isFirst && length == 2 ? opening[0] : 0;
        double reached = last + halfway[0];
        // No letter gives more than two, so the earlier places are never reached, and their entries stay 0.
        for (int j = Math.max(1, depth / (lengths - 1)); j < size; j++) {
            double fresh = was[j - 1] * single[j] + waiting[j] * closing[j];
            double half = was[j - 1] * opening[j];
            last = d * last + fresh;
            complete[j] = last;
            halfway[j] = half;
            reached += fresh + half;
        }
        longer.reached[length] = reached;
        longer.ended[length] = last;
        longer.arriving[length] = (u.arriving[length] + u.ended[length]) / q;
    }
}
