package org.indel.analysis.rates;

import java.util.Collections;
import java.util.List;
import java.util.stream.DoubleStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.indel.channel.Edit;
import org.indel.channel.InDelChannel;
import org.indel.channel.Transmission;
import org.indel.channel.internal.Bits;

/**
 * Importance sampling for blocks with unusually many edits, which decide a small DT bound and which plain simulation would
 * miss. Half the blocks go through the channel itself, and the rest through channels that edit more often.
 */
final class NoisierChannels {
    // A block through each noisier channel is about this many bits less likely through the real one.
    private static final double[] DIVERGENCES = {2, 5, 10, 16, 24, 34};
    private static final double MOST_EDITS = 0.75;

    private final InDelChannel channel;
    private final List<InDelChannel> noisier;

    NoisierChannels(InDelChannel channel, int n) {
        this.channel = channel;
        this.noisier = DoubleStream.of(DIVERGENCES)
                .mapToObj(divergence -> tilt(channel, divergence / n))
                .toList();
    }

    InDelChannel pick(UniformRandomProvider random) {
        return random.nextBoolean() ? channel : noisier.get(random.nextInt(noisier.size()));
    }

    /** The probability of the edit pattern on the channel, over its probability under {@link #pick}. */
    double weight(Transmission sent) {
        int n = sent.input().length();
        int edits = n - Collections.frequency(sent.edits(), Edit.NONE);
        double ratio = 0;
        for (InDelChannel other : noisier) {
            ratio += Bits.exp2(log2Ratio(editRate(other), editRate(channel), edits, n - edits));
        }
        return 2 / (1 + ratio / noisier.size());
    }

    private static InDelChannel tilt(InDelChannel channel, double divergencePerBit) {
        double real = editRate(channel);
        if (real == 0 || real >= MOST_EDITS) {
            return channel;
        }
        double low = real;
        for (double high = MOST_EDITS; high > 1.001 * low; ) {
            double rate = Math.sqrt(low * high);
            if (log2Ratio(rate, real, rate, 1 - rate) < divergencePerBit) {
                low = rate;
            } else {
                high = rate;
            }
        }
        return InDelChannel.of(channel.d() * (low / real), channel.i() * (low / real), channel.alpha());
    }

    private static double log2Ratio(double rate, double real, double edits, double untouched) {
        return rate == real ? 0 : edits * Bits.log2(rate / real) + untouched * Bits.log2((1 - rate) / (1 - real));
    }

    private static double editRate(InDelChannel channel) {
        return channel.d() + channel.i();
    }
}
