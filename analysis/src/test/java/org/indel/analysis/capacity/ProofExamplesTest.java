package org.indel.analysis.capacity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.DoubleStream;
import org.assertj.core.data.Offset;
import org.indel.channel.Alphabet;
import org.indel.channel.InDelChannel;
import org.indel.channel.MarkovSource;
import org.indel.channel.internal.Bits;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The worked examples of {@code docs/capacity.md}. */
class ProofExamplesTest {
    private static final InDelChannel CHANNEL = InDelChannel.deletion(0.1);
    private static final Offset<Double> AS_PRINTED = within(0.0005);

    @Test
    void theIdentityGivesTheEntropyOfTheOutputsOfTwoZeros() {
        double edit = LetterOutput.entropy(CHANNEL);
        assertThat(edit).isCloseTo(0.469, AS_PRINTED);
        assertThat(Outputs.entropy(Outputs.of(CHANNEL, List.of(0, 0))))
                .isCloseTo(0.758, AS_PRINTED)
                .isCloseTo(2 * edit - LetterOutput.ambiguity(0.09, 0.09, 0), within(1e-12));
        assertThat(LetterOutput.ambiguity(1, 3, 0)).isCloseTo(3.245, AS_PRINTED);
    }

    /** The page rounds these down, so that they stay bounds. */
    @ParameterizedTest
    @CsvSource({"1, 0, 0.431", "2, 0.090, 0.521", "3, 0.111, 0.542", "4, 0.119, 0.550", "8, 0.125, 0.556"})
    void longerWindowsRaiseTheLowerBound(int window, double ambiguity, double rate) {
        var coinFlips = MarkovSource.of(0.5);
        assertThat(new AmbiguityFloor(CHANNEL, coinFlips).inWindow(window, 1, share -> {}))
                .isBetween(ambiguity - 1e-12, ambiguity + 0.001);
        assertThat(CapacityBounds.of(CHANNEL).withEffort(Effort.QUICK).lower(coinFlips, window))
                .isBetween(rate, rate + 0.001);
    }

    @Test
    void theWindowsOfTwoLettersHaveTheirRewards() {
        assertThat(new AmbiguityCeiling(CHANNEL, 0).of(new int[] {0, 1}))
                .isCloseTo(0.082, AS_PRINTED)
                .isCloseTo(0.9 * Bits.log2(181.0 / 180) + 0.01 * Bits.log2(181), within(1e-9));

        TestLaw law = law(1, 0.6, 0.4);
        double[] values = new double[2];
        new OutputCost(CHANNEL, 1, 1).evaluate(rewards(2).tree(), law, values);
        assertThat(values[1]).isCloseTo(1.190, AS_PRINTED);
        rewards(2).evaluate(law, values);
        assertThat(values).containsExactly(new double[] {0.716, 0.803}, AS_PRINTED);
    }

    @Test
    void aPotentialEvensOutTheRewardsOfThreeLetters() {
        TestLaw law = law(2, 0.65, 0.55, 0.45, 0.35);
        double[] values = new double[4];
        rewards(3).evaluate(law, values);
        // The windows are 000, 001, 100 and 101.
        assertThat(values).containsExactly(new double[] {0.606, 0.609, 0.906, 0.656}, AS_PRINTED);
        assertThat(rewards(3).provenBound(law, new double[] {0.148, 0})).isBetween(0.7575, 0.758);
    }

    private static WindowRewards rewards(int window) {
        return new WindowRewards(CHANNEL, WindowTree.complete(Alphabet.BINARY, window), 0, 1);
    }

    private static TestLaw law(int order, double... probabilities) {
        return new TestLaw(
                Alphabet.BINARY,
                order,
                DoubleStream.of(probabilities).map(Bits::log2).toArray());
    }
}
