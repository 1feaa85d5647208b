package org.indel.analysis.results;

import org.indel.analysis.bounds.Theorem;
import org.indel.channel.InDelChannel;
import org.indel.codec.Metric;

/** One row of a {@link Campaign}: all that decides its trials. */
public record Point(InDelChannel channel, Code code, Metric decoder, long seed) {
    public Point {
        decoder.checkDefinedOn(channel);
        code.markovSource().ifPresent(Theorem::checkSource);
    }
}
