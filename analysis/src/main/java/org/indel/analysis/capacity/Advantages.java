package org.indel.analysis.capacity;

import org.indel.analysis.internal.Parallel;
import org.indel.analysis.internal.band.JointLaw;
import org.indel.analysis.internal.band.LongWord;
import org.indel.channel.InDelChannel;
import org.indel.channel.MarkovSource;
import org.indel.channel.Seed;
import org.indel.channel.Transmission;
import org.indel.channel.internal.Bits;

/**
 * Measures, for each state of a source, how much more information a repeat earns than a change. That is its
 * <i>advantage</i>, and adding it to the log-odds of a repeat is the step of Blahut and Arimoto.
 *
 * <p>Each choice in a simulated word is credited with a <i>return</i>: the rise of the information density over the
 * next few runs. Count a repeat as 1 and a change as 0. Then the sum of (choice − its mean) × return estimates the
 * gradient of the rate, and dividing it by the sum of the choices' variances gives the advantage.
 */
final class Advantages {
    private static final double RUNS_OF_A_RETURN = 5;
    private static final int RETURNS_A_WORD = 128;
    private static final int NARROWEST_HALF_BAND = 32;
    private static final int RUNS_OF_A_HALF_BAND = 4;

    /** For each state, the sum of (choice − its mean) × return, in nats. */
    final double[] gradient;
    /** For each state, the sum of the choices' variances. */
    final double[] fisherWeight;

    private Advantages(int states) {
        this.gradient = new double[states];
        this.fisherWeight = new double[states];
    }

    /** Simulates about this many letters. The source's state must follow from its last few runs. */
    static Advantages measure(InDelChannel channel, MarkovSource source, double letters, Seed seed, int threads) {
        var law = new JointLaw(channel, source);
        int horizon = (int) Math.ceil(RUNS_OF_A_RETURN * source.meanRunLength());
        int n = RETURNS_A_WORD * horizon;
        var sum = new Advantages(source.states());
        Parallel.forEach(
                (long) Math.ceil(letters / n), threads, word -> ofWord(law, n, horizon, seed.child(word)), own -> {
                    for (int state = 0; state < source.states(); state++) {
                        sum.gradient[state] += own.gradient[state];
                        sum.fisherWeight[state] += own.fisherWeight[state];
                    }
                });
        return sum;
    }

    private static Advantages ofWord(JointLaw law, int n, int horizon, Seed seed) {
        MarkovSource source = law.source();
        Transmission sent = law.send(n, seed.generator());
        int halfBand = NARROWEST_HALF_BAND
                * (int) Math.ceil(RUNS_OF_A_HALF_BAND * source.meanRunLength() / NARROWEST_HALF_BAND);
        double[] density = new LongWord(sent, law.receive(sent.y()), halfBand).log2PrefixLikelihoods();
        EditNoise.removeFrom(density, law.channel(), sent, horizon);
        double baseline = density[n] * horizon / n;

        var own = new Advantages(source.states());
        for (int k = 1, state = 0; k + horizon <= n; k++) {
            boolean repeats = sent.x().letter(k) == sent.x().letter(k - 1);
            double repeat = source.repeat(state);
            if (k >= horizon) {
                double gain = density[k + horizon] - density[k] - baseline;
                own.gradient[state] += ((repeats ? 1 : 0) - repeat) * gain * Bits.LN_2;
                own.fisherWeight[state] += repeat * (1 - repeat);
            }
            state = repeats ? source.afterRepeat(state) : source.afterChange(state);
        }
        return own;
    }
}
