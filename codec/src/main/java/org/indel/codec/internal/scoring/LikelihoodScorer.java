package org.indel.codec.internal.scoring;

import org.indel.channel.Alignment;
import org.indel.channel.BitWord;
import org.indel.channel.InDelChannel;
import org.indel.channel.Likelihood;
import org.indel.channel.Word;

/** The metric of maximum likelihood, P(y | x). */
final class LikelihoodScorer implements PairScorer {
    private final InDelChannel channel;
    private Word output = BitWord.EMPTY;
    private Likelihood likelihood;

    LikelihoodScorer(InDelChannel channel) {
        this.channel = channel;
        this.likelihood = channel.likelihood(output);
    }

    @Override
    public double log2Metric(Word x, Word y) {
        if (!y.equals(output)) {
            likelihood = channel.likelihood(y);
            output = y;
        }
        return likelihood.log2(x);
    }

    @Override
    public double log2MetricAt(Alignment cut) {
        return log2Metric(cut.x(), cut.y());
    }
}
