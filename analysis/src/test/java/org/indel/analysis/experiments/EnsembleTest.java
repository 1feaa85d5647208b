package org.indel.analysis.experiments;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.common.primitives.Doubles;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.indel.analysis.Sources;
import org.indel.analysis.rates.Estimate;
import org.indel.analysis.rates.InformationSpectrum;
import org.indel.channel.Alphabet;
import org.indel.channel.InDelChannel;
import org.indel.channel.MarkovSource;
import org.indel.channel.Seed;
import org.indel.channel.Word;
import org.indel.codec.Codebook;
import org.indel.codec.Metric;
import org.indel.codec.Scorer;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;

/** Comparisons allow 4 standard errors, so each raises a false alarm for one seed in 16,000. */
class EnsembleTest {
    private static final InDelChannel CHANNEL = InDelChannel.of(0.05, 0.05, 0.8);
    private static final MarkovSource SOURCE = MarkovSource.of(0.56);

    private static double standardError(double rate, long trials) {
        return Math.sqrt(rate * (1 - rate) / trials);
    }

    @ParameterizedTest
    @CsvFileSource(resources = "/ensemble.csv", numLinesToSkip = 2)
    @Tag("slow")
    void matchesIndependentValues(
            double d,
            double i,
            double alpha,
            double gamma,
            int n,
            int k,
            String decoder,
            double expected,
            double itsError,
            Double informationRate,
            Double dtBound) {
        var channel = InDelChannel.of(d, i, alpha);
        var source = MarkovSource.of(gamma);
        int trials = n < 100 ? 100_000 : 20_000;
        Tally tally = Experiment.of(Ensemble.of(source, n), k, channel, Metric.parse(decoder), 1)
                .run(StoppingRule.exactly(trials));
        assertThat(tally.undecided()).isZero();
        assertThat(tally.errorRate())
                .isCloseTo(expected, within(4 * Math.hypot(itsError, standardError(expected, trials))));
        if (decoder.equals("ml")) {
            Estimate bound =
                    InformationSpectrum.sample(channel, source, n, 1, 2).dtBound(k);
            assertThat(tally.high()).isLessThan(bound.value());
            if (informationRate != null) {
                assertThat(bound.value()).isCloseTo(dtBound, within(4 * bound.standardError()));
            }
        }
    }

    /** The first codebooks are full of repeated words and tied counts, and the second have next to none. No γ stands for four states. */
    @ParameterizedTest
    @CsvSource({
        "ml, binary, 0.3, 0, 0, 0.85, 8",
        "joint, binary, 0.3, 0, 0, 0.85, 8",
        "ml, binary, 0.2, 0.2, 0, 0.6, 20",
        "joint, binary, 0.2, 0.2, 0, 0.6, 20",
        "ml, binary, 0.1, 0.1, 0.05, , 16",
        "viterbi, dna, 0.2, 0.1, 0.1, , 8",
        "joint, dna, 0.2, 0.1, 0.1, 0.25, 6"
    })
    @Tag("slow")
    void agreesWithDrawingAFreshCodebookForEachTrial(
            String decoder, String alphabet, double d, double i, double sub, Double gamma, int n) {
        int k = 4;
        var channel = InDelChannel.of(d, i, 0.7).over(Alphabet.parse(alphabet)).withSubstitutions(sub);
        var source = (gamma == null ? Sources.FOUR_STATES : MarkovSource.of(gamma)).over(channel.alphabet());
        Metric metric = Metric.parse(decoder);
        Scorer scorer = metric.scorer(channel);
        var random = Seed.of(1).generator();
        int trials = 20_000;
        int errors = 0;
        for (int trial = 0; trial < trials; trial++) {
            var codebook = Codebook.draw(source, n, k, random);
            int message = random.nextInt(codebook.size());
            Word y = channel.transmit(codebook.word(message), random).y();
            double[] metrics = IntStream.range(0, codebook.size())
                    .mapToDouble(rival -> scorer.log2Metric(codebook.word(rival), y))
                    .toArray();
            int decided = IntStream.range(0, metrics.length)
                    .filter(rival -> metrics[rival] > Doubles.max(metrics) - 1e-9)
                    .findFirst()
                    .orElseThrow();
            errors += decided == message ? 0 : 1;
        }
        double fresh = (double) errors / trials;
        assertThat(Experiment.of(Ensemble.of(source, n), k, channel, metric, 1)
                        .run(StoppingRule.exactly(trials))
                        .errorRate())
                .isCloseTo(fresh, within(4 * Math.sqrt(2) * standardError(fresh, trials)));
    }

    /** Without noise only an equal word with a lower message wins, which at rate 1 happens with probability 1/e. */
    @Test
    @Tag("slow")
    void twoToThe2048RivalsAreCountedRightly() {
        Tally tally = Experiment.of(
                        Ensemble.of(MarkovSource.of(0.5), 2048), 2048, InDelChannel.of(0, 0, 1), Metric.ML, 1)
                .run(StoppingRule.exactly(2000));
        assertThat(tally.errorRate()).isCloseTo(1 / Math.E, within(4 * standardError(1 / Math.E, 2000)));
    }

    @Test
    void trialsThatHitTheCapAreUndecidedAndTheIntervalStillHoldsTheTruth() {
        var rule = StoppingRule.exactly(2000);
        Tally capped = Experiment.of(new Ensemble(SOURCE, 64, 2), 36, CHANNEL, Metric.ML, 1)
                .run(rule);
        Tally whole = Experiment.of(Ensemble.of(SOURCE, 64), 36, CHANNEL, Metric.ML, 1)
                .run(rule);
        assertThat(capped.undecided()).isPositive();
        assertThat(whole.errors()).isBetween(capped.errors(), capped.errors() + capped.undecided());
    }

    /** In doubles, 0.29 * 100 is less than 29. */
    @Test
    void anErrorRateExactlyAtTheTargetMeetsIt() {
        var search = MaxRateSearch.of(
                Ensemble.of(MarkovSource.of(0.57), 16), InDelChannel.deletion(0.1), Metric.ML, 0.29, 100);
        assertThat(search.withSeed(16).run().tally().errors()).isEqualTo(29);
    }

    @Test
    void theLargestCodeIsTheOneThatSeparateExperimentsFind() {
        var ensemble = Ensemble.of(SOURCE, 48);
        double target = 0.05;
        var found = MaxRateSearch.of(ensemble, CHANNEL, Metric.ML, target, 500)
                .withSeed(3)
                .run();
        IntFunction<Tally> at =
                k -> Experiment.of(ensemble, k, CHANNEL, Metric.ML, 3).run(StoppingRule.exactly(500));
        assertThat(found.tally()).isEqualTo(at.apply(found.k()));
        assertThat(target)
                .isBetween(found.tally().errorRate(), at.apply(found.k() + 1).errorRate());
        assertThat(target)
                .isBetween(
                        at.apply(found.kLow()).high(),
                        at.apply(found.kLow() + 1).high());
        assertThat(target)
                .isBetween(
                        at.apply(found.kHigh()).low(),
                        at.apply(found.kHigh() + 1).low());
    }
}
