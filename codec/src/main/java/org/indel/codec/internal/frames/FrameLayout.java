package org.indel.codec.internal.frames;

import com.google.common.math.IntMath;
import com.google.common.math.LongMath;
import java.math.RoundingMode;
import java.util.BitSet;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.indel.channel.BitWord;
import org.indel.channel.internal.BadInputException;

/**
 * Where things lie in the frames of one file. A frame's k bits are 5 for the width w, w for its place, w for the number of data
 * frames, then symbols, and zeros for what is left. The data frames come first. All frames are dealt in turn into groups, each
 * with a Reed–Solomon code of its own, so a stretch of lost frames is spread evenly over the groups.
 */
public record FrameLayout(int k, int width, int dataFrames) {
    private static final int WIDTH_BITS = 5;
    private static final int WIDEST = 30;
    private static final int LARGEST_GROUP = 3000;
    private static final int MOST_POINTS = 1 << ReedSolomon.FEWEST_BITS;
    // Random losses fall unevenly on several groups, so each gets this many standard deviations more parity.
    private static final double SPARE_DEVIATIONS = 5;

    /** The layout with the shortest header for so many bytes. */
    public static FrameLayout forBytes(int k, long bytes, double parity) {
        for (int width = 1; width <= WIDEST; width++) {
            var empty = new FrameLayout(k, width, 0);
            long frames = empty.symbols() < 1
                    ? Long.MAX_VALUE
                    : LongMath.divide(Byte.SIZE * bytes, empty.payloadBits(), RoundingMode.CEILING);
            if (frames < 1 << width && new FrameLayout(k, width, (int) frames).frames(parity) <= 1 << width) {
                return new FrameLayout(k, width, (int) frames);
            }
        }
        throw new BadInputException(
                "messages of " + k + " bits are too short to number and carry the frames of " + bytes + " bytes");
    }

    /** The layout that a frame states, if it states a possible one. */
    static Optional<FrameLayout> of(BitWord frame) {
        int width = frame.length() < WIDTH_BITS ? 0 : number(frame, 0, WIDTH_BITS);
        if (width > WIDEST || new FrameLayout(frame.length(), width, 0).symbols() < 1) {
            return Optional.empty();
        }
        return Optional.of(new FrameLayout(frame.length(), width, number(frame, WIDTH_BITS + width, width)))
                .filter(layout -> layout.dataFrames > 0 && layout.place(frame) / layout.groups() < MOST_POINTS);
    }

    private static int number(BitWord frame, int from, int bits) {
        int number = 0;
        for (int bit = from; bit < from + bits; bit++) {
            number = number << 1 | frame.bit(bit);
        }
        return number;
    }

    private int headerBits() {
        return WIDTH_BITS + 2 * width;
    }

    /** The size of a symbol: the one that leaves the fewest bits of a frame unused, and the smaller of two that tie. */
    public int symbolBits() {
        int best = ReedSolomon.FEWEST_BITS;
        for (int bits = best + 1; bits <= ReedSolomon.MOST_BITS; bits++) {
            best = (k - headerBits()) % bits < (k - headerBits()) % best ? bits : best;
        }
        return best;
    }

    public int symbols() {
        return (k - headerBits()) / symbolBits();
    }

    public int payloadBits() {
        return symbols() * symbolBits();
    }

    int groups() {
        return IntMath.divide(dataFrames, LARGEST_GROUP, RoundingMode.CEILING);
    }

    /** The place of a group's frame that holds the values at this point. */
    int place(int group, int point) {
        return point * groups() + group;
    }

    /** The points of a group whose places lie before the end and pass a test. */
    int[] points(int group, long end, IntPredicate test) {
        return IntStream.iterate(0, point -> place(group, point) < end, point -> point + 1)
                .filter(point -> test.test(place(group, point)))
                .toArray();
    }

    /** The largest share of any group's frames that is missing, if so many were sent in all. */
    public double worstLoss(BitSet arrived, long sent) {
        return IntStream.range(0, groups())
                .mapToDouble(group -> 1
                        - (double) points(group, sent, arrived::get).length / points(group, sent, place -> true).length)
                .max()
                .orElseThrow();
    }

    int dataFramesOf(int group) {
        return (dataFrames - 1 - group) / groups() + 1;
    }

    /** How many frames there are in all, if a share of them may be lost. */
    public long frames(double parity) {
        int data = dataFramesOf(0);
        // The small term keeps rounding from adding a frame where the share divides evenly.
        double needed = data * parity / (1 - parity) - 1e-9;
        double spare = groups() == 1 ? 0 : SPARE_DEVIATIONS * Math.sqrt(data * parity) / (1 - parity);
        return dataFrames + groups() * (long) Math.ceil(needed + spare);
    }

    int place(BitWord frame) {
        return number(frame, WIDTH_BITS, width);
    }

    char[] payload(BitWord frame) {
        char[] symbols = new char[symbols()];
        for (int symbol = 0, bits = symbolBits(); symbol < symbols.length; symbol++) {
            symbols[symbol] = (char) number(frame, headerBits() + symbol * bits, bits);
        }
        return symbols;
    }

    public BitWord frame(int place, char[] payload) {
        int bits = symbolBits();
        int header = headerBits();
        return BitWord.of(k, bit -> {
            if (bit < header) {
                return bit < WIDTH_BITS
                        ? width >>> (WIDTH_BITS - 1 - bit)
                        : bit < WIDTH_BITS + width
                                ? place >>> (WIDTH_BITS + width - 1 - bit)
                                : dataFrames >>> (header - 1 - bit);
            }
            int symbol = (bit - header) / bits;
            return symbol < payload.length ? payload[symbol] >>> (bits - 1 - (bit - header) % bits) : 0;
        });
    }
}
