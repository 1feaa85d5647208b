package org.indel.analysis.internal.design;

import java.util.stream.DoubleStream;
import org.eclipse.collections.impl.map.mutable.primitive.LongDoubleHashMap;
import org.indel.analysis.internal.OutputDistribution;
import org.indel.channel.InDelChannel;

/**
 * A price λ(y) ≥ 0 on each output of words of n letters, and the converse that follows. This is the whole proof, and it owes
 * nothing to the search that found the prices.
 *
 * <p>Let h(x) = Σ min(P(y | x), λ(y)). A decoder gives y to one codeword, and the others lose their P(y | x). That loss is at
 * least the sum of min(P(y | x), λ(y)) over all codewords, less λ(y) for the one. So M different words err at least
 * (Σ of the M smallest h − Σ λ) / M of the time, and repeating a word never helps.
 *
 * @param byOutput the prices, by the codes of {@link OutputDistribution}; an output that it lacks is free
 * @param cutoff terms of P(y | x) below this are left out, which can only lower h and so the bound
 */
public record Prices(InDelChannel channel, int n, LongDoubleHashMap byOutput, double cutoff) {
    // No term of either sum is negative, and none passes through more than a million roundings, so each sum is within
    // 2e-10 of itself.
    private static final double ROUNDING = 1e-9;

    /** An error rate that no code of so many words can beat. Between whole numbers of words, M times the bound is linear. */
    public double converse(double words, int threads) {
        var overlaps = DoubleStream.builder();
        long[] inputs = OutputTable.allInputs(channel.alphabet(), n).toArray();
        OutputDistribution.forEach(channel, inputs, cutoff, threads, law -> overlap(law, byOutput), overlaps::add);
        double[] rising = overlaps.build().sorted().toArray();
        // A message for which no word is left is always lost.
        double smallest = Math.max(0, words - inputs.length);
        for (int rank = 0; rank < Math.min(words, rising.length); rank++) {
            smallest += Math.min(1, words - rank) * rising[rank];
        }
        return Math.max(0, (smallest * (1 - ROUNDING) - byOutput.sum() * (1 + ROUNDING)) / words);
    }

    private static double overlap(LongDoubleHashMap law, LongDoubleHashMap prices) {
        double[] sum = {0};
        law.forEachKeyValue((y, probability) -> sum[0] += Math.min(probability, prices.get(y)));
        return sum[0];
    }
}
