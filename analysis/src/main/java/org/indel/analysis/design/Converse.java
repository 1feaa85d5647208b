package org.indel.analysis.design;

import static org.indel.channel.internal.BadInputException.checkInput;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleConsumer;
import org.indel.analysis.internal.Parallel;
import org.indel.analysis.internal.design.PriceSearch;
import org.indel.channel.InDelChannel;

/**
 * An error rate that no code of a given length and size can beat, with any decoder. It is proven: {@code docs/design.md} has the
 * proof. The number of threads never changes it.
 */
public final class Converse {
    private Converse() {}

    /**
     * The bound for 2^k equally likely messages in n letters, where k need not be whole. It lists every word, which reaches 16 bits
     * or 8 letters of DNA on a channel that is not too noisy. Beyond that it is empty, except for codes of a very high rate.
     */
    public static OptionalDouble of(InDelChannel channel, int n, double k, int threads) {
        return of(channel, n, k, threads, share -> {});
    }

    /** The same. It reports the share of the work that is done, on the calling thread. */
    public static OptionalDouble of(InDelChannel channel, int n, double k, int threads, DoubleConsumer progress) {
        int bits = channel.alphabet().bitsPerLetter();
        checkInput(n >= 1, "a code needs n of at least 1, not %s", n);
        checkInput(k >= 0 && Double.isFinite(k), "a code needs k of at least 0, not %s", k);
        Parallel.checkThreads(threads);
        // A decoder that is told the first n − m letters does no worse. It then faces one of q^(n − m) codes of m
        // letters, which share the words. M times the bound is convex in M, so they err least if they share them
        // equally.
        for (int m = Math.min(n, PriceSearch.longestWord(channel.alphabet())); m > 0; m--) {
            double words = StrictMath.pow(2, Math.min(k - (double) bits * (n - m), Float.MAX_EXPONENT));
            if (m < n && words <= 1) {
                break;
            }
            Optional<PriceSearch> search = PriceSearch.of(channel, m, threads);
            if (search.isPresent()) {
                double bound = search.get().run(words, progress).converse(words, threads);
                return m == n || bound > 0 ? OptionalDouble.of(bound) : OptionalDouble.empty();
            }
        }
        return OptionalDouble.empty();
    }
}
