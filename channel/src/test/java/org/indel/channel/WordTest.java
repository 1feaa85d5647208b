package org.indel.channel;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Locale;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WordTest {
    @ParameterizedTest
    @ValueSource(ints = {1, 31, 32, 33, 200})
    void dnaSurvivesPacking(int length) {
        String text = Seed.of(length)
                .generator()
                .ints(length, 0, 5)
                .mapToObj(k -> "ACGTN".substring(k, k + 1))
                .collect(Collectors.joining());
        var word = Word.parse(Alphabet.DNA, text);
        assertThat(word)
                .hasToString(text)
                .isEqualTo(
                        Word.parse(Alphabet.DNA, text.toLowerCase(Locale.ROOT).replace('t', 'u')));
        assertThat(word.slice(length / 3, length)).hasToString(text.substring(length / 3));
        assertThat(word.unknownLetters()).isEqualTo(text.replaceAll("[^N]", "").length());
    }

    @Test
    void wordsWithTheSameBitsMayDiffer() {
        assertThat(Word.parse(Alphabet.DNA, "AA"))
                .isNotEqualTo(BitWord.parse("00"))
                .isNotEqualTo(Word.parse(Alphabet.DNA, "AN"));
    }

    @Test
    void everyBinaryWordIsABitWordAndSoIsTheEmptyOne() {
        assertThat(Word.parse(Alphabet.BINARY, "01"))
                .isEqualTo(BitWord.parse("01"))
                .isInstanceOf(BitWord.class);
        assertThat(Word.parse(Alphabet.DNA, "AC").slice(1, 1)).isEqualTo(BitWord.EMPTY);
    }
}
