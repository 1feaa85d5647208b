package org.indel.codec.internal.search;

import com.google.common.math.IntMath;
import com.google.common.primitives.Ints;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.indel.codec.internal.Memory;
import org.indel.codec.internal.trie.CodebookIndex;
import org.indel.codec.internal.trie.PackedWords;

/** The distinct words of a codebook, sorted once by each of their k-mers. It depends on no channel. */
final class KmerIndex {
    /** So many of a word's other k-mers are stored beside it, in one long. */
    static final int NEAR_KMERS = 4;

    // With more, the product of a word's scores could leave a double's range.
    private static final int MOST_CUTS = 32;
    private static final int MOST_CUTS_FOR_AN_ESTIMATE = 9;
    // A table costs about as much to build as to read once, so it should have about as many entries as there are words.
    // The largest still leaves all tables in the second-level cache.
    private static final int FEWEST_BITS = 8;
    private static final int MOST_BITS = 14;
    // Tables beyond the first-level cache cost more for each entry, and pay only for larger codebooks.
    private static final int BITS_IN_FIRST_CACHE = 12;
    private static final int MOST_WORDS_FOR_FIRST_CACHE = 1 << 15;
    private static final int BYTES_PER_KMER = Integer.BYTES + Character.BYTES + Long.BYTES;
    private static final int SAMPLED_WORDS = 1 << 10;

    /**
     * One k-mer of every word: the letters from {@code start} to {@code end}. Its key has the letters before {@code middle}
     * in its high digits, last letter first, and the rest in their order, since that is how a table is built.
     */
    record Cut(int start, int middle, int end) {

        int length() {
            return end - start;
        }
    }

    /**
     * The words by one of their k-mers.
     *
     * @param starts by key, where its words start
     * @param messages the lowest message of each
     * @param otherCuts the cuts but this one, those that give an estimate first
     * @param nearKeys for each word, its keys at the first four of those cuts
     * @param priors by key, its probability in a random word
     */
    @SuppressWarnings("ArrayRecordComponent") // Never compared, and never changed once built.
    record Buckets(int[] starts, int[] messages, int[] otherCuts, long[] nearKeys, float[] priors) {}

    /** What the k-mers' tables are for. */
    enum Use implements Function<CodebookIndex, KmerIndex> {
        /** The quick search as well as the exact one. Its results depend on the cuts. */
        ESTIMATES,
        /** Only the exact search, which is faster with smaller tables. */
        BOUNDS;

        @Override
        public KmerIndex apply(CodebookIndex index) {
            return new KmerIndex(index, this);
        }
    }

    final PackedWords words;
    final List<Cut> cuts;
    /** The cuts that the quick search uses: all, or a few that are spread along a long word. */
    final int[] estimatingCuts;

    final int distinctWords;
    /** At {@code message * cuts.size() + cut}. */
    final char[] keys;

    final List<Buckets> buckets;
    /** The key of each word in the first cut's buckets. */
    final char[] firstKeys;

    /** The share of the codebook's letters that repeat the one before. It is never 0 or 1. */
    final double gamma;

    private KmerIndex(CodebookIndex index, Use use) {
        this.words = index.words();
        this.cuts = cut(words, use);
        this.gamma = shareOfRepeats(words);
        int count = cuts.size();
        this.estimatingCuts = count <= MOST_CUTS_FOR_AN_ESTIMATE
                ? IntStream.range(0, count).toArray()
                : IntStream.rangeClosed(0, NEAR_KMERS)
                        .map(cut -> cut * (count - 1) / NEAR_KMERS)
                        .toArray();
        Memory.require((double) words.size() * count * BYTES_PER_KMER, "indexing " + words.size() + " words");
        var distinct = new BitSet(words.size());
        index.distinctMessages().forEach(distinct::set);
        int[] messages = distinct.stream().toArray();
        this.distinctWords = messages.length;
        this.keys = new char[Math.multiplyExact(words.size(), count)];
        for (int cut = 0; cut < count; cut++) {
            Cut span = cuts.get(cut);
            char[] keyOfKmer = keysOfKmers(span);
            for (int message : messages) {
                keys[message * count + cut] = keyOfKmer[words.letters(message, span.start(), span.length())];
            }
        }
        this.buckets =
                IntStream.range(0, count).mapToObj(cut -> sort(messages, cut)).toList();
        this.firstKeys = new char[messages.length];
        int[] starts = buckets.get(0).starts();
        for (int key = 0; key + 1 < starts.length; key++) {
            Arrays.fill(firstKeys, starts[key], starts[key + 1], (char) key);
        }
    }

    /** Whether the k-mers hold every letter, so that their tables can bound a word's likelihood. */
    boolean coversWords() {
        return covers(cuts, words);
    }

    static boolean isCompleteAndSmall(PackedWords words, Use use) {
        List<Cut> cuts = cut(words, use);
        return covers(cuts, words)
                && 4.0 * BYTES_PER_KMER * words.size() * cuts.size()
                        < Runtime.getRuntime().maxMemory();
    }

    private static boolean covers(List<Cut> cuts, PackedWords words) {
        return cuts.stream().mapToInt(Cut::length).sum() == words.length();
    }

    int keyCount(Cut cut) {
        return 1 << (headBits(cut) + tailBits(cut));
    }

    /** A half has at least a value for each lane of the kernels. No word has a key with the spare bits set. */
    private int headBits(Cut cut) {
        return Math.max(
                FEWEST_BITS / 2, (cut.middle() - cut.start()) * words.alphabet().bitsPerLetter());
    }

    int tailBits(Cut cut) {
        return Math.max(
                FEWEST_BITS / 2, (cut.end() - cut.middle()) * words.alphabet().bitsPerLetter());
    }

    private static List<Cut> cut(PackedWords words, Use use) {
        int n = words.length();
        int bitsPerLetter = words.alphabet().bitsPerLetter();
        int bits = IntMath.log2(words.size(), RoundingMode.CEILING);
        if (words.size() <= MOST_WORDS_FOR_FIRST_CACHE
                && n * bitsPerLetter <= MOST_CUTS_FOR_AN_ESTIMATE * BITS_IN_FIRST_CACHE) {
            bits = Math.min(use == Use.BOUNDS ? bits - 3 : bits, BITS_IN_FIRST_CACHE);
        }

        // A long word needs many tables, and each may say less. They must still be few enough to cover it.
        bits = n * bitsPerLetter > MOST_CUTS_FOR_AN_ESTIMATE * MOST_BITS
                ? Math.max(bits - 2, bitsPerLetter * IntMath.divide(n, MOST_CUTS, RoundingMode.CEILING))
                : bits;
        int longest = Ints.constrainToRange(bits, FEWEST_BITS, MOST_BITS) / bitsPerLetter;
        int needed = IntMath.divide(n, longest, RoundingMode.CEILING);
        int count = needed <= MOST_CUTS && (long) needed * words.size() < Integer.MAX_VALUE
                ? needed
                : MOST_CUTS_FOR_AN_ESTIMATE;
        return IntStream.range(0, count)
                .mapToObj(index -> {
                    int start = count == needed ? index * n / count : index * (n - longest) / (count - 1);
                    int end = count == needed ? (index + 1) * n / count : start + longest;
                    return new Cut(start, (start + end) / 2, end);
                })
                .toList();
    }

    private static double shareOfRepeats(PackedWords words) {
        int sampled = Math.min(SAMPLED_WORDS, words.size());
        long changes = IntStream.range(0, sampled)
                .mapToLong(index -> words.get((int) ((long) index * words.size() / sampled))
                                .runLengths()
                                .size()
                        - 1)
                .sum();
        return 1 - (changes + 1.0) / (sampled * (words.length() - 1.0) + 2);
    }

    /** The key of each k-mer, which is read as a number with its first letter in the highest digit. */
    private char[] keysOfKmers(Cut cut) {
        int bits = words.alphabet().bitsPerLetter();
        int tailWidth = (cut.end() - cut.middle()) * bits;
        char[] keyOfKmer = new char[1 << (cut.length() * bits)];
        for (int kmer = 0; kmer < keyOfKmer.length; kmer++) {
            int head = 0;
            for (int shift = tailWidth; shift < cut.length() * bits; shift += bits) {
                head = head << bits | (kmer >> shift & ((1 << bits) - 1));
            }
            keyOfKmer[kmer] = (char) (head << tailBits(cut) | (kmer & ((1 << tailWidth) - 1)));
        }
        return keyOfKmer;
    }

    /** A counting sort. */
    private Buckets sort(int[] messages, int own) {
        int count = cuts.size();
        int[] otherCuts = IntStream.concat(IntStream.of(estimatingCuts), IntStream.range(0, count))
                .distinct()
                .filter(cut -> cut != own)
                .toArray();
        int[] starts = new int[keyCount(cuts.get(own)) + 1];
        for (int message : messages) {
            starts[keys[message * count + own] + 1]++;
        }
        for (int key = 1; key < starts.length; key++) {
            starts[key] += starts[key - 1];
        }
        int[] next = starts.clone();
        int[] sorted = new int[messages.length];

        long[] nearKeys = new long[messages.length];
        for (int message : messages) {
            int place = next[keys[message * count + own]]++;
            sorted[place] = message;
            long near = 0;
            for (int other = 0; other < Math.min(NEAR_KMERS, otherCuts.length); other++) {
                near |= (long) keys[message * count + otherCuts[other]] << (Character.SIZE * other);
            }
            nearKeys[place] = near;
        }
        return new Buckets(starts, sorted, otherCuts, nearKeys, priors(cuts.get(own)));
    }

    private float[] priors(Cut cut) {
        int q = words.alphabet().size();
        float[] priors = new float[keyCount(cut)];
        int[] letters = new int[cut.length()];
        char[] keyOfKmer = keysOfKmers(cut);
        for (int kmer = 0; kmer < keyOfKmer.length; kmer++) {
            for (int k = letters.length - 1, rest = kmer; k >= 0; k--, rest /= q) {
                letters[k] = rest % q;
            }
            double prior = 1.0 / q;
            for (int k = 1; k < letters.length; k++) {
                prior *= letters[k] == letters[k - 1] ? gamma : (1 - gamma) / (q - 1);
            }
            priors[keyOfKmer[kmer]] = (float) prior;
        }
        return priors;
    }
}
