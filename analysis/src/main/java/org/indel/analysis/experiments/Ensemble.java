package org.indel.analysis.experiments;

import static org.indel.channel.internal.BadInputException.checkInput;

import org.indel.channel.MarkovSource;
import org.indel.codec.Codebook;

/**
 * All codebooks whose words of n letters are drawn independently from a Markov source.
 *
 * @param maxDraws how many rival codewords a trial may draw before it is left undecided
 */
public record Ensemble(MarkovSource source, int n, long maxDraws) {
    /** The cap on draws, unless another is given. */
    private static final long DEFAULT_MAX_DRAWS = 1_000_000;

    public Ensemble {
        Codebook.checkLength(n);
        checkInput(maxDraws >= 1, "a trial must be allowed at least 1 draw, not %s", maxDraws);
    }

    public static Ensemble of(MarkovSource source, int n) {
        return new Ensemble(source, n, DEFAULT_MAX_DRAWS);
    }

    /** The k at which a codebook has as many words as there are of length n. */
    public int largestK() {
        return n * source.alphabet().bitsPerLetter();
    }

    /** Throws an {@code IllegalArgumentException} unless 0 ≤ k ≤ {@link #largestK}. */
    public void checkSize(int k) {
        checkInput(
                k >= 0 && k <= largestK(),
                "an ensemble needs k from 0 to %s = %s, not %s",
                largestK() == n ? "n" : "2n",
                largestK(),
                k);
    }
}
