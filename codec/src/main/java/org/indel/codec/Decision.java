package org.indel.codec;

import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.indel.channel.Alignment;
import org.indel.channel.BitWord;
import org.indel.channel.Word;
import org.indel.codec.internal.Candidates;
import org.jspecify.annotations.Nullable;

/** The codeword that a decoder chose. */
public final class Decision {
    private final Candidates.Winner winner;
    private final Word codeword;
    private final Supplier<Optional<Alignment>> alignment;

    Decision(Candidates.Winner winner, Word codeword, Supplier<Optional<Alignment>> alignment) {
        this.winner = winner;
        this.codeword = codeword;
        this.alignment = alignment;
    }

    /** The lowest message among those with the largest metric. */
    public int message() {
        return winner.message();
    }

    /** The codeword. */
    public Word word() {
        return codeword;
    }

    /** {@link #word}, where it is bits. */
    public BitWord codeword() {
        return codeword.asBits();
    }

    public double log2Metric() {
        return winner.log2Metric();
    }

    /** Whether another message's metric is the same, within a relative 1e-9. */
    public boolean tied() {
        return winner.tied();
    }

    /** The decoded S and T, traced back on each call. Empty for ml and jigsaw, which choose none. */
    public Optional<Alignment> alignment() {
        return alignment.get();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Decision decision
                && winner.equals(decision.winner)
                && codeword.equals(decision.codeword);
    }

    @Override
    public int hashCode() {
        return Objects.hash(winner, codeword);
    }

    @Override
    public String toString() {
        return "Decision(message=" + message() + ", log2Metric=" + log2Metric() + ", tied=" + tied() + ")";
    }
}
