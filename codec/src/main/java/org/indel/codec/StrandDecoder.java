package org.indel.codec;

import static java.util.Comparator.comparingDouble;
import static org.indel.channel.internal.BadInputException.checkInput;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.indel.channel.Alphabet;
import org.indel.channel.InDelChannel;
import org.indel.channel.Word;
import org.indel.codec.internal.flanks.Trimmer;
import org.indel.codec.internal.flanks.Trimmer.Trimmed;
import org.jspecify.annotations.Nullable;

/** Decodes a DNA tree code's frame from a read of either strand, in which it may lie between primers. Threads share it. */
public final class StrandDecoder implements TreeCode.FrameDecoder {
    // The wrong strand would use up the whole list, so both are tried with this short one first.
    private static final int SHORT_LIST = 1024;
    // Primers that favour one strand by so many bits settle the question.
    private static final double DECISIVE_BITS = 12;

    private final TreeCode.FrameDecoder full;
    private final List<TreeCode.FrameDecoder> shortThenFull;
    private final @Nullable Trimmer trimmer;

    private StrandDecoder(TreeCode code, InDelChannel channel, Flanks primers) {
        this.full = code.listDecoder(channel);
        this.shortThenFull = code.listSize() > SHORT_LIST
                ? List.of(code.withListSize(SHORT_LIST).listDecoder(channel), full)
                : List.of(full);
        this.trimmer = primers.before().length() + primers.after().length() == 0
                ? null
                : new Trimmer(channel, primers.before(), code.length(), primers.after());
    }

    /** With {@link Flanks#NONE} a read is the whole frame. A primer may be missing from a read, or have other letters beyond it. */
    public static StrandDecoder of(TreeCode code, InDelChannel channel, Flanks primers) {
        checkInput(code.alphabet() == Alphabet.DNA, "only DNA has primers and two strands, and this code is binary");
        return new StrandDecoder(code, channel, primers);
    }

    @Override
    public TreeCode.Decoding decode(Word read) {
        List<Trimmed> strands = Stream.of(read, read.reverseComplement())
                .map(strand -> trimmer == null ? new Trimmed(strand, 0) : trimmer.trim(strand))
                .sorted(comparingDouble(Trimmed::log2Ratio).reversed())
                .toList();
        if (strands.get(0).log2Ratio() > strands.get(1).log2Ratio() + DECISIVE_BITS) {
            return full.decode(strands.get(0).word());
        }
        var decoding = new TreeCode.Decoding(Optional.empty(), 0);
        for (TreeCode.FrameDecoder decoder : shortThenFull) {
            for (Trimmed strand : strands) {
                decoding = decoder.decode(strand.word());
                if (decoding.message().isPresent()) {
                    return decoding;
                }
            }
        }
        return decoding;
    }
}
