package org.indel.codec.internal.flanks;

import static org.indel.codec.internal.lattice.ReceivedWord.PAD;

import com.google.common.math.IntMath;
import com.google.common.primitives.Ints;
import java.math.RoundingMode;
import java.util.Arrays;
import org.indel.channel.Edit;
import org.indel.channel.InDelChannel;
import org.indel.channel.Word;
import org.indel.codec.internal.OutputLength;
import org.indel.codec.internal.lattice.EndWeights;
import org.indel.codec.internal.lattice.ReceivedWord;
import org.indel.codec.internal.lattice.RowKernel;

/**
 * A word of n letters between two flanks, on a channel. An unknown letter of a flank gives uniform letters. Threads share it.
 *
 * <p>Its methods take the letters of a read with {@link #margin} unknown ones on each side, so that a read may begin or end
 * within a flank.
 */
public final class Construct {
    // An output's length is taken to stay within so many standard deviations, and a few letters, of its mean.
    private static final double DEVIATIONS = 4.5;
    private static final int SPARE_LETTERS = 3;
    // A long run at the far end of a flank, such as a tail of T, is often read short. So it may stop after its first 6
    // letters, and after every 4 more, each time with this weight.
    private static final int SHORTEST_TAIL = 6;
    private static final int TAIL_STEP = 4;
    private static final double TAIL_STOPS = 0x1p-6;

    final InDelChannel channel;
    final int[] before;
    final int[] after;
    final int n;
    final int unknown;
    final int margin;
    /** The word gives from so many letters to so many. */
    final int shortest;

    final int longest;

    private final double[] lengthLaw;

    public Construct(InDelChannel channel, Word before, int n, Word after) {
        this.channel = channel;
        this.before = before.letters();
        this.after = after.letters();
        this.n = n;
        this.unknown = channel.alphabet().size();
        this.margin = reach(Math.max(before.length(), n + after.length()));
        this.shortest = Math.max(0, n - slack(n));
        this.longest = reach(n);
        this.lengthLaw = new double[PAD + longest + 1];
        lengthLaw[PAD] = 1;
        for (int k = 1; k <= n; k++) {
            for (int cell = PAD + Math.min(longest, reach(k)); cell >= PAD + Math.max(0, k - slack(k)); cell--) {
                lengthLaw[cell] = channel.d() * lengthLaw[cell]
                        + channel.probability(Edit.NONE) * lengthLaw[cell - 1]
                        + channel.i() * lengthLaw[cell - 2];
            }
            Arrays.fill(lengthLaw, PAD + Math.max(0, k - 1 - slack(k - 1)), PAD + Math.max(0, k - slack(k)), 0);
        }
    }

    /** By how much the output of so many letters may be longer or shorter than they are. */
    int slack(int letters) {
        return SPARE_LETTERS
                + (int) (letters * Math.abs(OutputLength.mean(channel) - 1)
                        + DEVIATIONS * Math.sqrt(letters * OutputLength.variance(channel)));
    }

    int reach(int letters) {
        return letters + slack(letters);
    }

    public int length() {
        return before.length + n + after.length;
    }

    /** The probability that the word gives so many letters, from {@link #shortest} to {@link #longest}. */
    double probabilityOfLength(int letters) {
        return lengthLaw[PAD + letters];
    }

    int[] withMargins(Word read) {
        int[] letters = new int[read.length() + 2 * margin];
        Arrays.fill(letters, unknown);
        System.arraycopy(read.letters(), 0, letters, margin, read.length());
        return letters;
    }

    /**
     * For each position from {@code first} to {@code last}, the weight of the word's starting there.
     *
     * @param anchored whether the construct starts with the read, or else anywhere
     */
    double[] startWeights(int[] letters, int first, int last, boolean anchored) {
        int from = anchored ? margin : Math.max(0, first - reach(before.length));
        EndWeights start = anchored ? EndWeights.at(0) : EndWeights.upTo(last - from);
        double[] row = through(before, stretch(letters, from, last, start, EndWeights.at(0)));
        return Arrays.copyOfRange(row, PAD + first - from, PAD + last - from + 1);
    }

    /** For each position from {@code first} to {@code last}, the weight of the word's ending there. */
    double[] endWeights(int[] letters, int first, int last) {
        int to = last + reach(after.length);
        int[] backwards = after.clone();
        Ints.reverse(backwards);
        double[] row = through(
                backwards,
                stretch(letters, first, to, EndWeights.at(0), EndWeights.upTo(to - first))
                        .reversed());
        double[] weights = new double[last - first + 1];
        Arrays.setAll(weights, index -> row[PAD + to - first - index]);
        return weights;
    }

    /** Some of the letters as a received word, with unknown ones past their end. */
    ReceivedWord stretch(int[] letters, int from, int to, EndWeights start, EndWeights end) {
        int[] part = Arrays.copyOfRange(letters, from, to);
        Arrays.fill(part, Math.min(part.length, letters.length - from), part.length, unknown);
        return ReceivedWord.between(channel, part, start, end);
    }

    /** The row after a flank, from the start weights of y. The flank's far end comes first. */
    private double[] through(int[] sent, ReceivedWord y) {
        double[] row = y.startRow();
        double[] single = y.newRow();
        double[] pair = y.newRow();
        Arrays.fill(single, channel.probability(Edit.NONE));
        Arrays.fill(pair, channel.i());
        int cells = RowKernel.BLOCK * IntMath.divide(y.length() + 1, RowKernel.BLOCK, RoundingMode.CEILING);
        int tail = 0;
        while (tail < sent.length && sent[tail] == sent[0] && sent[0] != unknown) {
            tail++;
        }
        double[] start = y.startRow();
        for (int letter : sent) {
            RowKernel.BEST.step(
                    row,
                    channel.d(),
                    letter == unknown ? single : y.table().single()[letter],
                    letter == unknown ? pair : y.table().pair()[letter],
                    PAD,
                    cells);
            if (--tail >= SHORTEST_TAIL && (tail - SHORTEST_TAIL) % TAIL_STEP == 0) {
                RowKernel.BEST.addScaled(row, start, TAIL_STOPS, PAD, cells);
            }
        }
        return row;
    }
}
