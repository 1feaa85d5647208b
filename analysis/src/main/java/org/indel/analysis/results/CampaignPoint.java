package org.indel.analysis.results;

import org.indel.channel.InDelChannel;

/** One row of a {@link Campaign}: all that decides its trials. */
public sealed interface CampaignPoint permits Point, ReadPoint, BlockCodePoint, BaselinePoint {
    InDelChannel channel();

    long seed();
}
