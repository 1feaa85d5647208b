package org.indel.analysis.results;

import com.google.common.collect.ImmutableSet;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.indel.analysis.bounds.LowerBound;
import org.indel.analysis.bounds.Theorem;
import org.indel.analysis.bounds.UpperBound;
import org.indel.analysis.capacity.Bracket;
import org.indel.analysis.capacity.Effort;
import org.indel.analysis.design.DesignedCode;
import org.indel.analysis.experiments.Ensemble;
import org.indel.analysis.experiments.MaxRate;
import org.indel.analysis.experiments.MaxRateSearch;
import org.indel.analysis.experiments.RareTally;
import org.indel.analysis.experiments.Tally;
import org.indel.analysis.rates.InformationSpectrum;
import org.indel.analysis.rates.MeasuredRate;
import org.indel.analysis.rates.RateMeter;
import org.indel.channel.InDelChannel;
import org.indel.channel.MarkovSource;
import org.indel.channel.internal.Labels;
import org.indel.codec.Metric;
import org.indel.io.internal.table.Cells;
import org.jspecify.annotations.Nullable;

/** The rows that stand for bounds, measured rates and rates at a target error. */
public final class ResultRows {
    // Sampling a spectrum takes time in proportion to the source's states.
    private static final int MOST_STATES_FOR_A_SPECTRUM = 1024;

    // The settings of a sweep that are not identifying columns. The k of max-rate is identifying elsewhere, but is its
    // result.
    private static final ImmutableSet<Column> FURTHER_SETTINGS = ImmutableSet.of(
            Column.PRECISION,
            Column.EFFORT,
            Column.LOWER_WINDOW,
            Column.UPPER_WINDOW,
            Column.TARGET_FER,
            Column.TRIALS);

    private ResultRows() {}

    /** A row of {@code indel bounds}, with the upper bound if one is given. */
    public static Row ofBounds(InDelChannel channel, LowerBound lower, @Nullable UpperBound upper) {
        var row = start(channel)
                .put(Column.THEOREM, lower.theorem().label())
                .put(Column.GAMMA, lower.source().gamma())
                .put(Column.BOUND, lower.rate())
                .put(Column.DECODER_RATE, lower.decoderRate())
                .put(Column.PENALTY, lower.penalty());
        if (upper != null) {
            row.put(Column.UPPER_BOUND, upper.rate())
                    .put(Column.UPPER_BLOCK, upper.blockLength())
                    .put(Column.UPPER_GAP, upper.gap());
        }
        return finish(row);
    }

    /** A row of {@code indel rate}: what a meter measured, beside what is proven for the same source. */
    public static Row ofRate(RateMeter meter, MeasuredRate rate) {
        InDelChannel channel = meter.channel();
        boolean limit = rate.blockLength().isEmpty();
        Theorem theorem = switch (meter.decoder()) {
            case JOINT -> Theorem.INDEL;
            case JOINT_I -> Theorem.INDEL_I;
            case ML, JIGSAW, VITERBI -> null;
        };
        boolean covered =
                channel.isBinaryWithoutSubstitutions() && rate.source().isBinaryFirstOrder();
        return finish(start(channel, rate.source())
                .put(Column.DECODER, meter.decoder().label())
                .put(Column.QUANTITY, limit ? "limit" : "block-mean-not-achievable")
                .put(Column.N, rate.blockLength())
                .put(Column.INFO_RATE, rate.informationRate())
                .put(Column.DECODER_RATE, rate.decoderRate())
                .put(Column.PENALTY, rate.penalty())
                .put(
                        Column.EQUIVOCATION,
                        rate.source().states() > 1
                                ? rate.equivocation()
                                : rate.equivocation().value())
                .put(Column.BOUND, provenRate(channel, Optional.of(rate.source())))
                .put(
                        Column.PENALTY_BOUND,
                        covered && limit && theorem != null
                                ? theorem.at(channel, rate.source()).penalty()
                                : null)
                .put(Column.SEED, meter.seed())
                .put(Column.PRECISION, meter.precision())
                .put(Column.BITS, rate.bits()));
    }

    /** A row of {@code indel capacity}. */
    public static Row ofCapacity(RateMeter meter, Bracket bracket) {
        MeasuredRate rate = bracket.measured();
        return finish(start(meter.channel(), rate.source())
                .put(Column.BOUND, provenRate(meter.channel(), Optional.of(rate.source())))
                .put(Column.LOWER, bracket.lower())
                .put(Column.INFO_RATE, rate.informationRate())
                .put(Column.UPPER, bracket.upper())
                .put(Column.LOWER_WINDOW, bracket.lowerWindow())
                .put(Column.UPPER_WINDOW, bracket.upperWindow())
                .put(Column.EFFORT, Labels.of(bracket.effort()))
                .put(Column.SEED, meter.seed()));
    }

    /** A row of {@code indel max-rate}: what a search found, beside the DT rate and the other references. */
    public static Row ofMaxRate(MaxRateSearch search, MaxRate found) {
        Ensemble ensemble = search.ensemble();
        InDelChannel channel = search.channel();
        double errorRate = search.errorRate();
        Optional<InformationSpectrum> spectrum = Optional.of(ensemble.source())
                .filter(ResultRows::hasAffordableSpectrum)
                .map(source ->
                        InformationSpectrum.sample(channel, source, ensemble.n(), search.seed(), search.threads()));
        var row = start(channel, ensemble.source())
                .put(Column.N, ensemble.n())
                .put(Column.DECODER, search.decoder().label())
                .put(Column.TARGET_FER, errorRate)
                .put(Column.K, (double) found.k())
                .put(Column.K_LOW, found.kLow())
                .put(Column.K_HIGH, found.kHigh())
                .put(Column.RATE, (double) found.k() / ensemble.n());
        return finish(putTally(row, found.tally())
                .put(Column.BOUND, provenRate(channel, Optional.of(ensemble.source())))
                .put(Column.DT_RATE, spectrum.map(law -> law.dtRate(errorRate)))
                .put(Column.NORMAL_RATE, spectrum.map(law -> law.normalRate(errorRate)))
                .put(Column.SEED, search.seed())
                .put(Column.MAX_DRAWS, ensemble.maxDraws()));
    }

    /** The cells that decide a row of {@code rate}, {@code capacity} or {@code max-rate}. */
    static Map<Column, String> settings(Row row) {
        return Stream.of(Column.values())
                .filter(column -> (column.isIdentifying() && column != Column.K) || FURTHER_SETTINGS.contains(column))
                .collect(Collectors.toMap(
                        column -> column, column -> Cells.exact(column.field().in(row.cells()))));
    }

    /** The row of {@code indel design}. */
    public static Row ofDesign(InDelChannel channel, Effort effort, long seed, DesignedCode code) {
        var row = start(channel)
                .put(Column.N, code.codebook().length())
                .put(Column.WORDS, code.codebook().size())
                .put(Column.RATE, code.codebook().rate())
                .put(Column.DECODER, Metric.ML.label())
                .put(Column.EFFORT, Labels.of(effort))
                .put(Column.SEED, seed)
                .put(Column.METHOD, code.errorRate().method())
                .put(Column.TRIALS, code.errorRate().trials())
                .put(Column.FER, code.errorRate().value())
                .put(Column.FER_LOW, code.errorRate().low())
                .put(Column.FER_HIGH, code.errorRate().high())
                .put(Column.RANDOM_FER, code.random().errorRate())
                .put(Column.RANDOM_FER_LOW, code.random().low())
                .put(Column.RANDOM_FER_HIGH, code.random().high());
        return finish(row, code.converse());
    }

    /** Finishes a row that keeps its column for the converse, even where that is empty. */
    static Row finish(Row.Builder row, OptionalDouble converse) {
        return finish(row.put(Column.CONVERSE, 0.0)).toBuilder()
                .put(Column.CONVERSE, converse.isPresent() ? converse.getAsDouble() : null)
                .build();
    }

    /** The best bound for a source, or over all sources if none is given; empty where no theorem covers the two. */
    static Optional<Double> provenRate(InDelChannel channel, Optional<MarkovSource> source) {
        return channel.isBinaryWithoutSubstitutions()
                        && source.map(MarkovSource::isBinaryFirstOrder).orElse(true)
                ? Optional.of(source.map(markov -> LowerBound.best(channel, markov))
                        .orElseGet(() -> LowerBound.best(channel))
                        .rate())
                : Optional.empty();
    }

    static boolean hasAffordableSpectrum(MarkovSource source) {
        return source.states() <= MOST_STATES_FOR_A_SPECTRUM;
    }

    static Row.Builder start(InDelChannel channel) {
        return Row.builder()
                .put(Column.ALPHABET, channel.alphabet().label())
                .put(Column.D, channel.d())
                .put(Column.I, channel.i())
                .put(Column.ALPHA, channel.alpha())
                .put(Column.SUB, channel.sub());
    }

    static Row.Builder start(InDelChannel channel, MarkovSource source) {
        return putSource(start(channel), source);
    }

    static Row.Builder putSource(Row.Builder row, MarkovSource source) {
        String fingerprint = source.hasGamma() ? null : source.fingerprint();
        return row.put(Column.GAMMA, source.hasGamma() ? source.gamma() : null)
                .put(Column.SOURCE, source.name().orElse(fingerprint))
                .put(Column.SOURCE_FINGERPRINT, fingerprint);
    }

    /** Drops the optional columns that the row does not need, and ends it with the format version that it does need. */
    static Row finish(Row.Builder builder) {
        Row full = builder.build();
        boolean extended = Stream.of(Column.values())
                .anyMatch(column ->
                        column.isOptional() && !Objects.equals(column.field().in(full.cells()), column.whenAbsent()));
        var row = Row.builder();
        full.cells().forEach((label, cell) -> {
            if ((extended && cell != null)
                    || Column.withLabel(label).filter(Column::isOptional).isEmpty()) {
                row.put(label, cell);
            }
        });
        return row.put(Column.FORMAT_VERSION, extended ? ResultFile.FORMAT_VERSION : 1)
                .build();
    }

    static Row.Builder putTally(Row.Builder row, RareTally tally) {
        return row.put(Column.TRIALS, tally.trials())
                .put(Column.EFFECTIVE_ERRORS, tally.effectiveErrors())
                .put(Column.FER, tally.errorRate())
                .put(Column.FER_LOW, tally.low())
                .put(Column.FER_HIGH, tally.high())
                .put(Column.UNION_BOUND, tally.unionBound());
    }

    static Row.Builder putTally(Row.Builder row, Tally tally) {
        return row.put(Column.TRIALS, tally.trials())
                .put(Column.ERRORS, tally.errors())
                .put(Column.UNDECIDED, tally.undecided())
                .put(Column.FER, tally.errorRate())
                .put(Column.FER_LOW, tally.low())
                .put(Column.FER_HIGH, tally.high());
    }
}
