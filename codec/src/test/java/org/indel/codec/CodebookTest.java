package org.indel.codec;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.stream.IntStream;
import org.indel.channel.BitWord;
import org.indel.channel.InDelChannel;
import org.indel.channel.MarkovSource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CodebookTest {
    @ParameterizedTest
    @CsvSource({"1, 1", "4, 4", "8, 30", "10, 94", "15, 2048"})
    void vtCodesHaveTheKnownSizes(int n, int size) {
        assertThat(Codebook.varshamovTenengolts(n).size()).isEqualTo(size);
    }

    @Test
    void aVtCodeCorrectsEveryDeletion() {
        var code = Codebook.varshamovTenengolts(11);
        var decoder = Decoder.of(Metric.ML, code, InDelChannel.deletion(0.1));
        for (int message = 0; message < code.size(); message++) {
            BitWord x = code.encode(message);
            for (int deleted : IntStream.range(0, 11).toArray()) {
                var y = BitWord.of(10, k -> x.bit(k < deleted ? k : k + 1));
                assertThat(decoder.decode(y).orElseThrow().message()).isEqualTo(message);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {3, 36, 37, 200})
    void countsDistinctWords(int n) {
        var codebook = Codebook.draw(MarkovSource.of(0.98), n, 10, 1);
        long distinct = IntStream.range(0, codebook.size())
                .mapToObj(codebook::encode)
                .distinct()
                .count();
        assertThat(codebook.distinctSize()).isEqualTo(distinct).isLessThan(codebook.size());
    }

    @ParameterizedTest
    @CsvSource({"48, 27, too many", "4096, 26, too many", "4097, 1, 4096", "0, 1, from 1", "8, -1, negative"})
    void refusesSizesPastItsLimits(int n, int k, String cause) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Codebook.draw(MarkovSource.of(0.5), n, k, 1))
                .withMessageContaining(cause);
    }

    @Test
    void aBlockCodeIsKnownByEveryOneOfItsWords() {
        Codebook drawn = Codebook.draw(MarkovSource.of(0.5), 24, 10, 1);
        Codebook changed = Codebook.of(IntStream.range(0, drawn.size())
                .mapToObj(message -> drawn.word(message == 700 ? 0 : message))
                .toList());
        assertThat(changed.decodedBy(Metric.ML).fingerprint())
                .isNotEqualTo(drawn.decodedBy(Metric.ML).fingerprint());
    }
}
