package org.indel.codec.internal.lattice;

import com.google.common.primitives.Floats;
import com.google.common.primitives.Ints;
import java.util.Arrays;
import org.indel.channel.InDelChannel;
import org.indel.channel.Word;
import org.jspecify.annotations.Nullable;

/**
 * A received word, with all the weights that a recursion needs along it. An instance serves one thread.
 *
 * <p>An alignment's weight is the product of its start weight, of one entry of the channel's table for each input letter,
 * and of its end weight. Closed ends, an open end and flanks differ only in the first and the last of those.
 *
 * <p>Each received letter also multiplies the weight by its <i>gain</i>, which is 1 over the letter's probability under
 * some reference law, by default that of uniform letters. A row then holds likelihood <i>ratios</i>, which stay near 1.
 */
public final class ReceivedWord {
    /** A row holds position j at index {@code PAD + j}, so that position j − 2 always exists. */
    public static final int PAD = 2;

    // Clamping keeps products within a float's range. Raising a weight only loosens a bound, and no bound has a larger
    // one.
    private static final float LEAST_FLOAT = 0x1p-40f;
    private static final float LARGEST_FLOAT = 0x1p12f;

    /** By input letter and then at {@code PAD + j}: the weights of its giving the one, and the two, letters that end at j. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared, and never changed once built.
    public record Table(double deletion, double[][] single, double[][] pair) {
        /** The weight of a letter's giving the {@code length} letters that end at position j. */
        public double weight(int letter, int length, int j) {
            return length == 0 ? deletion : (length == 1 ? single : pair)[letter][PAD + j];
        }
    }

    /** A {@link Table} in floats, for the searches. */
    @SuppressWarnings("ArrayRecordComponent")
    public record FloatTable(float deletion, float[][] single, float[][] pair) {}

    private final InDelChannel channel;
    private final int[] letters;
    private final EndWeights start;
    private final EndWeights end;
    private final double @Nullable [] gains;
    private final boolean reversed;
    private @Nullable Table table;
    private @Nullable FloatTable floats;

    private ReceivedWord(
            InDelChannel channel,
            int[] letters,
            EndWeights start,
            EndWeights end,
            double @Nullable [] gains,
            boolean reversed) {
        this.channel = channel;
        this.letters = letters;
        this.start = start;
        this.end = end;
        this.gains = gains;
        this.reversed = reversed;
    }

    /** Letters among which a codeword's output starts and ends with these weights. The number q is an unknown letter. */
    public static ReceivedWord between(InDelChannel channel, int[] letters, EndWeights start, EndWeights end) {
        return new ReceivedWord(channel, letters, start, end, null, false);
    }

    /** The whole output of a codeword, and nothing else. */
    public static ReceivedWord closed(InDelChannel channel, int[] letters) {
        return between(channel, letters, EndWeights.at(0), EndWeights.at(letters.length));
    }

    /** A read that starts with the output of n letters, which is at most 2n long. It is cut there, or padded with unknown letters. */
    public static ReceivedWord openEnded(InDelChannel channel, Word read, int n) {
        int[] letters = new int[2 * n];
        Arrays.setAll(
                letters,
                j -> j < read.length() ? read.letter(j) : channel.alphabet().size());
        return between(channel, letters, EndWeights.at(0), EndWeights.upTo(2 * n));
    }

    /** The same word with another gain for each letter. */
    public ReceivedWord withGains(double[] gains) {
        return new ReceivedWord(channel, letters, start, end, gains, reversed);
    }

    /** The same word with plain probabilities in place of ratios. */
    public ReceivedWord withoutGains() {
        double[] ones = new double[length()];
        Arrays.fill(ones, 1);
        return withGains(ones);
    }

    /** The same word for a recursion that runs from the back. It has the default gains. */
    public ReceivedWord reversed() {
        int[] backwards = letters.clone();
        Ints.reverse(backwards);
        return new ReceivedWord(channel, backwards, end.mirrored(length()), start.mirrored(length()), null, !reversed);
    }

    public InDelChannel channel() {
        return channel;
    }

    /** The caller must not change them. */
    public int[] letters() {
        return letters;
    }

    public int length() {
        return letters.length;
    }

    public int knownLetters() {
        int q = channel.alphabet().size();
        int known = 0;
        for (int letter : letters) {
            known += letter < q ? 1 : 0;
        }
        return known;
    }

    public EndWeights start() {
        return start;
    }

    public EndWeights end() {
        return end;
    }

    public boolean isClosed() {
        return start.isOnly(0) && end.isOnly(length());
    }

    /** A row of zeros, with room for a kernel to run past the last position. */
    public double[] newRow() {
        return new double[rowLength()];
    }

    /** The row before the first input letter. */
    public double[] startRow() {
        double[] row = newRow();
        System.arraycopy(start.weights(), 0, row, PAD + start.first(), start.weights().length);
        return row;
    }

    /** The total weight of the alignments, given the row after the last input letter. */
    public double sumAtEnds(double[] row) {
        double sum = 0;
        for (int j = end.first(); j <= end.last(); j++) {
            sum += row[PAD + j] * end.weight(j);
        }
        return sum;
    }

    public int rowLength() {
        return PAD + length() + 1 + RowKernel.BLOCK;
    }

    public Table table() {
        if (table == null) {
            int q = channel.alphabet().size();
            table = new Table(channel.d(), new double[q][rowLength()], new double[q][rowLength()]);
            for (int letter = 0; letter < q; letter++) {
                for (int j = 1; j <= length(); j++) {
                    table.single[letter][PAD + j] = single(letter, j);
                    table.pair[letter][PAD + j] = pair(letter, j);
                }
            }
        }
        return table;
    }

    public FloatTable floats() {
        if (floats == null) {
            int q = channel.alphabet().size();
            floats = new FloatTable(toFloat(channel.d()), new float[q][rowLength()], new float[q][rowLength()]);
            for (int letter = 0; letter < q; letter++) {
                for (int j = 1; j <= length(); j++) {
                    floats.single[letter][PAD + j] = toFloat(single(letter, j));
                    floats.pair[letter][PAD + j] = toFloat(pair(letter, j));
                }
            }
        }
        return floats;
    }

    /** A weight, clamped for a recursion in floats. NaN, which arises where the reference law rules a word out, becomes 0. */
    public static float toFloat(double weight) {
        return weight > 0 ? Floats.constrainToRange((float) weight, LEAST_FLOAT, LARGEST_FLOAT) : 0;
    }

    private double single(int letter, int j) {
        return channel.probability(letter, letters[j - 1]) * gain(j - 1);
    }

    private double pair(int letter, int j) {
        if (j < 2) {
            return 0;
        }
        double probability = reversed
                ? channel.probability(letter, letters[j - 1], letters[j - 2])
                : channel.probability(letter, letters[j - 2], letters[j - 1]);
        return probability * gain(j - 1) * gain(j - 2);
    }

    private double gain(int index) {
        return gains != null ? gains[index] : uniformGain(channel, letters[index]);
    }

    /** 1 over the probability of a received letter among uniform ones. An unknown letter is certain. */
    public static int uniformGain(InDelChannel channel, int letter) {
        return letter == channel.alphabet().size() ? 1 : channel.alphabet().size();
    }
}
