package org.indel.analysis.internal.design;

import java.util.stream.LongStream;
import org.indel.analysis.internal.OutputDistribution;
import org.indel.channel.InDelChannel;

/**
 * Changes to a coded word that keep P(y | x) when both x and y undergo them: an exclusive or of every letter with one
 * letter, and, without insertions, a reversal.
 */
record Symmetry(InDelChannel channel) {
    /** The different words that a word can become, itself among them. */
    LongStream orbit(long code) {
        int q = channel.alphabet().size();
        long everyLetterOne = (Long.highestOneBit(code) - 1) / (q - 1);
        return (channel.i() == 0 ? LongStream.of(code, reversed(code)) : LongStream.of(code))
                .flatMap(word -> LongStream.range(0, q).map(letter -> word ^ (letter * everyLetterOne)))
                .distinct();
    }

    /** The word that stands for its orbit. */
    long least(long code) {
        return orbit(code).min().orElseThrow();
    }

    /** The word with every bit flipped. On DNA that swaps A with T and C with G, so it keeps a word's runs and its share of G and C. */
    static long complement(long code) {
        return code ^ (Long.highestOneBit(code) - 1);
    }

    private long reversed(long code) {
        int bits = channel.alphabet().bitsPerLetter();
        long reversed = 1;
        for (int shift = 0; shift < OutputDistribution.length(code); shift += bits) {
            reversed =
                    (reversed << bits) | ((code >>> shift) & (channel.alphabet().size() - 1));
        }
        return reversed;
    }
}
