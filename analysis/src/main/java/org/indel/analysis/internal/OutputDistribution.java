package org.indel.analysis.internal;

import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;
import org.eclipse.collections.impl.map.mutable.primitive.LongDoubleHashMap;
import org.indel.channel.Alphabet;
import org.indel.channel.InDelChannel;
import org.indel.channel.Word;
import org.indel.codec.internal.OutputLength;

/**
 * P(· | x) in full, for a short word x. An output is coded in a long: a 1, and then its packed letters.
 */
public final class OutputDistribution {
    /** The memory that one output takes while a distribution is built. */
    public static final int BYTES_PER_OUTPUT = 100;

    private static final int LONGEST_OUTPUT = 62;
    private static final int ENOUGH_TO_EXTRAPOLATE = 4000;

    private OutputDistribution() {}

    /** Whether every output of n letters can be coded. */
    public static boolean fits(InDelChannel channel, int n) {
        return longestOutput(channel, n) <= LONGEST_OUTPUT;
    }

    /** The bits that the longest output of n letters is packed in. */
    public static long longestOutput(InDelChannel channel, int n) {
        return (long) OutputLength.longest(channel) * n * channel.alphabet().bitsPerLetter();
    }

    public static LongDoubleHashMap of(InDelChannel channel, Word x) {
        var law = LongDoubleHashMap.newWithKeysValues(1, 1);
        for (int k = 0; k < x.length(); k++) {
            law = extend(channel, law, x.letter(k));
        }
        return law;
    }

    /** Roughly how many outputs a word has: counted for a prefix, and continued at the rate of its second half. */
    public static double estimateSize(InDelChannel channel, Word x) {
        var sizes = IntArrayList.newListWith(1);
        var law = LongDoubleHashMap.newWithKeysValues(1, 1);
        int k = 0;
        while (k < x.length() && law.size() < ENOUGH_TO_EXTRAPOLATE && fits(channel, k + 1)) {
            law = extend(channel, law, x.letter(k++));
            sizes.add(law.size());
        }
        return law.size() * Math.pow((double) law.size() / sizes.get(k / 2), (double) (x.length() - k) / (k - k / 2));
    }

    /** The bits that an output is packed in. */
    public static int length(long code) {
        return Long.SIZE - 1 - Long.numberOfLeadingZeros(code);
    }

    public static Word word(Alphabet alphabet, long code) {
        return Word.ofBlocks(alphabet, new long[] {code << -length(code)}, 0, length(code) / alphabet.bitsPerLetter());
    }

    private static LongDoubleHashMap extend(InDelChannel channel, LongDoubleHashMap law, int letter) {
        var next = new LongDoubleHashMap(3 * law.size());
        int q = channel.alphabet().size();
        int bits = channel.alphabet().bitsPerLetter();
        append(law, 0, 0, channel.d(), next);
        for (int change = 0; change < q; change++) {
            append(law, letter ^ change, bits, channel.probability(letter, letter ^ change), next);
        }
        for (int changes = 0; changes < q * q; changes++) {
            int first = letter ^ (changes / q);
            int second = letter ^ (changes % q);
            append(law, first * q + second, 2 * bits, channel.probability(letter, first, second), next);
        }
        return next;
    }

    private static void append(
            LongDoubleHashMap law, int output, int bits, double probability, LongDoubleHashMap next) {
        if (probability > 0) {
            law.forEachKeyValue((code, p) -> next.addToValue(code << bits | output, p * probability));
        }
    }
}
