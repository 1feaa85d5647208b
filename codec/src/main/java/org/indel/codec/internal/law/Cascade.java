package org.indel.codec.internal.law;

import org.indel.channel.InDelChannel;

/**
 * The channel as the paper's Section VI splits it: deletions first, and then insertions into what is left.
 *
 * @param q the deletion channel turns a Markov(γ) input into a Markov(q) output (Proposition 3)
 * @param i the probability of an insertion after a bit that survived: the paper's i′
 */
public record Cascade(double q, double i) {
    public static Cascade of(InDelChannel channel, double gamma) {
        double d = channel.d();
        return new Cascade((gamma + d - 2 * gamma * d) / (1 + d - 2 * gamma * d), channel.i() / (1 - d));
    }
}
