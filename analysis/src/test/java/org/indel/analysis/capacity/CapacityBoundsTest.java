package org.indel.analysis.capacity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.indel.analysis.bounds.LowerBound;
import org.indel.analysis.rates.Estimate;
import org.indel.analysis.rates.RateMeter;
import org.indel.channel.Alphabet;
import org.indel.channel.InDelChannel;
import org.indel.channel.MarkovSource;
import org.indel.channel.Word;
import org.indel.channel.internal.Bits;
import org.indel.codec.Metric;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** A measured rate may stray 4 standard errors from the truth, which happens once in 16,000 comparisons. */
class CapacityBoundsTest {
    private static final MarkovSource RUNS =
            MarkovSource.ofStates(new double[] {0.9, 0.6, 0.3, 0.75}, new int[] {1, 2, 2, 0}, new int[] {3, 0, 0, 3});

    private static CapacityBounds quick(InDelChannel channel) {
        return CapacityBounds.of(channel).withEffort(Effort.QUICK);
    }

    @ParameterizedTest
    @CsvFileSource(resources = "/window-lower.csv", numLinesToSkip = 2)
    void aFixedWindowMatchesTheReference(double d, double i, double alpha, double gamma, int window, double lower) {
        assertThat(quick(InDelChannel.of(d, i, alpha)).lower(MarkovSource.of(gamma), window))
                .isCloseTo(lower, within(1e-6));
    }

    static Stream<InDelChannel> general() {
        var channel = InDelChannel.of(0.2, 0.1, 0.6);
        return Stream.of(channel.withSubstitutions(0.05), channel.over(Alphabet.DNA));
    }

    @ParameterizedTest
    @MethodSource("general")
    void theAmbiguityOfAWindowIsWhatEnumerationGives(InDelChannel channel) {
        MarkovSource source = RUNS.over(channel.alphabet());
        double rise = conditionalEntropy(channel, source, 4) - conditionalEntropy(channel, source, 3);
        assertThat(new AmbiguityFloor(channel, source).inWindow(4, 2, share -> {}))
                .isCloseTo(Outputs.entropy(Outputs.of(channel, List.of(0))) - rise, within(1e-12));
    }

    private static double conditionalEntropy(InDelChannel channel, MarkovSource source, int n) {
        return Outputs.words(channel.alphabet().size(), n).stream()
                .mapToDouble(x -> Bits.exp2(source.log2Probability(Word.of(channel.alphabet(), n, x::get)))
                        * Outputs.entropy(Outputs.of(channel, x)))
                .sum();
    }

    @Test
    void cuttingOffSoonerOnlyLowersTheBound() {
        var channel = InDelChannel.of(0.2, 0.1, 0.6);
        var floor = new AmbiguityFloor(channel, RUNS);
        double[] budgets = {1e3, 1e4, 1e5, 1e6};
        assertThat(DoubleStream.of(budgets).map(budget -> floor.within(10 * budget, 2, share -> {})))
                .isSorted()
                .doesNotHaveDuplicates();
        assertThat(DoubleStream.of(budgets).map(budget -> OutputEntropy.atLeast(channel, RUNS, budget, 2, share -> {})))
                .isSorted();
    }

    @Test
    void withoutNoiseTheBoundIsTheSourcesEntropy() {
        assertThat(quick(InDelChannel.deletion(0)).lower(RUNS))
                .isBetween(RUNS.entropyRate() - 1e-5, RUNS.entropyRate());
    }

    @ParameterizedTest
    @MethodSource("general")
    @Tag("slow")
    void theLowerBoundComesCloseToTheRateOfASourceWithStates(InDelChannel channel) {
        MarkovSource source = RUNS.over(channel.alphabet());
        Estimate rate = measure(channel, source);
        assertThat(quick(channel).lower(source))
                .isBetween(rate.value() - 0.02, rate.value() + 4 * rate.standardError());
    }

    private static Estimate measure(InDelChannel channel, MarkovSource source) {
        return RateMeter.of(channel)
                .withDecoder(Metric.ML)
                .withPrecision(0.001)
                .limit(source)
                .informationRate();
    }

    @ParameterizedTest
    @Tag("slow")
    @CsvSource({
        "binary, 0, 0, 1, 0",
        "binary, 1e-9, 0, 1, 0",
        "binary, 0.3, 0, 1, 0",
        "binary, 0.6, 0, 1, 0",
        "binary, 0.9, 0, 1, 0",
        "binary, 0.99, 0, 1, 0",
        "binary, 0.9, 0.05, 0.8, 0",
        "binary, 0, 0.95, 0, 0",
        "binary, 0, 0.95, 1, 0",
        "binary, 0, 0.7, 0.5, 0",
        "binary, 0.2, 0.2, 0.8, 0",
        "binary, 0.49, 0.49, 0, 0",
        "binary, 0.05, 0.05, 0.5, 0.05",
        "binary, 0.1, 0.1, 1, 0.5",
        "binary, 0.1, 0, 1, 0.99",
        "dna, 0, 0, 0.25, 0",
        "dna, 0.03, 0.03, 0.25, 0.03",
        "dna, 0.6, 0, 0.25, 0",
        "dna, 0.99, 0, 0.25, 0",
        "dna, 0, 0.5, 0, 0"
    })
    void theMeasuredRateLiesBetweenTheBounds(String alphabet, double d, double i, double alpha, double sub) {
        var channel =
                InDelChannel.of(d, i, alpha).over(Alphabet.parse(alphabet)).withSubstitutions(sub);
        CapacityBounds bounds = quick(channel);
        MarkovSource source = bounds.bestSource();
        Estimate rate = measure(channel, source);
        double upper = bounds.upper(channel.alphabet() == Alphabet.DNA ? 5 : 10);
        double paper = channel.isBinaryWithoutSubstitutions()
                ? LowerBound.best(channel, source).rate()
                : 0;
        assertThat(bounds.lower(source)).isBetween(paper, Math.min(upper, rate.value() + 4 * rate.standardError()));
        assertThat(upper)
                .isBetween(
                        rate.value() - 4 * rate.standardError(),
                        channel.alphabet().bitsPerLetter() * (1 - d) + 1e-9);
    }

    @Test
    void whereWindowsFailTheBestSourceProvesWhatThePaperDoes() {
        var channel = InDelChannel.deletion(0.95);
        CapacityBounds bounds = quick(channel);
        assertThat(bounds.lower(bounds.bestSource()))
                .isGreaterThanOrEqualTo(LowerBound.best(channel).rate() - 1e-9);
    }

    /** Both channels are the one with d = 0.5 and i = 0.1 behind extra deletions, and the second keeps a tenth as many letters. */
    @Test
    void extraDeletionsScaleTheUpperBound() {
        double upper = quick(InDelChannel.of(0.9, 0.02, 0.8)).upper(9);
        assertThat(upper).isLessThan(quick(InDelChannel.of(0.5, 0.1, 0.8)).upper(9) * 0.2 * 1.1);
        assertThat(quick(InDelChannel.of(0.99, 0.002, 0.8)).upper(9)).isCloseTo(upper / 10, withinPercentage(1));
    }

    /** Drinea and Mitzenmacher prove that the capacity is at least 0.10186. */
    @Test
    @Tag("slow")
    void windowsThatGrowWhereTheyBindBeatAsManyOfOneLength() {
        var channel = InDelChannel.deletion(0.5);
        double even = WindowGrowth.bound(channel, new UpperPlan(13, 11, 1e-5), 2, share -> {});
        assertThat(WindowGrowth.bound(channel, new UpperPlan(40, 11, 1e-5), 2, share -> {}))
                .isBetween(0.10186, even - 0.005);
    }

    /** This source remembers its last twelve changes, and ignores them. A hint that came after a letter would give it away. */
    @Test
    void aSourcesIdleMemoryCostsTheLowerBoundLittle() {
        int states = 1 << 12;
        MarkovSource remembering = MarkovSource.ofStates(
                DoubleStream.generate(() -> 0.75).limit(states).toArray(),
                IntStream.range(0, states).map(state -> 2 * state % states).toArray(),
                IntStream.range(0, states)
                        .map(state -> (2 * state + 1) % states)
                        .toArray());
        var channel = InDelChannel.of(0.2, 0.2, 0.8);
        assertThat(OutputEntropy.atLeast(channel, remembering, 1e6, 2, share -> {}))
                .isCloseTo(OutputEntropy.atLeast(channel, MarkovSource.of(0.75), 1e6, 2, share -> {}), within(0.001));
    }

    /** The sticky channel's capacities come from Blahut–Arimoto for each unit of run length. */
    @ParameterizedTest
    @CsvSource({"0.1, 0.740562, 0.740564", "0.3, 0.6401, 0.6405", "0.5, 0.6788, 0.6794"})
    void theBracketHoldsTheStickyCapacity(double i, double low, double high) {
        CapacityBounds bounds = quick(InDelChannel.sticky(i));
        assertThat(bounds.lower(bounds.bestSource())).isBetween(low - 0.03, low);
        assertThat(bounds.upper(11)).isBetween(high, high + 0.01);
    }

    @ParameterizedTest
    @EnumSource(Alphabet.class)
    void theBracketClosesOnSubstitutionsAlone(Alphabet alphabet) {
        double capacity = alphabet.bitsPerLetter() - Bits.binaryEntropy(0.1) - 0.1 * Bits.log2(alphabet.size() - 1);
        CapacityBounds bounds = quick(InDelChannel.deletion(0).over(alphabet).withSubstitutions(0.1));
        assertThat(bounds.lower(bounds.bestSource())).isBetween(capacity - 1e-5, capacity);
        assertThat(bounds.upper(4)).isBetween(capacity, capacity + 1e-5);
    }

    @Test
    @Tag("slow")
    void threadsDoNotChangeABound() {
        CapacityBounds bounds = quick(InDelChannel.deletion(0.3));
        assertThat(bounds.withThreads(1).lower(RUNS))
                .isEqualTo(bounds.withThreads(3).lower(RUNS));
        assertThat(bounds.withThreads(1).upper(15))
                .isEqualTo(bounds.withThreads(3).upper(15));
    }

    @Test
    void aTreeThatRunsOutOfWorkStillGivesALowerBound() {
        var channel = InDelChannel.deletion(0.3);
        var floor = new AmbiguityFloor(channel, RUNS);
        assertThat(floor.within(10, 1, share -> {}))
                .isBetween(floor.inWindow(2, 1, share -> {}), floor.inWindow(8, 1, share -> {}));
    }
}
