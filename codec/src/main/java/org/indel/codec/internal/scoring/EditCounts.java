package org.indel.codec.internal.scoring;

import org.indel.channel.Edit;
import org.indel.channel.InDelChannel;
import org.indel.channel.internal.Bits;

/** The probability of an edit pattern, which depends only on how many edits of each kind it has. */
final class EditCounts {
    private final double deletion;
    private final double none;
    private final double duplication;
    private final double complementary;

    EditCounts(InDelChannel channel) {
        deletion = Bits.log2(channel.probability(Edit.DELETION));
        none = Bits.log2(channel.probability(Edit.NONE));
        duplication = Bits.log2(channel.probability(Edit.DUPLICATION));
        complementary = Bits.log2(channel.probability(Edit.COMPLEMENTARY_INSERTION));
    }

    double log2Probability(int deleted, int untouched, int duplicated, int complemented) {
        return Bits.log2Power(deletion, deleted)
                + Bits.log2Power(none, untouched)
                + Bits.log2Power(duplication, duplicated)
                + Bits.log2Power(complementary, complemented);
    }

    double log2AllDeleted(int letters) {
        return Bits.log2Power(deletion, letters);
    }
}
