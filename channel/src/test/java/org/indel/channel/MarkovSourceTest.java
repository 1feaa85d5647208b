package org.indel.channel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.HashMap;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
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
}
