package org.indel.channel;

import static org.indel.channel.internal.BadInputException.checkInput;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.apache.commons.rng.UniformRandomProvider;
import org.indel.channel.internal.Bits;
import org.jspecify.annotations.Nullable;

/**
 * The InDel channel of the paper's Section I. Each input bit, independently, is deleted with probability d, or followed
 * by an inserted bit with probability i. The inserted bit is a duplicate with probability α, and else the complement.
 */
public final class InDelChannel {
    /** The smallest probability, other than 0, that an edit may have. It keeps products of edits within a double. */
    private static final double SMALLEST_PROBABILITY = 1e-30;

    private final double d;
    private final double i;
    private final double alpha;

    private InDelChannel(double d, double i, double alpha) {
        this.d = d;
        this.i = i;
        this.alpha = alpha;
    }

    /** The channel with 0 ≤ d, 0 ≤ i, d + i &lt; 1 and 0 ≤ α ≤ 1. An edit that can happen needs a probability of 1e-30. */
    public static InDelChannel of(double d, double i, double alpha) {
        checkInput(d >= 0, "d must be a probability, but is %s", d);
        checkInput(i >= 0, "i must be a probability, but is %s", i);
        checkInput(d + i < 1, "d + i must be less than 1, but d = %s and i = %s", d, i);
        checkInput(alpha >= 0 && alpha <= 1, "alpha must lie between 0 and 1, but is %s", alpha);
        var channel = new InDelChannel(Math.abs(d), Math.abs(i), Math.abs(alpha)); // -0.0 is 0.
        checkInput(
                channel.rarestEditProbability() >= SMALLEST_PROBABILITY,
                "each of d, i*alpha and i*(1-alpha) must be 0 or at least %s",
                SMALLEST_PROBABILITY);
        return channel;
    }

    /** The channel that only deletes. */
    public static InDelChannel deletion(double d) {
        return of(d, 0, 1);
    }

    /** The channel that only inserts. */
    public static InDelChannel insertion(double i, double alpha) {
        return of(0, i, alpha);
    }

    /** The channel that only duplicates. */
    public static InDelChannel sticky(double i) {
        return of(0, i, 1);
    }

    public double d() {
        return d;
    }

    public double i() {
        return i;
    }

    public double alpha() {
        return alpha;
    }

    public double probability(Edit edit) {
        return switch (edit) {
            case DELETION -> d;
            case NONE -> 1 - (d + i);
            case DUPLICATION -> i * alpha;
            case COMPLEMENTARY_INSERTION -> i * (1 - alpha);
        };
    }

    /** log₂ of the probability of one edit pattern. */
    public double log2Probability(List<Edit> pattern) {
        double sum = 0;
        for (Edit edit : Edit.values()) {
            sum += Bits.log2Power(Bits.log2(probability(edit)), Collections.frequency(pattern, edit));
        }
        return sum;
    }

    /** The smallest probability of an edit that can happen. No possible output of n bits is rarer than its nth power. */
    public double rarestEditProbability() {
        double rarest = 1;
        for (Edit edit : Edit.values()) {
            rarest = probability(edit) > 0 ? Math.min(rarest, probability(edit)) : rarest;
        }
        return rarest;
    }

    /** Sends a word, using one uniform number for each of its bits. */
    public Transmission transmit(BitWord input, UniformRandomProvider random) {
        Edit[] edits = new Edit[input.length()];
        for (int k = 0; k < edits.length; k++) {
            double u = random.nextDouble();
            if (u >= d + i) {
                edits[k] = Edit.NONE;
            } else if (u < d) {
                edits[k] = Edit.DELETION;
            } else {
                edits[k] = u < d + i * alpha ? Edit.DUPLICATION : Edit.COMPLEMENTARY_INSERTION;
            }
        }
        return Transmission.of(input, Arrays.asList(edits));
    }

    /** log₂ P(output | input); negative infinity only where the channel cannot do it. */
    public double log2Likelihood(BitWord input, BitWord output) {
        return likelihood(output).log2(input);
    }

    /** P(output | ·), for weighing many inputs against one output. */
    public Likelihood likelihood(BitWord output) {
        return new Likelihood(this, output);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof InDelChannel channel && d == channel.d && i == channel.i && alpha == channel.alpha;
    }

    @Override
    public int hashCode() {
        return Objects.hash(d, i, alpha);
    }

    @Override
    public String toString() {
        return "InDelChannel(d=" + d + ", i=" + i + ", alpha=" + alpha + ")";
    }
}
