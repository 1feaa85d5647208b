package org.indel.analysis.results;

import org.indel.analysis.internal.Logit;
import org.indel.analysis.internal.band.JointLaw;
import org.indel.channel.InDelChannel;
import org.indel.codec.Metric;

/** A point for a codebook, or an average over codebooks, with one of the five metrics. */
public record Point(InDelChannel channel, Code code, Metric decoder, long seed) implements CampaignPoint {
    public Point {
        decoder.checkDefinedOn(channel);
        code.markovSource().ifPresent(source -> {
            Logit.checkGamma(source);
            JointLaw.checkAlphabets(channel, source);
        });
        if (code instanceof Code.Given given) {
            given.codebook().checkSuits(channel);
        }
    }
}
