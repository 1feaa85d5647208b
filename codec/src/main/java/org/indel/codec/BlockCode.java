package org.indel.codec;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.hash.Hasher;
import com.google.common.hash.Hashing;
import java.util.Optional;
import org.apache.commons.rng.UniformRandomProvider;
import org.indel.channel.Alphabet;
import org.indel.channel.BitWord;
import org.indel.channel.InDelChannel;
import org.indel.channel.MarkovSource;
import org.indel.channel.Seed;
import org.indel.channel.Word;
import org.indel.channel.internal.Fingerprints;

/**
 * Anything that turns a message of k bits into a word of n letters, and back. Implement it to measure a code and decoder
 * of your own with the tools that measure ours. Experiments call it, and its decoders, from several threads at once.
 */
public interface BlockCode {
    /** Finds the message behind a received word. */
    @FunctionalInterface
    interface MessageDecoder {
        /** The message; empty where the decoder gives up. */
        Optional<BitWord> decode(Word received);
    }

    /** What result files and figures call this code. */
    String name();

    /** n, the letters in a codeword. */
    int length();

    /** k, the bits in a message. */
    int messageLength();

    Word encode(BitWord message);

    /** A decoder for the outputs of this channel. */
    MessageDecoder decoder(InDelChannel channel);

    default Alphabet alphabet() {
        return Alphabet.BINARY;
    }

    /** The source that the codewords follow, if there is one. Result files name it, and give the rate that is proven for it. */
    default Optional<MarkovSource> source() {
        return Optional.empty();
    }

    /** What result files call the decoder: lower-case letters, digits and hyphens. */
    default String decoderLabel() {
        return "own";
    }

    /** log₂ of the number of messages. Override this and {@link #drawMessage} if not every word of k bits is one. */
    default double log2Size() {
        return messageLength();
    }

    /** A uniformly drawn message. */
    default BitWord drawMessage(UniformRandomProvider random) {
        return BitWord.ofBlocks(
                random.longs(BitWord.blockCount(messageLength())).toArray(), 0, messageLength());
    }

    /**
     * What a result file knows this code by: a hash of its name and of some of its codewords. It cannot see the decoder, so
     * change the name or the {@link #decoderLabel} when you change that, or a resumed run will mix the two.
     */
    default String fingerprint() {
        Hasher hasher = Hashing.sha256().newHasher().putString(name(), UTF_8);
        var random = Seed.of(0).child("fingerprint").generator();
        for (int sample = 0; sample < 16; sample++) {
            BitWord message = drawMessage(random);
            hasher.putString(" " + message + " " + encode(message), UTF_8);
        }
        return Fingerprints.of(hasher.hash());
    }
}
