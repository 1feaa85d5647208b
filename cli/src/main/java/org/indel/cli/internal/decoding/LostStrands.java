package org.indel.cli.internal.decoding;

import com.google.common.math.Quantiles;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.indel.channel.Alphabet;
import org.indel.channel.InDelChannel;
import org.indel.channel.Word;
import org.indel.codec.TreeCode;
import org.indel.codec.internal.OutputLength;

/** Keeps the first reads that a tree code gave up on, and finds the flags that they lacked. */
final class LostStrands {
    private static final int MOST_KEPT = 16;
    private static final int QUICK_LIST = 1024;
    // The median of a few reads strays by less than this many standard deviations of one read's length.
    private static final double DEVIATIONS = 2;

    private final TreeCode code;
    private final InDelChannel channel;
    private final List<Word> reads = new ArrayList<>();

    LostStrands(TreeCode code, InDelChannel channel) {
        this.code = code;
        this.channel = channel;
    }

    void add(Word read) {
        if (reads.size() < MOST_KEPT && code.alphabet() == Alphabet.DNA) {
            reads.add(read);
        }
    }

    /** Advice on primers, if the reads are longer than frames are. */
    Optional<String> onPrimers() {
        if (reads.isEmpty()) {
            return Optional.empty();
        }
        double median =
                Quantiles.median().compute(reads.stream().map(Word::length).toList());
        double expected = code.length() * OutputLength.mean(channel);
        return median > expected + 2 + DEVIATIONS * Math.sqrt(code.length() * OutputLength.variance(channel))
                ? Optional.of(String.format(
                        Locale.ROOT,
                        "the lost reads have about %.0f letters, and a frame about %.0f; give the primer or other letters before the frame with --before, and those after it with --after",
                        median,
                        expected))
                : Optional.empty();
    }

    /** Advice on strands, if the reverse complement of one of the reads is a frame. */
    Optional<String> onStrands() {
        var decoder = code.withListSize(QUICK_LIST).decoder(channel);
        return reads.stream()
                .filter(read -> decoder.decode(read.reverseComplement()).isPresent())
                .findFirst()
                .map(read -> "some of the lost reads are of the other strand; give --reverse-complement");
    }
}
