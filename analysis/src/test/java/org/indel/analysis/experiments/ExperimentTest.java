package org.indel.analysis.experiments;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.indel.channel.Alphabet;
import org.indel.channel.InDelChannel;
import org.indel.channel.MarkovSource;
import org.indel.codec.Codebook;
import org.indel.codec.Metric;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

/** Comparisons allow 4 standard errors, so each raises a false alarm for one seed in 16,000. */
class ExperimentTest {
    private static final InDelChannel CHANNEL = InDelChannel.of(0.05, 0.05, 0.8);
    private static final Codebook VT_8 = Codebook.varshamovTenengolts(8);

    @ParameterizedTest
    @CsvFileSource(resources = "/vt-codes.csv", numLinesToSkip = 2)
    @Tag("slow")
    void vtCodesHaveTheirKnownErrorRates(
            double d, double i, double alpha, int n, int words, String decoder, double expected) {
        var channel = InDelChannel.of(d, i, alpha);
        var code = Codebook.varshamovTenengolts(n);
        assertThat(code.size()).isEqualTo(words);
        assertThat(ExactErrorRate.of(code, channel, Metric.parse(decoder), 2)).isCloseTo(expected, within(1e-9));
        assertThat(Experiment.of(code, channel, Metric.parse(decoder), 1)
                        .run(StoppingRule.exactly(20_000))
                        .errorRate())
                .isCloseTo(expected, within(4 * Math.sqrt(expected / 20_000)));
    }

    @Test
    void anExactRateThatWouldTakeTooLongIsRefused() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> ExactErrorRate.of(Codebook.varshamovTenengolts(16), CHANNEL, Metric.ML, 1))
                .withMessageContaining("too large");
    }

    @Test
    void aReadDecoderSeesTheTrialsOfItsCodebook() {
        var channel = InDelChannel.of(0.05, 0.05, 0.25).over(Alphabet.DNA).withSubstitutions(0.05);
        var codebook = Codebook.draw(MarkovSource.of(0.25).over(Alphabet.DNA), 10, 7, 1);
        var rule = StoppingRule.exactly(3000);
        Tally plain = Experiment.of(codebook, channel, Metric.ML, 7).run(rule);
        assertThat(Experiment.ofReads(codebook, channel, false, false, 7).run(rule))
                .isEqualTo(plain);
        // Not knowing where the word ends costs some errors.
        assertThat(Experiment.ofReads(codebook, channel, true, false, 7)
                        .run(rule)
                        .errors())
                .isStrictlyBetween(plain.errors(), 2 * plain.errors());
    }

    @Test
    void threadsAResumeAndShardsGiveTheSameCounts() {
        var experiment = Experiment.of(VT_8, CHANNEL, Metric.JOINT, 7);
        Tally alone = experiment.withThreads(1).run(StoppingRule.DEFAULT);
        assertThat(alone.errors()).isEqualTo(100);
        assertThat(experiment.withThreads(5).run(StoppingRule.DEFAULT)).isEqualTo(alone);
        assertThat(experiment.resume(experiment.run(StoppingRule.exactly(333)), StoppingRule.DEFAULT, tally -> {}))
                .isEqualTo(alone);
        assertThat(IntStream.range(0, 7)
                        .mapToObj(index ->
                                experiment.withShard(new Shard(index, 7)).run(StoppingRule.exactly(alone.trials())))
                        .reduce(Tally::plus))
                .contains(alone);
    }

    /** Of 1,000 intervals, 950 should cover, give or take 7. Clopper and Pearson's err on the safe side. */
    @Test
    @Tag("slow")
    void intervalsCoverAsOftenAsTheyClaimUnderTheStoppingRule() {
        var channel = InDelChannel.deletion(0.15);
        double exact = ExactErrorRate.of(VT_8, channel, Metric.ML, 1);
        long covering = LongStream.range(0, 1000)
                .mapToObj(seed -> Experiment.of(VT_8, channel, Metric.ML, seed)
                        .withThreads(1)
                        .run(new StoppingRule(30, 1_000_000)))
                .filter(tally -> tally.low() <= exact && exact <= tally.high())
                .count();
        assertThat(covering).isBetween(930L, 985L);
    }

    @Test
    void intervalsMatchTheirClosedForms() {
        var clean = new Tally(1000, 0, 0);
        assertThat(clean.errorRate()).isZero();
        assertThat(clean.low()).isZero();
        assertThat(clean.high()).isCloseTo(1 - Math.pow(0.025, 1e-3), within(1e-12));
        assertThat(new Tally(20, 20, 0).low()).isCloseTo(Math.pow(0.025, 1.0 / 20), within(1e-12));
        assertThat(new Tally(StoppingRule.MAX_TRIALS, 0, 0).high())
                .isCloseTo(-Math.log(0.025) / 1e12, withinPercentage(1e-3));
    }

    @Test
    void undecidedTrialsWidenOnlyTheUpperEnd() {
        assertThat(new Tally(100, 5, 3).low()).isEqualTo(new Tally(100, 5, 0).low());
        assertThat(new Tally(100, 5, 3).high()).isEqualTo(new Tally(100, 8, 0).high());
    }

    @Test
    void theExactRateOfADnaCodeIsWhatSimulationFinds() {
        var channel = CHANNEL.over(Alphabet.DNA).withSubstitutions(0.05);
        var code = Codebook.draw(MarkovSource.of(0.25).over(Alphabet.DNA), 3, 3, 1);
        double exact = ExactErrorRate.of(code, channel, Metric.ML, 1);
        assertThat(Experiment.of(code, channel, Metric.ML, 1)
                        .run(StoppingRule.exactly(40_000))
                        .errorRate())
                .isCloseTo(exact, within(4 * Math.sqrt(exact / 40_000)));
    }
}
