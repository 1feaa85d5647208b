package org.indel.codec.internal.lattice;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.indel.channel.Edit;
import org.indel.channel.InDelChannel;
import org.indel.channel.internal.Bits;
import org.indel.codec.internal.OutputLength;

/** Chooses the {@link Band} of each received word, for words of n letters on one channel. Threads share it. */
public final class Bands {
    /** A search leaves out the alignments that together give a word at most 1/64 of the metric that it looks for. */
    public static final double LOG2_LOSS = -6;

    // Trimming needs a law of lengths for each row, which costs n³ once.
    private static final int LONGEST_TRIMMED = 128;

    private static final double ROUNDING = 1e-6;

    private final InDelChannel channel;
    private final int n;
    private final boolean ratios;
    private final EditCounter probabilities;
    private final EditCounter largestWeights;
    // By the number of letters that one letter gives, the rarest such output that is possible. It is 0 where none is.
    private final double[] log2Rarest = new double[3];

    /** @param ratios whether the metric is the likelihood ratio between any ends, or else at most the likelihood of a closed word */
    public Bands(InDelChannel channel, int n, boolean ratios) {
        this.channel = channel;
        this.n = n;
        this.ratios = ratios;
        this.probabilities = new EditCounter(n, channel.d(), channel.probability(Edit.NONE), channel.i());
        int gain = ratios ? channel.alphabet().size() : 1;
        // These are the largest weights that any received letters can give the edits.
        this.largestWeights = new EditCounter(
                n,
                channel.d(),
                gain * outputs(channel, 1).max().orElseThrow(),
                gain * gain * outputs(channel, 2).max().orElseThrow());
        Arrays.setAll(
                log2Rarest,
                length -> Bits.log2(
                        outputs(channel, length).filter(p -> p > 0).min().orElse(1)));
    }

    /** The probability of each output of this length that one letter can have. */
    public static DoubleStream outputs(InDelChannel channel, int length) {
        int q = channel.alphabet().size();
        return switch (length) {
            case 0 -> DoubleStream.of(channel.d());
            case 1 -> IntStream.range(0, q).mapToDouble(letter -> channel.probability(0, letter));
            default -> IntStream.range(0, q * q).mapToDouble(both -> channel.probability(0, both / q, both % q));
        };
    }

    /** Whether n letters can reach from a start of the word to an end. The bands need that. */
    public boolean allow(ReceivedWord y) {
        return y.end().last() - y.start().first() >= OutputLength.shortest(channel) * n
                && y.end().first() - y.start().last() <= OutputLength.longest(channel) * n;
    }

    /** No word that can give y has a smaller metric. That is the weight of one alignment, with the fewest insertions or the most. */
    public double log2SmallestMetric(ReceivedWord y) {
        if (ratios) {
            return Double.NEGATIVE_INFINITY;
        }
        int fewest = Math.max(0, y.length() - n);
        int most = channel.i() > 0 && channel.d() > 0 ? y.length() / 2 : fewest;
        return Math.min(log2OfRarest(y.length(), fewest), log2OfRarest(y.length(), most)) - ROUNDING;
    }

    private double log2OfRarest(int m, int insertions) {
        return (n - m + insertions) * log2Rarest[0] + (m - 2 * insertions) * log2Rarest[1] + insertions * log2Rarest[2];
    }

    /** A band outside which no word has a metric above 2^{@code log2Loss}. */
    public Band forEveryWord(ReceivedWord y, double log2Loss) {
        return ratios ? largestWeights.betweenAnyEnds(y, log2Loss) : largestWeights.closed(y, log2Loss);
    }

    /** As {@link #forEveryWord}, and narrower for short closed words. It takes longer to find, so callers keep it. */
    public Band narrowestForEveryWord(ReceivedWord y, double log2Loss) {
        if (ratios || n > LONGEST_TRIMMED || log2Loss < Double.MIN_EXPONENT / 2.0) {
            return forEveryWord(y, log2Loss);
        }
        return forEveryWord(y, log2Loss - 4)
                .trimmed(
                        (k, j) -> largestWeight(k, j) * largestWeight(n - k, y.length() - j),
                        Bits.exp2(log2Loss) * 15 / 16);
    }

    /** No word of so many letters gives a particular output of m letters with a larger weight. */
    public double largestWeight(int letters, int m) {
        return m < 0 || m > 2 * letters ? 0 : largestWeights.lengthLaw(letters)[m];
    }

    /** By m, the probability that so many letters give m. */
    public double[] lengthLaw(int letters) {
        return probabilities.lengthLaw(letters);
    }

    /** A band that the channel seldom leaves: about 2^{@code log2Share} of the time for its edits, and a little more for its drift. */
    public Band likely(ReceivedWord y, double log2Share) {
        return (ratios
                        ? probabilities.betweenAnyEnds(y, log2Share)
                        : probabilities.closed(y, probabilities.log2OfLength(y.length()) + log2Share))
                .tapered(y);
    }

    /** log₂ of the mean likelihood ratio of all words: the probability of each output length, times the weights of its ends. */
    public double log2MeanRatio(ReceivedWord y) {
        if (!ratios) {
            return probabilities.log2OfLength(y.length());
        }
        double[] lengths = lengthLaw(n);
        double sum = 0;
        for (int start = y.start().first(); start <= y.start().last(); start++) {
            for (int length = 0; length < lengths.length; length++) {
                sum += y.start().weight(start) * lengths[length] * y.end().weight(start + length);
            }
        }
        return Bits.log2(sum);
    }
}
