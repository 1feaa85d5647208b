package org.indel.codec.internal.law;

import java.util.Arrays;
import org.indel.channel.InDelChannel;

/**
 * The output of the paper's source and channel, which is a Markov(q) word with insertions. A forward pass then needs only
 * two states, the last bit was inserted or it was not, and is several times faster than the general one.
 */
final class CascadeOutputLaw implements OutputLaw {
    private final double insertion;
    private final double[] repeatOrChange;
    private final double[] insertedKind;

    CascadeOutputLaw(InDelChannel channel, double gamma) {
        var cascade = Cascade.of(channel, gamma);
        this.insertion = cascade.i();
        this.repeatOrChange = new double[] {cascade.q(), 1 - cascade.q()};
        this.insertedKind = new double[] {channel.alpha(), 1 - channel.alpha()};
    }

    @Override
    public double[] inverseConditionals(int[] y) {
        double[] inverses = new double[y.length];
        Arrays.fill(inverses, 2);
        double inserted = 0;
        double original = 1;
        for (int j = 1; j < y.length; j++) {
            double nowInserted = original * insertion * insertedKind[y[j] ^ y[j - 1]];
            double nowOriginal = original * (1 - insertion) * repeatOrChange[y[j] ^ y[j - 1]]
                    + inserted * repeatOrChange[y[j] ^ y[Math.max(0, j - 2)]];
            inverses[j] = 1 / (nowInserted + nowOriginal);
            inserted = nowInserted * inverses[j];
            original = nowOriginal * inverses[j];
        }
        return inverses;
    }
}
