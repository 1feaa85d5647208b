package org.indel.analysis.results;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.indel.analysis.experiments.Experiment;
import org.indel.analysis.experiments.Shard;
import org.indel.analysis.experiments.Tally;
import org.indel.analysis.internal.Method;
import org.indel.analysis.rates.InformationSpectrum;
import org.indel.channel.InDelChannel;
import org.indel.channel.MarkovSource;

/**
 * What a point tells a {@link Measurement} about itself. Each kind of point makes its own.
 *
 * @param code the cells that say which code and decoder it is
 * @param source the source of its words, if that is known
 * @param isCodebook whether the words are drawn independently, as the DT bound assumes
 * @param experiment builds its trials
 */
record Subject(
        CampaignPoint point,
        Row code,
        Optional<MarkovSource> source,
        boolean isCodebook,
        Function<PointCache, Experiment> experiment) {

    /** The one place that tells the kinds of point apart. A method of the interface would be public API. */
    static Subject of(CampaignPoint any) {
        if (any instanceof Point point) {
            return point.subject();
        }
        if (any instanceof ReadPoint point) {
            return point.subject();
        }
        return any instanceof BlockCodePoint point ? point.subject() : ((BaselinePoint) any).subject();
    }

    /** The cells that every code has. */
    static Row.Builder cells(int n, double k, String decoder) {
        return Row.builder()
                .put(Column.N, n)
                .put(Column.K, k)
                .put(Column.RATE, k / n)
                .put(Column.DECODER, decoder);
    }

    /** The point's row before its first trial, without the limits. */
    Row.Builder blank(Method method, Shard shard) {
        var row = PointRows.emptyCells()
                .putAll(ResultRows.start(point.channel()).build())
                .put(Column.SEED, point.seed())
                .put(Column.METHOD, method.label())
                .put(Column.SHARD, shard.index())
                .put(Column.SHARDS, shard.count())
                .putAll(code);
        source.ifPresent(known -> ResultRows.putSource(row, known));
        return ResultRows.putTally(row, Tally.EMPTY);
    }

    /** The row with the proven rate, if there is one. */
    Row.Builder withProvenRate(Row blank, PointCache cache) {
        InDelChannel channel = point.channel();
        Optional<?> proven =
                cache.get(Optional.class, List.of(channel, source), () -> ResultRows.provenRate(channel, source));
        return blank.toBuilder().put(Column.BOUND, proven);
    }

    /** The same and, for a Markov codebook, the DT bound and the normal approximation. */
    Row withBounds(Row blank, PointCache cache) {
        InDelChannel channel = point.channel();
        var row = withProvenRate(blank, cache);
        if (isCodebook && source.filter(ResultRows::hasAffordableSpectrum).isPresent()) {
            int n = (int) blank.whole(Column.N);
            double k = blank.number(Column.K);
            InformationSpectrum law = cache.get(
                    InformationSpectrum.class,
                    List.of(channel, source, n, point.seed()),
                    () -> InformationSpectrum.sample(channel, source.orElseThrow(), n, point.seed(), cache.threads()));
            row.put(Column.DT_BOUND, law.dtBound(k)).put(Column.NORMAL_FER, law.normalErrorRate(k));
        }
        return row.build();
    }
}
