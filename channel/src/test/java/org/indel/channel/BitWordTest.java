package org.indel.channel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BitWordTest {
    @ParameterizedTest
    @ValueSource(ints = {1, 63, 64, 65, 128, 1000})
    void textSurvivesPacking(int length) {
        var random = Seed.of(length).generator();
        String text =
                IntStream.range(0, length).mapToObj(k -> "" + random.nextInt(2)).collect(Collectors.joining());
        var word = BitWord.parse(text);
        assertThat(word).hasToString(text);
        assertThat(word.slice(length / 3, length)).hasToString(text.substring(length / 3));
        assertThat(word.runLengths().size())
                .isEqualTo(text.replaceAll("(.)\\1*", "$1").length());
    }

    @Test
    void theEmptyWordIsADash() {
        assertThat(BitWord.parse("-")).isEqualTo(BitWord.EMPTY).hasToString("-");
        assertThat(BitWord.EMPTY.runLengths().size()).isZero();
    }

    @Test
    void runsOfThePapersExample() {
        assertThat(BitWord.parse("0001100000").runLengths().toArray()).containsExactly(3, 2, 5);
    }

    @Test
    void equalityCountsTheLengthAndIgnoresPadding() {
        assertThat(BitWord.parse("10")).isNotEqualTo(BitWord.parse("100"));
        assertThat(BitWord.ofBlocks(new long[] {-1}, 0, 3)).isEqualTo(BitWord.parse("111"));
        assertThat(BitWord.ofNumber(5, 4)).isEqualTo(BitWord.parse("0101"));
    }

    @Test
    void namesTheCharacterThatIsNoBit() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> BitWord.parse("0120"))
                .withMessageContaining("3 is '2'");
    }
}
