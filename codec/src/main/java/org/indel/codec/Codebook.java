package org.indel.codec;

import static com.google.common.base.Preconditions.checkArgument;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.indel.channel.internal.BadInputException.checkInput;

import com.google.common.base.Suppliers;
import com.google.common.hash.Hasher;
import com.google.common.hash.Hashing;
import java.util.function.Supplier;
import org.apache.commons.rng.UniformRandomProvider;
import org.eclipse.collections.impl.list.mutable.primitive.LongArrayList;
import org.indel.channel.Alphabet;
import org.indel.channel.BitWord;
import org.indel.channel.InDelChannel;
import org.indel.channel.MarkovSource;
import org.indel.channel.Seed;
import org.indel.channel.Source;
import org.indel.channel.Word;
import org.indel.channel.internal.BadInputException;
import org.indel.channel.internal.Bits;
import org.indel.channel.internal.Fingerprints;
import org.indel.codec.internal.Alphabets;
import org.indel.codec.internal.Memory;
import org.indel.codec.internal.trie.CodebookIndex;
import org.indel.codec.internal.trie.PackedWords;

/** A list of codewords of one length: message m, counted from 0, is sent as the mth. Words may repeat. */
public final class Codebook {
    private static final int MAX_LENGTH = 4096;
    private static final int MAX_LOG2_SIZE = 26;

    private static final long MAX_BLOCKS = 1L << 30;
    private static final int MAX_VT_LENGTH = 31;

    private final PackedWords words;
    private final CodebookIndex index;
    private final Supplier<String> fingerprint = Suppliers.memoize(this::hash);

    Codebook(Alphabet alphabet, long[] blocks, int length) {
        this.words = new PackedWords(alphabet, blocks, length);
        this.index = new CodebookIndex(words);
    }

    /** The codebook of these words, in this order. */
    public static Codebook of(Iterable<? extends Word> words) {
        var builder = new CodebookBuilder();
        words.forEach(builder::add);
        return builder.build();
    }

    /** Draws 2^k words of n letters, independently, from a source. */
    public static Codebook draw(Source source, int n, int k, UniformRandomProvider random) {
        Alphabet alphabet = source instanceof MarkovSource markov ? markov.alphabet() : Alphabet.BINARY;
        checkFits(alphabet, n, k);
        int stride = PackedWords.stride(alphabet, n);
        long[] blocks = new long[stride << k];
        for (int start = 0; start < blocks.length; start += stride) {
            Word word = source instanceof MarkovSource markov ? markov.drawWord(n, random) : source.draw(n, random);
            checkArgument(word.length() == n, "the source drew %s letters, not %s", word.length(), n);
            for (int block = 0; block < stride; block++) {
                blocks[start + block] = word.block(block);
            }
        }
        return new Codebook(alphabet, blocks, n);
    }

    /** The Markov codebook that the command line draws for this seed. A smaller k gives its first words. */
    public static Codebook draw(MarkovSource source, int n, int k, long seed) {
        return draw(
                source,
                n,
                k,
                Seed.of(seed).child("codebook").child(source).child(n).generator());
    }

    /**
     * The Varshamov–Tenengolts code, which corrects any one deletion or insertion: the words with Σ j·xⱼ ≡ 0 modulo n + 1,
     * for j from 1 to n ≤ 31, in increasing order.
     */
    public static Codebook varshamovTenengolts(int n) {
        checkInput(n >= 1 && n <= MAX_VT_LENGTH, "a VT code needs n from 1 to %s, not %s", MAX_VT_LENGTH, n);
        checkSize(Alphabet.BINARY, n, (1L << n) / (n + 1));
        var blocks = new LongArrayList();
        extendVt(n, 1, 0, 0, blocks);
        return new Codebook(Alphabet.BINARY, blocks.toArray(), n);
    }

    private static void extendVt(int n, int j, long prefix, int checksum, LongArrayList blocks) {
        if (j <= n) {
            extendVt(n, j + 1, prefix, checksum, blocks);
            extendVt(n, j + 1, prefix | 1L << (Long.SIZE - j), checksum + j, blocks);
        } else if (checksum % (n + 1) == 0) {
            blocks.add(prefix);
        }
    }

    /** {@link #checkFits(Alphabet, int, int)}, for bits. */
    public static void checkFits(int n, int k) {
        checkFits(Alphabet.BINARY, n, k);
    }

    /** Throws an {@code IllegalArgumentException} unless 2^k words of n letters, and their index, fit: k ≤ 26. */
    public static void checkFits(Alphabet alphabet, int n, int k) {
        checkInput(k >= 0, "k cannot be negative, but is %s", k);
        checkInput(
                k <= MAX_LOG2_SIZE,
                "2^%s codewords are too many to hold in memory: the limit is 2^%s",
                k,
                MAX_LOG2_SIZE);
        checkSize(alphabet, n, 1L << k);
    }

    /** Throws an {@code IllegalArgumentException} unless a codeword may have n letters: from 1 to 4,096. */
    public static void checkLength(int n) {
        checkInput(n >= 1 && n <= MAX_LENGTH, "a codeword must have from 1 to %s letters, not %s", MAX_LENGTH, n);
    }

    static void checkSize(Alphabet alphabet, int n, long size) {
        checkLength(n);
        long blocks = size * PackedWords.stride(alphabet, n);
        checkInput(
                size <= 1L << MAX_LOG2_SIZE && blocks <= MAX_BLOCKS,
                "%s words of %s %s are too many to hold in memory: the limits are 2^%s words and 2^36 bits",
                size,
                n,
                alphabet.unit(),
                MAX_LOG2_SIZE);
        Memory.require(
                (double) blocks * Long.BYTES + (double) size * CodebookIndex.BYTES_PER_WORD,
                "a codebook of " + size + " words of " + n + " " + alphabet.unit());
    }

    /** The codeword of a message from 0 to {@code size() - 1}. */
    public Word word(int message) {
        if (message < 0 || message >= size()) {
            throw new BadInputException("messages run from 0 to " + (size() - 1) + ", so " + message + " is none");
        }
        return words.get(message);
    }

    /** {@link #word}, where the alphabet is binary. */
    public BitWord encode(int message) {
        return word(message).asBits();
    }

    /** This codebook with a decoder. A message is then its number in binary, and a decoder never gives up on a possible word. */
    public BlockCode decodedBy(Metric metric) {
        return new DecodedCodebook(this, metric);
    }

    public Alphabet alphabet() {
        return words.alphabet();
    }

    /** Throws an {@code IllegalArgumentException} unless the channel has this codebook's alphabet. */
    public void checkSuits(InDelChannel channel) {
        Alphabets.checkSame("codebook", alphabet(), channel);
    }

    /** M, the number of messages. */
    public int size() {
        return words.size();
    }

    /** The number of different words. */
    public int distinctSize() {
        return (int) index.distinctMessages().count();
    }

    /** n, the letters in a codeword. */
    public int length() {
        return words.length();
    }

    /** log₂ M / n, in bits for each letter. */
    public double rate() {
        return Bits.log2(size()) / length();
    }

    /** A short name for these words in this order, whatever file they came from. */
    public String fingerprint() {
        return fingerprint.get();
    }

    private String hash() {
        Hasher hasher = Hashing.sha256().newHasher().putInt(length());
        words.forEachBlock(hasher::putLong);
        if (alphabet() != Alphabet.BINARY) {
            hasher.putString(alphabet().label(), UTF_8);
        }
        return Fingerprints.of(hasher.hash());
    }

    CodebookIndex index() {
        return index;
    }
}
