package org.indel.analysis.results;

import static org.indel.channel.internal.BadInputException.checkInput;

import org.indel.analysis.experiments.Experiment;
import org.indel.analysis.internal.Logit;
import org.indel.channel.InDelChannel;
import org.indel.channel.internal.BadInputException;
import org.indel.codec.BlockCode;
import org.indel.codec.internal.Alphabets;

/** A point for any code with its own decoder. Its row also counts, as {@code undetected}, the errors that gave a wrong message. */
public record BlockCodePoint(InDelChannel channel, BlockCode code, long seed) implements CampaignPoint {
    public BlockCodePoint {
        Alphabets.checkSame("code", code.alphabet(), channel);
        code.source().ifPresent(Logit::checkGamma);
        checkInput(
                code.length() >= 1 && code.messageLength() >= 0, "a code needs n of at least 1, and k of at least 0");
        checkInput(
                code.decoderLabel().matches("[a-z][a-z0-9-]*"),
                "a decoder's label must be lower-case letters, digits and hyphens, unlike %s",
                BadInputException.quote(code.decoderLabel()));
    }

    Subject subject() {
        Row cells = Subject.cells(code.length(), code.log2Size(), code.decoderLabel())
                .put(Column.UNDETECTED, 0)
                .put(Column.CODEBOOK, code.name())
                .put(Column.FINGERPRINT, code.fingerprint())
                .build();
        return new Subject(this, cells, code.source(), false, cache -> Experiment.of(code, channel, seed));
    }
}
