package org.indel.channel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class MarkovSourceTest {
    /** 96 comparisons at 4.5 standard errors: a false alarm for one seed in 1,500. */
    @ParameterizedTest
    @CsvSource({"0.5, 0", "0.56, 62", "0.9, 0"})
    void windowsOfFiveBitsFollowTheLaw(double gamma, int start) {
        var source = MarkovSource.of(gamma);
        var random = Seed.of(1).generator();
        int draws = 100_000;
        var counts = new HashMap<BitWord, Integer>();
        for (int t = 0; t < draws; t++) {
            counts.merge(source.draw(start + 5, random).slice(start, start + 5), 1, Integer::sum);
        }
        for (int value = 0; value < 32; value++) {
            var word = BitWord.ofNumber(value, 5);
            double expected = draws * Math.pow(2, source.log2Probability(word));
            assertThat((double) counts.getOrDefault(word, 0)).isCloseTo(expected, within(4.5 * Math.sqrt(expected)));
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 1, -0.1, Double.NaN})
    void refusesGammaOutsideTheOpenInterval(double gamma) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> MarkovSource.of(gamma))
                .withMessageContaining("gamma");
    }

    /** 272 comparisons at 4.5 standard errors: a false alarm for one seed in 500. */
    @ParameterizedTest
    @EnumSource
    void wordsOfSeveralStatesFollowTheLaw(Alphabet alphabet) {
        var source = MarkovSource.ofStates(new double[] {0.7, 0.3, 0.5}, new int[] {1, 2, 2}, new int[] {0, 2, 0})
                .over(alphabet);
        var random = Seed.of(1).generator();
        int draws = 200_000;
        Map<Word, Long> counts = Stream.generate(() -> source.drawWord(4, random))
                .limit(draws)
                .collect(Collectors.groupingBy(x -> x, Collectors.counting()));
        assertThat(counts).hasSize(1 << (4 * alphabet.bitsPerLetter()));
        counts.forEach((word, count) -> {
            double expected = draws * Math.pow(2, source.log2Probability(word));
            assertThat((double) count).isCloseTo(expected, within(4.5 * Math.sqrt(expected)));
        });
    }

    /** Renewal theory: the entropy of a run's length, and of its letter, over its mean length. */
    @Test
    void independentRunsHaveTheirKnownEntropy() {
        var source = MarkovSource.ofRunLengths(0.5, 0, 0.25, 0.25, 0);
        assertThat(source.meanRunLength()).isCloseTo(2.25, within(1e-12));
        assertThat(source.entropyRate()).isCloseTo(1.5 / 2.25, within(1e-12));
        assertThat(source.over(Alphabet.DNA).entropyRate())
                .isCloseTo((1.5 + Math.log(3) / Math.log(2)) / 2.25, within(1e-12));
    }

    /** The source stays 1/(1 − repeat) letters in each state of a ring, which plain iteration would never settle. */
    @Test
    void theStationaryLawOfTheLargestRingIsFound() {
        int states = 1 << 16;
        var source = MarkovSource.ofStates(
                IntStream.range(0, states)
                        .mapToDouble(state -> state % 2 == 0 ? 0.5 : 0.75)
                        .toArray(),
                IntStream.range(0, states).toArray(),
                IntStream.range(0, states)
                        .map(state -> Math.floorMod(state - 1, states))
                        .toArray());
        assertThat(source.stationary(12_345) * states).isCloseTo(4.0 / 3, within(1e-9));
    }

    @Test
    void aSourceThatAllButFallsIntoPartsIsRefused() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> MarkovSource.ofStates(
                        new double[] {0.5, 1e-15, 0.99, 1e-20}, new int[] {0, 2, 2, 0}, new int[] {1, 0, 3, 2}))
                .withMessageContaining("too slowly");
    }
}
