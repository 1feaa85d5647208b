package org.indel.analysis.results;

import static org.indel.channel.internal.BadInputException.checkInput;

import org.indel.channel.InDelChannel;
import org.indel.channel.internal.BadInputException;
import org.indel.codec.BlockCode;

/** A point for any code with its own decoder. Its row also counts, as {@code undetected}, the errors that gave a wrong message. */
public record BlockCodePoint(InDelChannel channel, BlockCode code, long seed) implements CampaignPoint {
    public BlockCodePoint {
        checkInput(
                code.alphabet() == channel.alphabet(),
                "the code is %s, but the channel is %s",
                code.alphabet().label(),
                channel.alphabet().label());
        checkInput(
                code.length() >= 1 && code.messageLength() >= 0, "a code needs n of at least 1, and k of at least 0");
        checkInput(
                code.decoderLabel().matches("[a-z][a-z0-9-]*"),
                "a decoder's label must be lower-case letters, digits and hyphens, unlike %s",
                BadInputException.quote(code.decoderLabel()));
    }
}
