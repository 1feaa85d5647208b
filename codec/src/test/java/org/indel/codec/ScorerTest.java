package org.indel.codec;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.Collections;
import java.util.List;
import org.indel.channel.BitWord;
import org.indel.channel.InDelChannel;
import org.indel.channel.Transmission;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.aggregator.ArgumentsAccessor;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.MethodSource;

class ScorerTest {
    private static final String CASES = "org.indel.codec.Enumeration#metricsAndChannels";

    @ParameterizedTest
    @MethodSource(CASES)
    void metricsAndAlignmentsAgreeWithEnumeration(Metric metric, InDelChannel channel) {
        Scorer scorer = metric.scorer(channel);
        for (String text : List.of("-", "0", "10", "0000", "0101", "00101", "11011", "100011")) {
            var x = BitWord.parse(text);
            var terms = Enumeration.terms(metric, channel, x);
            for (int code = 1; code < 4 << (2 * x.length()); code++) {
                var y = BitWord.ofNumber(code, 31 - Integer.numberOfLeadingZeros(code));
                double best =
                        terms.containsKey(y) ? Collections.max(terms.get(y).values()) : 0;
                assertThat(Math.pow(2, scorer.log2Metric(x, y))).isCloseTo(best, within(1e-12 * best));
                if (metric == Metric.JOINT) {
                    // Several (S, T) may attain the metric; the one returned must be among them.
                    double attained = scorer.alignment(x, y)
                            .map(found -> terms.get(y).get(Enumeration.sAndT(found)))
                            .orElse(0.0);
                    assertThat(attained).isCloseTo(best, within(1e-12 * best));
                }
            }
        }
    }

    @ParameterizedTest
    @MethodSource(CASES)
    void theTrueTermAgreesWithEnumeration(Metric metric, InDelChannel channel) {
        var x = BitWord.parse("001011");
        var terms = Enumeration.terms(metric, channel, x);
        Scorer scorer = metric.scorer(channel);
        for (Transmission sent : Enumeration.transmissions(channel, x)) {
            double expected = terms.get(sent.output()).get(Enumeration.decoded(metric, sent));
            assertThat(Math.pow(2, scorer.log2TrueTerm(sent))).isCloseTo(expected, within(1e-12 * expected));
        }
    }

    @ParameterizedTest
    @CsvFileSource(resources = "/metrics.csv", numLinesToSkip = 2, maxCharsPerColumn = 10_000)
    void matchesIndependentValues(ArgumentsAccessor row) {
        var channel = InDelChannel.of(row.getDouble(0), row.getDouble(1), row.getDouble(2));
        var metrics = List.of(Metric.ML, Metric.JOINT, Metric.JOINT_I, Metric.VITERBI, Metric.JIGSAW);
        for (int column = 0; column < metrics.size(); column++) {
            if (row.get(5 + column) != null) {
                double expected = row.getDouble(5 + column);
                assertThat(metrics.get(column)
                                .scorer(channel)
                                .log2Metric(BitWord.parse(row.getString(3)), BitWord.parse(row.getString(4))))
                        .isCloseTo(expected, within(-1e-9 * expected));
            }
        }
    }

    @Test
    void thePapersProductOverRuns() {
        // Section III-B: 000111000 gives 0010 only by keeping 2, 1 and 1 bits of its runs.
        double d = 0.2;
        double expected = 27 * Math.pow(d, 5) * Math.pow(1 - d, 4);
        var x = BitWord.parse("000111000");
        var y = BitWord.parse("0010");
        var channel = InDelChannel.deletion(d);
        assertThat(Math.pow(2, Metric.ML.scorer(channel).log2Metric(x, y))).isCloseTo(expected, within(1e-15));
        assertThat(Math.pow(2, Metric.JOINT.scorer(channel).log2Metric(x, y))).isCloseTo(expected, within(1e-15));
        assertThat(Math.pow(2, Metric.VITERBI.scorer(channel).log2Metric(x, y)))
                .isCloseTo(expected / 27, within(1e-15));
    }

    @Test
    void longRunsDoNotUnderflow() {
        var channel = InDelChannel.of(0.01, 0.01, 1);
        var x = BitWord.parse("0".repeat(1200) + "1".repeat(900));
        var y = BitWord.parse("0".repeat(100) + "1".repeat(1700));
        double ml = channel.log2Likelihood(x, y);
        assertThat(ml).isLessThan(-5000).isFinite();
        // With no run deleted there is one cut, and one sequence of types.
        assertThat(Metric.JOINT.scorer(channel).log2Metric(x, y)).isCloseTo(ml, within(1e-8));
        assertThat(Metric.JIGSAW.scorer(channel).log2Metric(x, y)).isCloseTo(ml, within(1e-8));
    }

    @Test
    void jigsawRefusesComplementaryInsertions() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Metric.JIGSAW.scorer(InDelChannel.of(0.1, 0.1, 0.9)))
                .withMessageContaining("complementary insertion");
    }
}
