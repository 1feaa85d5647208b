package org.indel.codec.internal.search;

import java.util.stream.IntStream;
import org.indel.channel.Edit;
import org.indel.channel.InDelChannel;
import org.indel.channel.Word;
import org.indel.codec.internal.OutputLength;

/** Chooses the {@link Corridor} of each received word, for words of n letters on one channel. Threads share it. */
public final class Corridors {
    /** A search leaves out the alignments that together give a word at most 1/64 of the metric that it looks for. */
    public static final double LOG2_LOSS = -6;

    private final InDelChannel channel;
    private final int n;
    private final boolean open;
    private final EditCounter probabilities;
    private final EditCounter largestWeights;

    /** @param open whether the metric is the open-ended ratio, or else at most the likelihood */
    public Corridors(InDelChannel channel, int n, boolean open) {
        this.channel = channel;
        this.n = n;
        this.open = open;
        this.probabilities = new EditCounter(n, channel.d(), channel.probability(Edit.NONE), channel.i());
        this.largestWeights = open ? largestRatios() : probabilities;
    }

    private EditCounter largestRatios() {
        int q = channel.alphabet().size();
        double single = IntStream.range(0, q)
                .mapToDouble(letter -> channel.probability(0, letter))
                .max()
                .orElseThrow();
        double pair = IntStream.range(0, q * q)
                .mapToDouble(both -> channel.probability(0, both / q, both % q))
                .max()
                .orElseThrow();
        return new EditCounter(n, channel.d(), q * single, q * q * pair);
    }

    /** Whether some word could give a received word of m letters. The other methods need that. */
    public boolean allow(int m) {
        return open || OutputLength.isPossible(channel, n, m);
    }

    /** A corridor outside which no word has a metric above 2^{@code log2Loss}. */
    public Corridor forEveryWord(Word y, double log2Loss) {
        return open
                ? largestWeights.open(y.letters(), channel.alphabet().size(), log2Loss)
                : largestWeights.closed(y.letters(), log2Loss);
    }

    /** A corridor that the channel leaves with a probability of at most 2^{@code log2Share}, given the length of y. */
    public Corridor likely(Word y, double log2Share) {
        return open
                ? probabilities.open(y.letters(), channel.alphabet().size(), log2Share)
                : probabilities.closed(y.letters(), log2OfLength(y.length()) + log2Share);
    }

    /** log₂ of the probability that the channel gives m letters; 0 where the end is open, and so any length will do. */
    public double log2OfLength(int m) {
        return open ? 0 : probabilities.log2OfLength(m);
    }
}
