package org.indel.analysis.results;

import static org.indel.channel.internal.BadInputException.checkInput;

import org.indel.analysis.experiments.Experiment;
import org.indel.channel.InDelChannel;
import org.indel.codec.Metric;
import org.indel.codec.ReadDecoder;

/**
 * The trials of a {@link Point}, decoded by a {@link ReadDecoder} that declines no read. Its row has no DT bound, which
 * holds only for an exact search between closed ends.
 *
 * @param openEnd see {@link ReadDecoder#withOpenEnd}
 * @param quick see {@link ReadDecoder#withQuickSearch}
 */
public record ReadPoint(Point point, boolean openEnd, boolean quick) implements CampaignPoint {
    public ReadPoint {
        checkInput(!(point.code() instanceof Code.Averaged), "a search for reads needs one codebook, not an ensemble");
        checkInput(
                point.decoder() == Metric.ML,
                "open ends and the quick search are defined only for ml, not for %s",
                point.decoder().label());
    }

    @Override
    public InDelChannel channel() {
        return point.channel();
    }

    @Override
    public long seed() {
        return point.seed();
    }

    Subject subject() {
        String label = Metric.ML.label() + (openEnd ? "-open-end" : "") + (quick ? "-quick" : "");
        return new Subject(
                this,
                point.subject().code().toBuilder().put(Column.DECODER, label).build(),
                point.code().markovSource(),
                false,
                cache -> Experiment.ofReads(point.codebook(cache), channel(), openEnd, quick, seed()));
    }
}
