package org.indel.codec.internal.reads;

import com.google.common.primitives.Ints;
import java.util.Arrays;
import org.indel.channel.InDelChannel;
import org.indel.codec.internal.search.Corridor;

/** A read, the positions that are kept after each input letter, and the channel's table laid out along it as ratios. */
final class ReadBand {
    /** Rows have this many zeros on either side, so that two steps from any position stay within them. */
    static final int PAD = 2;

    // Raising a weight only loosens a bound, and this keeps products with it clear of underflow.
    private static final double LEAST_WEIGHT = 0x1p-40;
    // How many standard deviations of the drift a tapered band keeps.
    private static final double DEVIATIONS = 3.5;

    final InDelChannel channel;
    final int n;
    final int[] y;
    final boolean open;
    /** Neither ever falls from one letter to the next. */
    final int[] first;

    final int[] last;
    final float deletion;
    /** By input letter and then at {@code PAD + j}: the weight of its giving y[j] alone, and y[j] with the next. */
    final float[][] single;

    final float[][] pair;

    ReadBand(InDelChannel channel, Corridor corridor) {
        this.channel = channel;
        this.n = corridor.n();
        this.y = corridor.letters();
        this.open = corridor.open();
        this.first = new int[n + 1];
        this.last = new int[n + 1];
        Arrays.setAll(first, corridor::first);
        Arrays.setAll(last, corridor::last);
        this.deletion = weight(channel.d());
        int q = channel.alphabet().size();
        this.single = new float[q][y.length + 1 + 2 * PAD];
        this.pair = new float[q][y.length + 1 + 2 * PAD];
        for (int letter = 0; letter < q; letter++) {
            for (int j = 0; j < y.length; j++) {
                single[letter][PAD + j] = weight(channel.probability(letter, y[j]) * gain(y[j]));
                pair[letter][PAD + j] = j + 1 == y.length
                        ? 0
                        : weight(channel.probability(letter, y[j], y[j + 1]) * gain(y[j]) * gain(y[j + 1]));
            }
        }
    }

    static float weight(double ratio) {
        return ratio > 0 && ratio < LEAST_WEIGHT ? (float) LEAST_WEIGHT : (float) ratio;
    }

    /** 1 over the probability of a received letter among uniform ones. */
    int gain(int letter) {
        return letter == channel.alphabet().size() ? 1 : channel.alphabet().size();
    }

    /** Keeps only the positions where the channel is likely to be. That is no longer a bound for every word. */
    ReadBand tapered() {
        double drift = open ? channel.i() - channel.d() : (double) y.length / n - 1;
        double variance = Math.max(channel.d() + channel.i(), Math.abs(drift));
        for (int k = 1; k <= n; k++) {
            double half = 1.5 + DEVIATIONS * Math.sqrt(variance * k * (open ? 1 : (double) (n - k) / n));
            first[k] = Ints.constrainToRange(
                    (int) Math.ceil(k * (1 + drift) - half), Math.max(first[k], first[k - 1]), last[k]);
            last[k] = Ints.constrainToRange((int) (k * (1 + drift) + half), Math.max(first[k], last[k - 1]), last[k]);
        }
        return this;
    }
}
