package org.indel.codec.internal;

import static org.indel.channel.internal.BadInputException.checkInput;

import org.indel.channel.Alphabet;
import org.indel.channel.InDelChannel;

/** The check that a code or a source suits a channel. */
public final class Alphabets {
    private Alphabets() {}

    /** Refuses another alphabet than the channel's. The error calls what has it the {@code owner}, such as "codebook". */
    public static void checkSame(String owner, Alphabet alphabet, InDelChannel channel) {
        checkInput(
                alphabet == channel.alphabet(),
                "the %s is %s, but the channel is %s",
                owner,
                alphabet.label(),
                channel.alphabet().label());
    }
}
