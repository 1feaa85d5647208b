package org.indel.codec;

import java.util.Optional;
import org.indel.channel.BitWord;
import org.indel.channel.InDelChannel;
import org.indel.channel.Word;

/** Finds the codeword with the largest metric, from the received word alone. The decoders made here are thread-safe. */
public interface Decoder {
    /** The decision for a received word; empty where no codeword can give it. */
    default Optional<Decision> decode(Word received) {
        return decode(received.asBits());
    }

    /** {@link #decode(Word)}, for bits. */
    Optional<Decision> decode(BitWord received);

    /** The fast decoder: a search that decides exactly as {@link #plainScan} does. It indexes the codebook. */
    static Decoder of(Metric metric, Codebook codebook, InDelChannel channel) {
        return CodebookDecoder.searching(metric, codebook, channel, null);
    }

    /** The reference decoder, which scores every codeword in turn. */
    static Decoder plainScan(Metric metric, Codebook codebook, InDelChannel channel) {
        return CodebookDecoder.scanning(metric, codebook, channel);
    }
}
