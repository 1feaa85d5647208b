package org.indel.cli.internal.input;

import static org.indel.channel.internal.BadInputException.checkInput;

import org.indel.channel.InDelChannel;
import org.indel.channel.Word;
import org.indel.cli.internal.options.ChannelOptions;

/** The channel for a stream of words. Unless the user named the alphabet, the first word that is not empty decides it. */
public final class ChannelOfWords {
    private final ChannelOptions options;
    private InDelChannel channel;
    private boolean decided;

    public ChannelOfWords(ChannelOptions options) {
        this.options = options;
        this.channel = options.one(options.alphabet());
    }

    /** The channel for the next word, which must have the alphabet of those before it. */
    public InDelChannel next(Word word) {
        if (!decided && word.length() > 0) {
            channel = options.one(word.alphabet());
            decided = true;
        }
        checkInput(
                word.length() == 0 || word.alphabet() == channel.alphabet(),
                "this word is %s, but those before it are %s",
                word.alphabet().label(),
                channel.alphabet().label());
        return channel;
    }

    public InDelChannel current() {
        return channel;
    }
}
