package org.indel.codec.internal.law;

import org.indel.channel.InDelChannel;
import org.indel.channel.MarkovSource;

/** Q(y), the probability that the output of an endless input begins with y. */
public interface OutputLaw {
    static OutputLaw of(InDelChannel channel, MarkovSource source) {
        return channel.isBinaryWithoutSubstitutions() && source.isBinaryFirstOrder()
                ? new CascadeOutputLaw(channel, source.gamma())
                : new StateOutputLaw(channel, source);
    }

    /** For each j, 1/Q(y[j] | the letters before it). */
    double[] inverseConditionals(int[] y);
}
