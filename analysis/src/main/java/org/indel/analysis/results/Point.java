package org.indel.analysis.results;

import static org.indel.channel.internal.BadInputException.checkInput;

import java.util.List;
import java.util.function.Function;
import org.indel.analysis.experiments.Experiment;
import org.indel.analysis.internal.Logit;
import org.indel.analysis.internal.Method;
import org.indel.analysis.internal.band.JointLaw;
import org.indel.channel.InDelChannel;
import org.indel.codec.Codebook;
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

    Subject subject() {
        var cells = Subject.cells(code.length(), code.log2Size(), decoder.label());
        Function<PointCache, Experiment> experiment = cache -> Experiment.of(codebook(cache), channel, decoder, seed);
        if (code instanceof Code.Averaged averaged) {
            cells.put(Column.METHOD, Method.ENSEMBLE.label())
                    .put(Column.MAX_DRAWS, averaged.ensemble().maxDraws());
            experiment = cache -> Experiment.of(averaged.ensemble(), averaged.k(), channel, decoder, seed);
        } else if (code instanceof Code.Given given) {
            cells.put(Column.WORDS, given.codebook().size())
                    .put(Column.CODEBOOK, given.name())
                    .put(Column.FINGERPRINT, given.codebook().fingerprint());
        }
        return new Subject(this, cells.build(), code.markovSource(), true, experiment);
    }

    /** The user's codebook, or the one that the seed draws. An ensemble has none, and is refused. */
    Codebook codebook(PointCache cache) {
        if (code instanceof Code.Drawn drawn) {
            return cache.get(
                    Codebook.class,
                    List.of(drawn, seed),
                    () -> Codebook.draw(drawn.source(), drawn.length(), drawn.k(), seed));
        }
        checkInput(code instanceof Code.Given, "an exact error rate needs one codebook, not an ensemble");
        return ((Code.Given) code).codebook();
    }
}
