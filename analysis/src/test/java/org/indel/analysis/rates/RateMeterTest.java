package org.indel.analysis.rates;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.common.math.Stats;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.indel.analysis.Sources;
import org.indel.analysis.bounds.LowerBound;
import org.indel.analysis.bounds.Theorem;
import org.indel.analysis.bounds.UpperBound;
import org.indel.channel.Alphabet;
import org.indel.channel.BitWord;
import org.indel.channel.InDelChannel;
import org.indel.channel.MarkovSource;
import org.indel.channel.internal.Bits;
import org.indel.codec.Metric;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Comparisons allow 4 standard errors, so each raises a false alarm for one seed in 16,000. */
class RateMeterTest {
    private static void assertClose(Estimate measured, double expected, double itsStandardError) {
        assertThat(measured.value())
                .isCloseTo(expected, within(4 * Math.hypot(measured.standardError(), itsStandardError) + 1e-9));
    }

    @ParameterizedTest
    @CsvFileSource(resources = "/information-rates.csv", numLinesToSkip = 2)
    @Tag("slow")
    void matchesIndependentMeasurements(
            double d,
            double i,
            double alpha,
            double gamma,
            double rate,
            double rateSe,
            double penalty,
            double penaltySe) {
        var measured =
                RateMeter.of(InDelChannel.of(d, i, alpha)).withPrecision(3e-4).limit(MarkovSource.of(gamma));
        assertThat(measured.informationRate().standardError()).isLessThanOrEqualTo(3e-4);
        assertClose(measured.informationRate(), rate, rateSe);
        assertClose(measured.penalty(), penalty, penaltySe);
    }

    @ParameterizedTest
    @CsvSource({
        "0, 0, 1",
        "0.1, 0, 1",
        "0.7, 0, 1",
        "0, 0.3, 0",
        "0, 0.3, 0.5",
        "0, 0.9, 0.5",
        "0, 0.5, 1",
        "0.1, 0.1, 0",
        "0.1, 0.1, 1",
        "0.02, 0.8, 0.5",
        "0.3, 0.3, 0.8"
    })
    @Tag("slow")
    void whatIsMeasuredLiesBetweenWhatIsProven(double d, double i, double alpha) {
        var channel = InDelChannel.of(d, i, alpha);
        var source = LowerBound.best(channel).source();
        double upper = UpperBound.of(channel, 5, 1).rate();
        Map.of(Metric.JOINT, Theorem.INDEL, Metric.JOINT_I, Theorem.INDEL_I).forEach((metric, theorem) -> {
            var measured = RateMeter.of(channel)
                    .withDecoder(metric)
                    .withPrecision(0.001)
                    .limit(source);
            LowerBound proven = theorem.at(channel, source);
            assertThat(proven.rate()).isLessThanOrEqualTo(highEnd(measured.informationRate()));
            assertThat(proven.decoderRate()).isLessThanOrEqualTo(highEnd(measured.decoderRate()));
            assertThat(proven.penalty()).isLessThanOrEqualTo(highEnd(measured.penalty()));
            assertThat(measured.informationRate().value())
                    .isLessThanOrEqualTo(upper + 4 * measured.informationRate().standardError());
        });
    }

    private static double highEnd(Estimate estimate) {
        return estimate.value() + 4 * estimate.standardError() + 1e-9;
    }

    @ParameterizedTest
    @CsvSource({"0.1, 0.57, 0.56196", "0.3, 0.77, 0.22243", "0.5, 0.89, 0.10186"})
    @Tag("slow")
    void onTheDeletionChannelDecodersReachTheirKnownRates(double d, double gamma, double drineaAndMitzenmacher) {
        var channel = InDelChannel.deletion(d);
        var source = MarkovSource.of(gamma);
        var meter = RateMeter.of(channel).withPrecision(2e-4);
        assertClose(
                meter.limit(source).decoderRate(),
                Theorem.DELETION.at(channel, source).decoderRate(),
                0);
        assertThat(meter.withDecoder(Metric.JIGSAW).limit(source).decoderRate().value())
                .isCloseTo(drineaAndMitzenmacher, within(0.001));
    }

    /** With 40 seeds the spread is known to 11%, and the mean error to 0.16 standard errors. */
    @Test
    @Tag("slow")
    void onTheStickyChannelErrorsAroundTheorem2AreAsLargeAsReported() {
        var channel = InDelChannel.sticky(0.3);
        var source = MarkovSource.of(0.5);
        double exact = Theorem.INSERTION_2.at(channel, source).rate();
        Stats scores = Stats.of(LongStream.range(0, 40)
                .mapToObj(seed -> RateMeter.of(channel)
                        .withDecoder(Metric.ML)
                        .withSeed(seed)
                        .limit(source)
                        .informationRate())
                .mapToDouble(rate -> (rate.value() - exact) / rate.standardError()));
        assertThat(scores.mean()).isCloseTo(0, within(0.6));
        assertThat(scores.sampleStandardDeviation()).isCloseTo(1, within(0.4));
    }

    @ParameterizedTest
    @CsvSource({
        "0.1, 0.1, 0.8, 0.6, 6, 0.6330825577",
        "0.3, 0, 1, 0.75, 9, 0.4169407724",
        "0, 0.3, 0.4, 0.5, 8, 0.6287677009"
    })
    void blockMeansMatchEnumeration(double d, double i, double alpha, double gamma, int n, double expected) {
        assertClose(
                RateMeter.of(InDelChannel.of(d, i, alpha))
                        .block(MarkovSource.of(gamma), n)
                        .informationRate(),
                expected,
                0);
    }

    /** Two million bits may hold no deletion at all, and then do not spread.  The bound is all but tight here. */
    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3})
    void editsTooRareToBeSeenStillWidenTheError(long seed) {
        var channel = InDelChannel.deletion(1e-6);
        var source = MarkovSource.of(0.5);
        assertClose(
                RateMeter.of(channel).withSeed(seed).limit(source).informationRate(),
                LowerBound.best(channel, source).rate(),
                0);
    }

    @Test
    @Tag("slow")
    void theBestSourceOnTheStickyChannelIsThatOfTheorem2() {
        var channel = InDelChannel.sticky(0.5);
        assertThat(RateMeter.of(channel).bestSource().gamma())
                .isCloseTo(Theorem.INSERTION_2.maximise(channel).source().gamma(), within(0.01));
    }

    @Test
    void theSearchClimbsToADistantPeak() {
        assertThat(PeakSearch.climb(0.5, source -> -Math.pow(source.gamma() - 0.9, 2))
                        .gamma())
                .isCloseTo(0.9, within(0.003));
    }

    @Test
    void threadsChangeNothing() {
        var meter = RateMeter.of(InDelChannel.of(0.1, 0.1, 0.8));
        assertThat(meter.withThreads(3).limit(MarkovSource.of(0.6)))
                .isEqualTo(meter.withThreads(1).limit(MarkovSource.of(0.6)));
    }

    @ParameterizedTest
    @CsvFileSource(resources = "/general-rates.csv", numLinesToSkip = 2)
    @Tag("slow")
    void matchesIndependentMeasurementsBeyondThePaper(
            String letters, double d, double i, double alpha, double sub, String states, double rate, double rateSe) {
        Alphabet alphabet = Alphabet.parse(letters);
        MarkovSource source =
                states.equals("four states") ? Sources.FOUR_STATES : MarkovSource.of(Double.parseDouble(states));
        var meter = RateMeter.of(InDelChannel.of(d, i, alpha).over(alphabet).withSubstitutions(sub));
        assertClose(meter.withDecoder(Metric.ML).limit(source.over(alphabet)).informationRate(), rate, rateSe);
    }

    @ParameterizedTest
    @EnumSource
    void substitutionsAloneHaveTheirClosedForm(Alphabet alphabet) {
        int q = alphabet.size();
        var meter = RateMeter.of(InDelChannel.deletion(0).over(alphabet).withSubstitutions(0.1))
                .withDecoder(Metric.ML);
        assertClose(
                meter.limit(MarkovSource.of(1.0 / q).over(alphabet)).informationRate(),
                Bits.log2(q) - Bits.binaryEntropy(0.1) - 0.1 * Bits.log2(q - 1),
                0);
    }

    /** Without noise I(X; Y) is H(X), which for several states includes what the word tells of the first state. */
    @Test
    void aNoiselessBlockOfSeveralStatesCarriesItsEntropy() {
        double entropy = IntStream.range(0, 64)
                .mapToDouble(
                        x -> Bits.entropyTerm(Bits.exp2(Sources.FOUR_STATES.log2Probability(BitWord.ofNumber(x, 6)))))
                .sum();
        MeasuredRate block =
                RateMeter.of(InDelChannel.deletion(0)).withPrecision(0.01).block(Sources.FOUR_STATES, 6);
        assertClose(block.informationRate(), entropy / 6, 0);
        assertClose(block.equivocation(), 0, 0);
    }
}
