package org.indel.analysis.results;

import java.util.Optional;
import org.indel.analysis.experiments.Ensemble;
import org.indel.analysis.experiments.Experiment;
import org.indel.analysis.internal.Logit;
import org.indel.analysis.internal.Method;
import org.indel.analysis.internal.band.JointLaw;
import org.indel.channel.InDelChannel;
import org.indel.channel.internal.Bits;
import org.indel.codec.Metric;

/** The average over the random codes that have as many words as a user's codebook, which need not be a power of 2. */
record BaselinePoint(InDelChannel channel, Ensemble ensemble, int words, Metric decoder, long seed)
        implements CampaignPoint {
    BaselinePoint {
        JointLaw.checkAlphabets(channel, ensemble.source());
        Logit.checkGamma(ensemble.source());
    }

    Subject subject() {
        Row cells = Subject.cells(ensemble.n(), Bits.log2(words), decoder.label())
                .put(Column.METHOD, Method.ENSEMBLE.label())
                .put(Column.MAX_DRAWS, ensemble.maxDraws())
                .build();
        return new Subject(
                this,
                cells,
                Optional.of(ensemble.source()),
                true,
                cache -> Experiment.ofWords(ensemble, words, channel, decoder, seed));
    }
}
