package org.indel.codec;

import static org.indel.channel.internal.BadInputException.checkInput;

import com.google.common.math.IntMath;
import java.math.RoundingMode;
import org.apache.commons.rng.UniformRandomProvider;
import org.indel.channel.Alphabet;
import org.indel.channel.BitWord;
import org.indel.channel.InDelChannel;
import org.indel.channel.Word;
import org.indel.channel.internal.Bits;
import org.indel.channel.internal.Fingerprints;

/** A codebook and a metric, as the block code that they make. */
record DecodedCodebook(Codebook codebook, Metric metric) implements BlockCode {
    @Override
    public String name() {
        return codebook.size() + " words";
    }

    @Override
    public Alphabet alphabet() {
        return codebook.alphabet();
    }

    @Override
    public int length() {
        return codebook.length();
    }

    @Override
    public int messageLength() {
        return Math.max(1, IntMath.log2(codebook.size(), RoundingMode.CEILING));
    }

    @Override
    public double log2Size() {
        return Bits.log2(codebook.size());
    }

    @Override
    public BitWord drawMessage(UniformRandomProvider random) {
        return BitWord.ofNumber(random.nextInt(codebook.size()), messageLength());
    }

    @Override
    public Word encode(BitWord message) {
        checkInput(
                message.length() == messageLength(),
                "a message has %s bits, not %s",
                messageLength(),
                message.length());
        return codebook.word((int) (message.block(0) >>> -messageLength()));
    }

    @Override
    public MessageDecoder decoder(InDelChannel channel) {
        Decoder decoder = Decoder.of(metric, codebook, channel);
        return received ->
                decoder.decode(received).map(decision -> BitWord.ofNumber(decision.message(), messageLength()));
    }

    @Override
    public String decoderLabel() {
        return metric.label();
    }

    @Override
    public String fingerprint() {
        return Fingerprints.of("block code " + codebook.fingerprint());
    }
}
