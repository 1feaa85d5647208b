package org.indel.analysis.internal.design;

import java.util.ArrayList;
import java.util.Optional;
import org.eclipse.collections.impl.map.mutable.primitive.LongDoubleHashMap;
import org.indel.analysis.internal.OutputDistribution;
import org.indel.channel.InDelChannel;
import org.indel.channel.Seed;

/**
 * Where an {@link OutputTable} stops listing.
 *
 * @param least the smallest probability that is kept
 * @param outputs how many outputs a typical input then keeps
 * @param lost the total probability of those that it does not keep
 */
record Cutoff(double least, double outputs, double lost) {
    /** The most bits that an input may be packed in, if all inputs are to be listed. */
    static final int MOST_BITS = 16;

    private static final double HIGHEST = 1e-3;
    private static final double LOWEST = 1e-14;
    // A table that misses more than this says too little about the channel.
    private static final double MOST_LOST = 0.05;
    private static final int SAMPLED_WORDS = 16;

    /** The lowest cutoff that leaves an input of n letters at most so many outputs; empty if that loses too much. */
    static Optional<Cutoff> choose(InDelChannel channel, int n, double mostOutputs) {
        Optional<Cutoff> chosen = Optional.empty();
        for (double least = HIGHEST; least >= LOWEST; least /= 2) {
            Cutoff lower = sample(channel, n, least);
            if (lower.outputs > mostOutputs) {
                break;
            }
            chosen = Optional.of(lower);
        }
        return chosen.filter(cutoff -> cutoff.lost <= MOST_LOST);
    }

    private static Cutoff sample(InDelChannel channel, int n, double least) {
        long count = 1L << (n * channel.alphabet().bitsPerLetter());
        long[] inputs =
                Seed.of(0).generator().longs(SAMPLED_WORDS, count, 2 * count).toArray();
        var laws = new ArrayList<LongDoubleHashMap>();
        OutputDistribution.forEach(channel, inputs, least, 1, law -> law, laws::add);
        return new Cutoff(
                least,
                laws.stream().mapToInt(LongDoubleHashMap::size).average().orElseThrow(),
                laws.stream().mapToDouble(law -> 1 - law.sum()).average().orElseThrow());
    }
}
