package org.indel.codec;

import static org.indel.channel.internal.BadInputException.checkInput;

import com.google.common.base.Joiner;
import com.google.common.hash.Hasher;
import com.google.common.hash.Hashing;
import java.util.Optional;
import java.util.stream.IntStream;
import org.indel.channel.Alphabet;
import org.indel.channel.BitWord;
import org.indel.channel.InDelChannel;
import org.indel.channel.MarkovSource;
import org.indel.channel.Word;
import org.indel.channel.internal.Fingerprints;
import org.indel.codec.internal.Alphabets;
import org.indel.codec.internal.law.OutputLaw;
import org.indel.codec.internal.tree.ListDecoder;
import org.indel.codec.internal.tree.Tree;

/**
 * The paper's random codebook in the shape of a tree, which needs no storage and can be decoded at any length. The decoder
 * keeps a list of message prefixes, sums each one's likelihood over its alignments, and gives up rather than guess. It is
 * immutable and thread-safe.
 *
 * <p>The message is followed by c check bits, a hash of it. The decoder tests at most 32 paths against them, so it gives a
 * wrong message with a probability of at most 32·2^−c, on any channel. With the default of 25 that is below 1e-6.
 */
public final class TreeCode implements BlockCode {
    /** The most prefixes that the decoder holds, unless another number is given. */
    public static final int DEFAULT_LIST_SIZE = 1 << 17;

    private static final int DEFAULT_CHECK_BITS = 25;
    private static final int SHORTEST = 64;
    private static final int LONGEST = 1 << 16;
    private static final int SHORTEST_MEMORY = 12;
    private static final int LONGEST_MEMORY = 44;
    private static final int LARGEST_LIST = 1 << 21;

    /**
     * What the decoder made of a frame.
     *
     * @param message empty where it gave up
     * @param largestList the most prefixes that it held at once, which shows how hard the frame was
     */
    public record Decoding(Optional<BitWord> message, int largestList) {}

    private final Tree tree;
    private final int k;
    private final int list;

    private TreeCode(Tree tree, int k, int list) {
        this.tree = tree;
        this.k = k;
        this.list = list;
    }

    /** The code of n letters, from 64 to 65,536, for messages of k bits. The check and the tail come on top of k. */
    public static TreeCode of(MarkovSource source, int n, int k, long seed) {
        return of(source, n, k, DEFAULT_CHECK_BITS, seed);
    }

    /** The code with another number of check bits, from 0 to 64. */
    public static TreeCode of(MarkovSource source, int n, int k, int checkBits, long seed) {
        return of(source, n, k, checkBits, memory((long) k + checkBits), seed);
    }

    static TreeCode of(MarkovSource source, int n, int k, int checkBits, int memory, long seed) {
        checkInput(n >= SHORTEST && n <= LONGEST, "a tree code needs n from 64 to 65,536, not %s", n);
        checkInput(
                checkBits >= 0 && checkBits <= Long.SIZE, "a tree code has from 0 to 64 check bits, not %s", checkBits);
        checkInput(memory >= 2 && memory < Long.SIZE, "a tree code has a memory of 2 to 63 bits, not %s", memory);
        checkInput(
                k >= 1
                        && (long) k + checkBits + memory
                                <= (n - 1L) * source.alphabet().bitsPerLetter(),
                "a tree code of %s %s needs k from 1 to %s, not %s",
                n,
                source.alphabet().unit(),
                largestK(source.alphabet(), n, checkBits),
                k);
        return new TreeCode(new Tree(source, n, k + checkBits, memory, seed), k, DEFAULT_LIST_SIZE);
    }

    /** A longer memory makes fewer frames ambiguous, but needs as many bits of tail, which only a long code can afford. */
    private static int memory(long bits) {
        return Math.min(LONGEST_MEMORY, SHORTEST_MEMORY + (int) Math.sqrt((double) Math.max(0, bits)));
    }

    /** The largest k for which a code with the default check exists. */
    public static int largestK(Alphabet alphabet, int n) {
        return largestK(alphabet, n, DEFAULT_CHECK_BITS);
    }

    private static int largestK(Alphabet alphabet, int n, int checkBits) {
        int bits = n * alphabet.bitsPerLetter();
        while (bits + memory(bits) > (n - 1) * alphabet.bitsPerLetter()) {
            bits--;
        }
        return bits - checkBits;
    }

    /** The same code, whose decoder holds at most so many prefixes: from 1 to 2^21. Each takes up to about 1 kB on a hard frame. */
    public TreeCode withListSize(int list) {
        checkInput(list >= 1 && list <= LARGEST_LIST, "a list must hold from 1 to 2^21 prefixes, not %s", list);
        return new TreeCode(tree, k, list);
    }

    public int listSize() {
        return list;
    }

    public int checkBits() {
        return tree.bits() - k;
    }

    /** How many of the latest bits each letter depends on. A tail of as many zeros follows the check. */
    public int memory() {
        return tree.memory();
    }

    long seed() {
        return tree.seed();
    }

    @Override
    public String name() {
        return "tree";
    }

    @Override
    public Optional<MarkovSource> source() {
        return Optional.of(tree.source());
    }

    @Override
    public Alphabet alphabet() {
        return tree.source().alphabet();
    }

    @Override
    public int length() {
        return tree.n();
    }

    @Override
    public int messageLength() {
        return k;
    }

    @Override
    public String decoderLabel() {
        return "list-" + list;
    }

    @Override
    public String fingerprint() {
        String all = Joiner.on(' ')
                .join(
                        "tree",
                        alphabet().label(),
                        tree.source().fingerprint(),
                        length(),
                        k,
                        checkBits(),
                        memory(),
                        seed());
        return Fingerprints.of(all);
    }

    @Override
    public Word encode(BitWord message) {
        checkInput(
                message.length() == k, "a message must be a word of %s bits, but this one has %s", k, message.length());
        return tree.word(withCheck(message));
    }

    private BitWord withCheck(BitWord message) {
        Hasher hasher = Hashing.sha256().newHasher().putLong(seed());
        IntStream.range(0, BitWord.blockCount(k)).forEach(block -> hasher.putLong(message.block(block)));
        long check = hasher.hash().asLong();
        return BitWord.of(tree.bits(), bit -> bit < k ? message.bit(bit) : (int) (check >>> (bit - k)));
    }

    @Override
    public MessageDecoder decoder(InDelChannel channel) {
        FrameDecoder decoder = listDecoder(channel);
        return received -> decoder.decode(received).message();
    }

    /** Decodes the outputs of one channel, on any number of threads. */
    @FunctionalInterface
    public interface FrameDecoder {
        Decoding decode(Word received);
    }

    /** As {@link #decoder}, but each result also gives the largest list that the decoder needed. */
    public FrameDecoder listDecoder(InDelChannel channel) {
        Alphabets.checkSame("code", alphabet(), channel);
        OutputLaw law = OutputLaw.of(channel, tree.source());
        return received -> {
            channel.checkOutput(received);
            ListDecoder.Result result = ListDecoder.decode(
                    tree,
                    channel,
                    law,
                    received,
                    list,
                    path -> withCheck(path.slice(0, k)).equals(path));
            return new Decoding(result.path().map(path -> path.slice(0, k)), result.largestList());
        };
    }
}
