package org.indel.analysis.experiments;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.List;
import java.util.Optional;
import org.indel.channel.Alphabet;
import org.indel.channel.BitWord;
import org.indel.channel.MarkovSource;
import org.indel.codec.Codebook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ClosestPairTest {
    private static Optional<ClosestPair> of(Codebook codebook) {
        return ClosestPair.of(codebook, 2, share -> {});
    }

    @ParameterizedTest
    @CsvSource({"binary, 24, 10", "binary, 64, 5", "binary, 65, 5", "binary, 200, 4", "dna, 18, 10", "dna, 130, 4"})
    void itIsThePairThatTheTextbookRecursionFinds(String alphabet, int n, int k) {
        Codebook codebook = Codebook.draw(MarkovSource.of(0.45).over(Alphabet.parse(alphabet)), n, k, 1);
        ClosestPair expected = new ClosestPair(0, 0, Integer.MAX_VALUE);
        for (int second = 0; second < codebook.size(); second++) {
            for (int first = 0; first < second; first++) {
                int distance = n
                        - longestCommon(
                                codebook.word(first).letters(),
                                codebook.word(second).letters());
                expected = distance > 0 && distance < expected.distance()
                        ? new ClosestPair(first, second, distance)
                        : expected;
            }
        }
        assertThat(of(codebook)).contains(expected);
    }

    private static int longestCommon(int[] x, int[] y) {
        int[] row = new int[y.length + 1];
        for (int letter : x) {
            for (int j = 1, diagonal = 0; j <= y.length; j++) {
                int above = row[j];
                row[j] = letter == y[j - 1] ? diagonal + 1 : Math.max(above, row[j - 1]);
                diagonal = above;
            }
        }
        return row[y.length];
    }

    @Test
    void aVtCodeCorrectsOneDeletionAndOneWordHasNoPair() {
        assertThat(of(Codebook.varshamovTenengolts(14)).orElseThrow().distance())
                .isEqualTo(2);
        assertThat(of(Codebook.of(List.of(BitWord.parse("01"), BitWord.parse("01")))))
                .isEmpty();
    }

    @Test
    void aCodeThatIsTooLargeIsRefusedAtOnce() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> of(Codebook.draw(MarkovSource.of(0.5), 4096, 11, 1)))
                .withMessageContaining("the limit is 1746");
    }
}
