package org.indel.analysis.experiments;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import com.google.common.math.LongMath;
import java.util.List;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.indel.analysis.internal.pairs.Scores;
import org.indel.channel.Alphabet;
import org.indel.channel.InDelChannel;
import org.indel.channel.MarkovSource;
import org.indel.channel.Word;
import org.indel.codec.Codebook;
import org.indel.codec.Metric;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Each comparison allows 4 standard errors, so its false-alarm rate is about 1e-4. */
class ConfusablePairsTest {
    private static final MarkovSource UNIFORM = MarkovSource.of(0.5);
    private static final InDelChannel NOISELESS = InDelChannel.of(0, 0, 1);
    private static final Codebook THREE_APART = words(Alphabet.BINARY, "0000000", "1110000", "1001110", "0101011");

    private static Codebook words(Alphabet alphabet, String... words) {
        return Codebook.of(
                Stream.of(words).map(word -> Word.parse(alphabet, word)).toList());
    }

    private static RareTally measure(Codebook codebook, InDelChannel channel, Metric metric, int errors) {
        return ConfusablePairs.of(codebook, channel, 1).measure(metric, 1, new StoppingRule(errors, 100_000));
    }

    private static void assertAgrees(RareTally tally, double errorRate, double standardError) {
        assertThat(tally.errorRate())
                .isCloseTo(
                        errorRate,
                        within(4 * Math.hypot(errorRate / Math.sqrt((double) tally.effectiveErrors()), standardError)));
        assertThat(tally.effectiveErrors()).isGreaterThanOrEqualTo(100);
        assertThat(tally.unionBound()).isGreaterThanOrEqualTo(errorRate);
    }

    static Stream<Arguments> smallCodes() {
        var dna = InDelChannel.of(0.01, 0.02, 0.1).over(Alphabet.DNA).withSubstitutions(0.01);
        return Stream.of(
                arguments(Codebook.varshamovTenengolts(8), InDelChannel.deletion(1e-6)),
                arguments(Codebook.draw(UNIFORM, 8, 3, 1), InDelChannel.of(0.2, 0.1, 0.3)),
                arguments(
                        words(Alphabet.BINARY, "0110", "1001", "0110", "0110", "0100"), InDelChannel.of(0.01, 0.02, 1)),
                arguments(THREE_APART, NOISELESS.withSubstitutions(1e-3)),
                arguments(words(Alphabet.DNA, "ACGT", "ACCA", "TGCA", "GGTC"), dna),
                arguments(words(Alphabet.DNA, "ACG", "TTC", "ACG"), dna));
    }

    @ParameterizedTest
    @MethodSource("smallCodes")
    void everyMetricMatchesItsExactErrorRate(Codebook codebook, InDelChannel channel) {
        for (Metric metric : Metric.values()) {
            if (metric.isDefinedOn(channel)) {
                assertAgrees(
                        measure(codebook, channel, metric, 1000), ExactErrorRate.of(codebook, channel, metric, 1), 0);
            }
        }
    }

    @ParameterizedTest
    @CsvFileSource(resources = "/rare-errors.csv", numLinesToSkip = 2)
    void itMatchesTheReference(
            double d, double i, double alpha, int n, int k, double fer, double se, @Nullable Double bound) {
        RareTally tally = measure(Codebook.draw(UNIFORM, n, k, 1), InDelChannel.of(d, i, alpha), Metric.ML, 100);
        assertAgrees(tally, fer, se);
        assertThat(tally.unionBound()).isCloseTo(bound == null ? 1 : bound, withinPercentage(4));
    }

    @Test
    void itMatchesPlainSimulation() {
        var channel = InDelChannel.of(0.06, 0.04, 0.25).over(Alphabet.DNA).withSubstitutions(0.05);
        var codebook = Codebook.draw(MarkovSource.of(0.25).over(Alphabet.DNA), 12, 8, 1);
        Tally plain = Experiment.of(codebook, channel, Metric.VITERBI, 1).run(new StoppingRule(400, 1_000_000));
        assertAgrees(measure(codebook, channel, Metric.VITERBI, 400), plain.errorRate(), plain.errorRate() / 20);
    }

    @Test
    void longWordsOnAQuietChannelDoNotUnderflow() {
        // The words meet when one loses 7 of its 107 zeros and the other 7 of its 200 ones, and the first then loses.
        var codebook = words(Alphabet.BINARY, "0".repeat(107) + "1".repeat(193), "0".repeat(100) + "1".repeat(200));
        assertAgrees(
                measure(codebook, InDelChannel.deletion(1e-30), Metric.ML, 100),
                LongMath.binomial(107, 7) * 1e-210 / 2,
                0);
    }

    @Test
    void aCodeThatCannotErrNeedsNoTrials() {
        assertThat(measure(THREE_APART, NOISELESS, Metric.ML, 100))
                .isEqualTo(new RareTally(0, 0, 0, 0, 1e-300, 1e-300));
        assertThat(measure(words(Alphabet.BINARY, "01"), InDelChannel.deletion(0.5), Metric.ML, 100))
                .isEqualTo(new RareTally(0, 0, 0, 0, 0, 0));
    }

    @Test
    void threadsDoNotChangeTheResult() {
        var codebook = Codebook.draw(UNIFORM, 20, 8, 1);
        var channel = InDelChannel.of(0.001, 0.002, 0.5);
        assertThat(ConfusablePairs.of(codebook, channel, 3).measure(Metric.JOINT, 1, new StoppingRule(100, 100_000)))
                .isEqualTo(measure(codebook, channel, Metric.JOINT, 100));
    }

    @Test
    void whatIsOutOfReachIsRefused() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> ConfusablePairs.of(Codebook.draw(UNIFORM, 32, 17, 1), NOISELESS, 1))
                .withMessageContaining("65536 words");
        assertThatIllegalArgumentException()
                .isThrownBy(
                        () -> ConfusablePairs.of(Codebook.draw(UNIFORM, 600, 1, 1), InDelChannel.of(0.3, 0.3, 0.5), 1))
                .withMessageContaining("overflow");
    }

    @Test
    void scoresOfZeroAndOneGetTheIntervalOfCountedErrors() {
        for (int errors : new int[] {1, 7, 40}) {
            var scores = new Scores();
            for (int trial = 0; trial < 40; trial++) {
                scores.add(new Scores.Score(trial < errors ? 1 : 0, 1));
            }
            var counted = new Tally(40, errors, 0);
            assertThat(scores.low()).isCloseTo(counted.low(), within(1e-9));
            assertThat(scores.high()).isCloseTo(counted.high(), within(1e-9));
        }
    }

    static Stream<Arguments> coverageCases() {
        return Stream.concat(
                smallCodes().map(each -> arguments(each.get()[0], each.get()[1], 100, 100_000)),
                Stream.of(
                        // The closest pair cannot tie, and few runs see a tie of any other before they end.
                        arguments(THREE_APART, NOISELESS.withSubstitutions(1e-8), 100, 500),
                        arguments(Codebook.draw(UNIFORM, 10, 3, 1), InDelChannel.of(0.01, 0.01, 0.8), 100, 20)));
    }

    /** An interval that misses 5% of the time misses more than 30 of 300 seeds with probability 1e-4. */
    @Tag("slow")
    @ParameterizedTest
    @MethodSource("coverageCases")
    void theIntervalCoversTheExactValue(Codebook codebook, InDelChannel channel, int errors, int trials) {
        double exact = ExactErrorRate.of(codebook, channel, Metric.ML, 1);
        assertThat(misses(codebook, channel, new StoppingRule(errors, trials), exact))
                .isLessThanOrEqualTo(30);
    }

    @Tag("slow")
    @Test
    void theIntervalCoversWhereTheScoresHaveAHeavyTail() {
        var channel = InDelChannel.of(0.04, 0.04, 0.8);
        assertThat(misses(Codebook.draw(UNIFORM, 32, 6, 1), channel, new StoppingRule(10, 100_000), 1.724e-4))
                .isLessThanOrEqualTo(30);
    }

    private static long misses(Codebook codebook, InDelChannel channel, StoppingRule rule, double errorRate) {
        var pairs = ConfusablePairs.of(codebook, channel, 1);
        assertThat(pairs.unionBound()).isGreaterThanOrEqualTo(errorRate);
        List<RareTally> runs = LongStream.range(0, 300)
                .mapToObj(seed -> pairs.measure(Metric.ML, seed, rule))
                .toList();
        return runs.stream()
                .filter(run -> errorRate < run.low() || errorRate > run.high())
                .count();
    }
}
