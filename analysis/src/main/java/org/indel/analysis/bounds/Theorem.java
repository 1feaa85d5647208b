package org.indel.analysis.bounds;

import static org.indel.channel.internal.BadInputException.checkInput;

import org.indel.analysis.internal.Logit;
import org.indel.channel.InDelChannel;
import org.indel.channel.MarkovSource;
import org.indel.channel.internal.Labels;

/** A lower bound on the capacity: the rate of a sub-optimal decoder, plus a lower bound on what that decoder loses. */
public enum Theorem {
    /** The paper's Theorem 1, for d = 0, from decoding I. */
    INSERTION_1,
    /** The paper's Theorem 2, for d = 0, from decoding T. */
    INSERTION_2,
    /** The paper's Theorem 3, for i = 0, from decoding S. */
    DELETION,
    /** The paper's Theorem 4, from decoding S and T. It is Theorem 2 at d = 0 and Theorem 3 at i = 0. */
    INDEL,
    /** The bound from decoding S and I, which the paper's Section VI names and omits. */
    INDEL_I;

    /** The theorem with this {@link #label}. */
    public static Theorem parse(String label) {
        return Labels.parse(label, values(), "theorem");
    }

    /** The name on the command line and in result files, such as {@code insertion-1}. */
    public String label() {
        return Labels.of(this);
    }

    /** Every theorem needs the paper's channel, and some a special case of it. */
    public boolean appliesTo(InDelChannel channel) {
        return channel.isBinaryWithoutSubstitutions()
                && switch (this) {
                    case INSERTION_1, INSERTION_2 -> channel.d() == 0;
                    case DELETION -> channel.i() == 0;
                    case INDEL, INDEL_I -> true;
                };
    }

    /** Throws an {@code IllegalArgumentException} unless the theorem applies. */
    public void checkAppliesTo(InDelChannel channel) {
        checkInput(
                channel.isBinaryWithoutSubstitutions(),
                "the paper's theorems cover only bits without substitutions, and so prove nothing here");
        checkInput(appliesTo(channel), "the theorem %s needs %s = 0", label(), this == DELETION ? "i" : "d");
    }

    /** The bound that this source achieves. */
    public LowerBound at(InDelChannel channel, MarkovSource source) {
        checkSource(source);
        return terms(channel).at(source.gamma());
    }

    /** The bound at its best γ, which is rounded to four decimals, or to six above 0.99. */
    public LowerBound maximise(InDelChannel channel) {
        return GammaSearch.maximise(channel, terms(channel)::at);
    }

    /** Throws an {@code IllegalArgumentException} unless this is the paper's source, with γ from 0.0001 to 0.9999. */
    public static void checkSource(MarkovSource source) {
        checkInput(
                source.isBinaryFirstOrder(),
                "the paper's theorems cover only a binary source with one state, and so prove nothing here");
        Logit.checkGamma(source);
    }

    private BoundTerms terms(InDelChannel channel) {
        checkAppliesTo(channel);
        return new BoundTerms(this, channel);
    }
}
