package org.indel.codec;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.common.primitives.Doubles;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.indel.channel.BitWord;
import org.indel.channel.InDelChannel;
import org.indel.channel.MarkovSource;
import org.indel.channel.Seed;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class DecoderTest {
    private static Codebook codebook(String... words) {
        return Codebook.of(Stream.of(words).map(BitWord::parse).toList());
    }

    /** The codebook is large enough to be searched, and so short that most of its words repeat. */
    @ParameterizedTest
    @MethodSource("org.indel.codec.Enumeration#metricsAndChannels")
    void decidesAsEnumerationDoesForEveryOutput(Metric metric, InDelChannel channel) {
        var codebook = Codebook.draw(MarkovSource.of(0.85), 5, 8, 1);
        var terms = new HashMap<BitWord, Map<BitWord, Map<Object, Double>>>();
        var decoder = Decoder.of(metric, codebook, channel);
        for (int code = 1; code < 1 << 12; code++) {
            var y = BitWord.ofNumber(code, 31 - Integer.numberOfLeadingZeros(code));
            double[] metrics = IntStream.range(0, codebook.size())
                    .mapToObj(message -> terms.computeIfAbsent(
                                    codebook.encode(message), x -> Enumeration.terms(metric, channel, x))
                            .get(y))
                    .mapToDouble(found -> found == null ? 0 : Collections.max(found.values()))
                    .toArray();
            double best = Doubles.max(metrics);
            int[] winners = IntStream.range(0, metrics.length)
                    .filter(message -> metrics[message] > best * (1 - 1e-9))
                    .toArray();
            var decision = decoder.decode(y);
            assertThat(decision.isPresent()).isEqualTo(best > 0);
            if (decision.isPresent()) {
                assertThat(decision.get().message()).isEqualTo(winners[0]);
                assertThat(decision.get().tied()).isEqualTo(winners.length > 1);
                assertThat(Math.pow(2, decision.get().log2Metric())).isCloseTo(best, within(1e-12 * best));
            }
        }
    }

    @Test
    void theJointDecoderReturnsSAndT() {
        var decoder = JointDecoder.of(codebook("111111111", "000010000"), InDelChannel.of(0.1, 0.1, 0));
        var decision = decoder.decode(BitWord.parse("00000000")).orElseThrow();
        assertThat(decision.message()).isEqualTo(1);
        assertThat(decision.alignment().orElseThrow()).hasToString("S = (0 0 0 0 1 0 0 0 0), T = 00000000");
        assertThat(decoder.decode(BitWord.parse("1110111111"))
                        .orElseThrow()
                        .alignment()
                        .orElseThrow())
                .hasToString("S = (0 0 0 0 0 0 0 0 0 0 0), T = 0001000000");
    }

    @Test
    void theEmptyOutputTiesEveryCodeword() {
        var decision = JointDecoder.of(codebook("0110", "0000"), InDelChannel.deletion(0.1))
                .decode(BitWord.EMPTY)
                .orElseThrow();
        assertThat(decision.message()).isZero();
        assertThat(decision.tied()).isTrue();
        assertThat(decision.alignment().orElseThrow().deletedRuns().toArray()).containsExactly(3);
    }

    @Test
    void threadsShareADecoder() {
        var channel = InDelChannel.of(0.1, 0.1, 0.8);
        var codebook = Codebook.draw(MarkovSource.of(0.6), 24, 10, 1);
        var random = Seed.of(1).generator();
        var received = IntStream.range(0, 1000)
                .mapToObj(message ->
                        channel.transmit(codebook.encode(message), random).output())
                .toList();
        var decoder = JointDecoder.of(codebook, channel);
        assertThat(received.parallelStream().map(decoder::decode).toList())
                .isEqualTo(received.stream().map(decoder::decode).toList());
    }
}
