package org.indel.codec.internal.scoring;

import org.indel.channel.InDelChannel;
import org.indel.channel.Word;

/** For joint: a segment's whole probability, summed over the edit patterns of its run. */
final class SummedSegments extends Segments {
    SummedSegments(InDelChannel channel) {
        super(channel);
    }

    @Override
    double[] log2OfPrefixes(int run, Word segment) {
        return channel.likelihood(segment).log2OfPrefixes(Word.of(channel.alphabet(), run, k -> 0));
    }
}
