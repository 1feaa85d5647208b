package org.indel.codec;

import org.indel.channel.BitWord;
import org.indel.channel.InDelChannel;
import org.indel.channel.Likelihood;
import org.indel.channel.Transmission;

/** The {@link Metric#ML} metric. */
final class LikelihoodScorer implements Scorer {
    private final InDelChannel channel;
    private BitWord output = BitWord.EMPTY;
    private Likelihood likelihood;

    LikelihoodScorer(InDelChannel channel) {
        this.channel = channel;
        this.likelihood = channel.likelihood(output);
    }

    @Override
    public double log2Metric(BitWord x, BitWord y) {
        if (!y.equals(output)) {
            output = y;
            likelihood = channel.likelihood(y);
        }
        return likelihood.log2(x);
    }

    @Override
    public double log2TrueTerm(Transmission transmission) {
        return log2Metric(transmission.input(), transmission.output());
    }
}
