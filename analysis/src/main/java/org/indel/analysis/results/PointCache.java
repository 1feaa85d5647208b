package org.indel.analysis.results;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.indel.analysis.experiments.ExactErrorRate;
import org.indel.analysis.experiments.Experiment;
import org.indel.analysis.rates.Estimate;
import org.indel.analysis.rates.InformationSpectrum;
import org.indel.channel.InDelChannel;
import org.indel.channel.MarkovSource;
import org.indel.codec.Codebook;
import org.jspecify.annotations.Nullable;

/** Builds what a point needs. Neighbouring points of a sweep share most of it, so the last of each thing is kept. */
final class PointCache {
    private final int threads;
    private final Last<Codebook> codebook = new Last<>();
    private final Last<InformationSpectrum> spectrum = new Last<>();
    private final Last<Optional<Double>> bound = new Last<>();

    PointCache(int threads) {
        this.threads = threads;
    }

    Experiment experiment(CampaignPoint any) {
        if (any instanceof BlockCodePoint point) {
            return Experiment.of(point.code(), point.channel(), point.seed()).withThreads(threads);
        }
        if (any instanceof BaselinePoint point) {
            return Experiment.ofWords(point.ensemble(), point.words(), point.channel(), point.decoder(), point.seed())
                    .withThreads(threads);
        }
        Point point = (Point) any;
        Experiment experiment = point.code() instanceof Code.Averaged averaged
                ? Experiment.of(averaged.ensemble(), averaged.k(), point.channel(), point.decoder(), point.seed())
                : Experiment.of(codebook(point), point.channel(), point.decoder(), point.seed());
        return experiment.withThreads(threads);
    }

    Codebook codebook(Point point) {
        if (point.code() instanceof Code.Drawn drawn) {
            return codebook.get(
                    List.of(drawn, point.seed()),
                    () -> Codebook.draw(drawn.source(), drawn.length(), drawn.k(), point.seed()));
        }
        return ((Code.Given) point.code()).codebook();
    }

    void checkExactFits(Point point) {
        ExactErrorRate.checkFits(codebook(point), point.channel(), threads);
    }

    /** The row with the proven rate, if there is one, and, for a Markov codebook, the DT bound and the normal approximation. */
    Row withBounds(CampaignPoint any, Row blank) {
        InDelChannel channel = any.channel();
        Optional<MarkovSource> source = sourceOf(any);
        Optional<Double> proven = bound.get(List.of(channel, source), () -> ResultRows.provenRate(channel, source));
        var row = blank.toBuilder().put(Column.BOUND, proven.orElse(null));
        if (!(any instanceof BlockCodePoint)
                && source.filter(ResultRows::hasAffordableSpectrum).isPresent()) {
            int n = (int) blank.whole(Column.N);
            double k = blank.number(Column.K);
            InformationSpectrum law = spectrum.get(
                    List.of(channel, source, n, any.seed()),
                    () -> InformationSpectrum.sample(channel, source.orElseThrow(), n, any.seed(), threads));
            Estimate dt = law.dtBound(k);
            row.put(Column.DT_BOUND, dt.value())
                    .put(Column.DT_BOUND_SE, dt.standardError())
                    .put(Column.NORMAL_FER, law.normalErrorRate(k));
        }
        return row.build();
    }

    private static Optional<MarkovSource> sourceOf(CampaignPoint any) {
        if (any instanceof BaselinePoint point) {
            return Optional.of(point.ensemble().source());
        }
        return any instanceof Point point
                ? point.code().markovSource()
                : ((BlockCodePoint) any).code().source();
    }

    /** A cache of one value, which lets go of the old one before it builds the new: two codebooks may not fit. */
    private static final class Last<V> {
        private List<Object> key = List.of();
        private @Nullable V value;

        V get(List<Object> wanted, Supplier<V> build) {
            if (value == null || !wanted.equals(key)) {
                value = null;
                value = build.get();
                key = wanted;
            }
            return value;
        }
    }
}
