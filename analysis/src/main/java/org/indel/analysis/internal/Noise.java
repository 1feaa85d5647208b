package org.indel.analysis.internal;

import java.util.Collections;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.indel.channel.Edit;
import org.indel.channel.InDelChannel;
import org.indel.channel.Transmission;
import org.indel.channel.internal.Bits;
import org.indel.codec.internal.OutputLength;

/** The channel's own random choices: the edits, the inserted letters and the substitutions. */
public final class Noise {
    private Noise() {}

    public static int substitutions(InDelChannel channel, Transmission sent) {
        return channel.sub() == 0
                ? 0
                : IntStream.of(sent.substitutions().letters()).sum();
    }

    /** log₂ of the probability of the choices that were made. */
    public static double log2Probability(InDelChannel channel, Transmission sent) {
        int replaced = substitutions(channel, sent);
        int otherLetters = replaced + Collections.frequency(sent.edits(), Edit.COMPLEMENTARY_INSERTION);
        return channel.log2Probability(sent.edits())
                + Bits.log2Power(Bits.log2(channel.sub()), replaced)
                + Bits.log2Power(Bits.log2(1 - channel.sub()), sent.y().length() - replaced)
                - otherLetters * Bits.log2(channel.alphabet().size() - 1);
    }

    /** The entropy of all those choices, for each input letter. */
    public static double entropy(InDelChannel channel) {
        double outputs = OutputLength.mean(channel);
        double otherLetters = outputs * channel.sub() + channel.probability(Edit.COMPLEMENTARY_INSERTION);
        return editEntropy(channel)
                + outputs * Bits.binaryEntropy(channel.sub())
                + otherLetters * Bits.log2(channel.alphabet().size() - 1);
    }

    /** The entropy of one letter's edit. */
    public static double editEntropy(InDelChannel channel) {
        return Stream.of(Edit.values())
                .mapToDouble(edit -> Bits.entropyTerm(channel.probability(edit)))
                .sum();
    }

    /** The probability of each kind of event, for each input letter. */
    public static double[] eventProbabilities(InDelChannel channel) {
        return DoubleStream.concat(
                        Stream.of(Edit.values()).mapToDouble(channel::probability), DoubleStream.of(channel.sub()))
                .toArray();
    }
}
