package org.indel.analysis.internal;

import com.google.common.collect.Lists;
import com.google.common.primitives.Longs;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;
import org.eclipse.collections.impl.map.mutable.primitive.LongDoubleHashMap;
import org.indel.channel.Alphabet;
import org.indel.channel.InDelChannel;
import org.indel.channel.Word;
import org.indel.codec.Codebook;
import org.indel.codec.internal.OutputLength;

/**
 * P(· | x) in full, for a short word x. An output is coded in a long: a 1, and then its packed letters.
 */
public final class OutputDistribution {
    /** The memory that one output takes while a distribution is built. */
    public static final int BYTES_PER_OUTPUT = 100;

    private static final int LONGEST_OUTPUT = 62;
    private static final int ENOUGH_TO_EXTRAPOLATE = 4000;
    private static final int SAMPLED_WORDS = 16;
    private static final int INPUTS_IN_A_TASK = 32;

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
            law = extend(channel, law, x.letter(k), 0);
        }
        return law;
    }

    /**
     * Hands over, in order, a summary of the law of each coded input. Terms below the cutoff are dropped as they arise, so no
     * probability is above the true one. Neighbours in the list share the work of their common prefix.
     */
    public static <T> void forEach(
            InDelChannel channel,
            long[] inputs,
            double cutoff,
            int threads,
            Function<LongDoubleHashMap, T> summary,
            Consumer<T> consumer) {
        List<List<Long>> tasks = Lists.partition(Longs.asList(inputs), INPUTS_IN_A_TASK);
        Parallel.forEach(
                tasks.size(),
                threads,
                task -> summarise(channel, tasks.get((int) task), cutoff, summary),
                summaries -> summaries.forEach(consumer));
    }

    private static <T> List<T> summarise(
            InDelChannel channel, List<Long> inputs, double cutoff, Function<LongDoubleHashMap, T> summary) {
        var summaries = new ArrayList<T>();
        var ofPrefixes = new ArrayList<>(List.of(LongDoubleHashMap.newWithKeysValues(1, 1)));
        int[] previous = {};
        for (long input : inputs) {
            int[] x = word(channel.alphabet(), input).letters();
            int shared = Math.max(0, Arrays.mismatch(previous, x));
            ofPrefixes.subList(shared + 1, ofPrefixes.size()).clear();
            for (int k = shared; k < x.length; k++) {
                ofPrefixes.add(extend(channel, ofPrefixes.get(k), x[k], cutoff));
            }
            summaries.add(summary.apply(ofPrefixes.get(x.length)));
            previous = x;
        }
        return summaries;
    }

    /** Roughly how many pairs of a codeword and an output a code has, and at most about how many different outputs. */
    public record Size(double pairs, double outputs) {}

    public static Size estimateSize(InDelChannel channel, Codebook codebook) {
        int sampled = Math.min(SAMPLED_WORDS, codebook.size());
        double pairs = codebook.size()
                * IntStream.range(0, sampled)
                        .mapToObj(index -> codebook.word((int) ((2L * index + 1) * codebook.size() / (2L * sampled))))
                        .mapToDouble(x -> estimateSize(channel, x))
                        .average()
                        .orElseThrow();
        return new Size(pairs, Math.min(pairs, Math.pow(2, longestOutput(channel, codebook.length()) + 1.0)));
    }

    /** Roughly how many outputs a word has: counted for a prefix, and continued at the rate of its second half. */
    public static double estimateSize(InDelChannel channel, Word x) {
        var sizes = IntArrayList.newListWith(1);
        var law = LongDoubleHashMap.newWithKeysValues(1, 1);
        int k = 0;
        while (k < x.length() && law.size() < ENOUGH_TO_EXTRAPOLATE && fits(channel, k + 1)) {
            law = extend(channel, law, x.letter(k++), 0);
            sizes.add(law.size());
        }
        return law.size() * Math.pow((double) law.size() / sizes.get(k / 2), (double) (x.length() - k) / (k - k / 2));
    }

    /** The bits that an output is packed in. */
    public static int length(long code) {
        return Long.SIZE - 1 - Long.numberOfLeadingZeros(code);
    }

    public static long code(Word word) {
        long code = 1;
        for (int letter : word.letters()) {
            code = (code << word.alphabet().bitsPerLetter()) | letter;
        }
        return code;
    }

    public static Word word(Alphabet alphabet, long code) {
        return Word.ofBlocks(alphabet, new long[] {code << -length(code)}, 0, length(code) / alphabet.bitsPerLetter());
    }

    private static LongDoubleHashMap extend(InDelChannel channel, LongDoubleHashMap law, int letter, double cutoff) {
        var next = new LongDoubleHashMap(3 * law.size());
        int q = channel.alphabet().size();
        int bits = channel.alphabet().bitsPerLetter();
        append(law, 0, 0, channel.d(), cutoff, next);
        for (int change = 0; change < q; change++) {
            append(law, letter ^ change, bits, channel.probability(letter, letter ^ change), cutoff, next);
        }
        for (int changes = 0; changes < q * q; changes++) {
            int first = letter ^ (changes / q);
            int second = letter ^ (changes % q);
            append(law, first * q + second, 2 * bits, channel.probability(letter, first, second), cutoff, next);
        }
        return next;
    }

    private static void append(
            LongDoubleHashMap law, int output, int bits, double probability, double cutoff, LongDoubleHashMap next) {
        if (probability > 0) {
            law.forEachKeyValue((code, p) -> {
                if (p * probability >= cutoff) {
                    next.addToValue(code << bits | output, p * probability);
                }
            });
        }
    }
}
