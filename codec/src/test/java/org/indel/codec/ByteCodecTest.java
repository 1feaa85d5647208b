package org.indel.codec;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import org.indel.channel.BitWord;
import org.indel.channel.InDelChannel;
import org.indel.channel.MarkovSource;
import org.indel.channel.Seed;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ByteCodecTest {
    private static final InDelChannel NOISELESS = InDelChannel.of(0, 0, 1);

    private static List<BitWord> encode(Codebook codebook, byte[] bytes) throws IOException {
        var words = new ArrayList<BitWord>();
        ByteCodec.of(codebook).encode(new ByteArrayInputStream(bytes), words::add);
        return words;
    }

    private static boolean decode(Codebook codebook, List<BitWord> words, OutputStream out) {
        var receiver = ByteCodec.of(codebook).receiver(out);
        words.stream().map(Decoder.of(Metric.ML, codebook, NOISELESS)::decode).forEach(receiver::accept);
        return receiver.finish();
    }

    /** The short codebooks are full of repeated words. */
    @ParameterizedTest
    @CsvSource({"2, 4", "6, 7", "12, 10", "30, 12", "40, 18"})
    void bytesOfEveryCountComeBack(int n, int k) throws IOException {
        var codebook = Codebook.draw(MarkovSource.of(0.6), n, k, 1);
        for (int count = 0; count < 18; count++) {
            byte[] bytes = new byte[count];
            Seed.of(count).generator().nextBytes(bytes);
            var out = new ByteArrayOutputStream();
            assertThat(decode(codebook, encode(codebook, bytes), out)).isTrue();
            assertThat(out.toByteArray()).isEqualTo(bytes);
        }
    }

    @Test
    void aWrongWordOrALostOneIsNoticed() throws IOException {
        var codebook = Codebook.varshamovTenengolts(10);
        var words = encode(codebook, "deletions and insertions".getBytes(UTF_8));
        assertThat(decode(codebook, words.subList(0, words.size() - 1), OutputStream.nullOutputStream()))
                .isFalse();
        assertThat(decode(codebook, List.of(), OutputStream.nullOutputStream())).isFalse();
        words.set(0, BitWord.EMPTY);
        var out = new ByteArrayOutputStream();
        assertThat(decode(codebook, words, out)).isFalse();
        assertThat(out.toString(UTF_8)).hasSize(24).endsWith("eletions and insertions");
    }
}
