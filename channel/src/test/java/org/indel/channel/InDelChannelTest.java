package org.indel.channel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import com.google.common.collect.Lists;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.indel.channel.internal.Bits;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class InDelChannelTest {
    static Stream<InDelChannel> channels() {
        return Stream.of(
                InDelChannel.of(0.1, 0.2, 0.7),
                InDelChannel.of(0.2, 0.2, 0),
                InDelChannel.deletion(0.3),
                InDelChannel.insertion(0.3, 0.4),
                InDelChannel.sticky(0.5),
                InDelChannel.of(0, 0, 0.5));
    }

    /** P(· | x) by enumerating every edit pattern. */
    private static Map<BitWord, Double> law(InDelChannel channel, BitWord x) {
        var law = new HashMap<BitWord, Double>();
        for (List<Edit> edits : Lists.cartesianProduct(Collections.nCopies(x.length(), List.of(Edit.values())))) {
            double probability =
                    edits.stream().mapToDouble(channel::probability).reduce(1, (a, b) -> a * b);
            law.merge(Transmission.of(x, edits).output(), probability, Double::sum);
        }
        return law;
    }

    @ParameterizedTest
    @MethodSource("channels")
    void likelihoodSumsEveryEditPattern(InDelChannel channel) {
        for (String text : List.of("-", "1", "00101", "11111", "01010")) {
            var x = BitWord.parse(text);
            var law = law(channel, x);
            for (int m = 0; m <= 11; m++) {
                for (int value = 0; value < 1 << m; value++) {
                    var y = BitWord.ofNumber(value, m);
                    double expected = law.getOrDefault(y, 0.0);
                    var close = within(1e-12 * expected);
                    assertThat(Math.pow(2, channel.log2Likelihood(x, y))).isCloseTo(expected, close);
                    assertThat(Math.pow(2, channel.likelihood(y).log2OfPrefixes(x)[m]))
                            .isCloseTo(expected, close);
                }
            }
        }
    }

    /** About 150 possible outputs at 4.5 standard errors: a false alarm for one seed in 1,000. */
    @ParameterizedTest
    @MethodSource("channels")
    void sampledOutputsFollowTheLikelihood(InDelChannel channel) {
        var x = BitWord.parse("001");
        var random = Seed.of(2).generator();
        int draws = 200_000;
        var counts = new HashMap<BitWord, Integer>();
        for (int t = 0; t < draws; t++) {
            counts.merge(channel.transmit(x, random).output(), 1, Integer::sum);
        }
        for (BitWord y : law(channel, x).keySet()) {
            double expected = draws * Math.pow(2, channel.log2Likelihood(x, y));
            assertThat((double) counts.getOrDefault(y, 0)).isCloseTo(expected, within(4.5 * Math.sqrt(expected)));
        }
    }

    /** At this length the prefixes need an exponent for each cell, and the whole word does not yet. */
    @ParameterizedTest
    @MethodSource("channels")
    void theWideRecursionAgreesWithThePlainOne(InDelChannel channel) {
        var random = Seed.of(3).generator();
        var x = MarkovSource.of(0.6).draw(1300, random);
        var y = channel.transmit(x, random).output();
        assertThat(channel.likelihood(y).log2OfPrefixes(x)[y.length()])
                .isCloseTo(channel.log2Likelihood(x, y), within(1e-10));
    }

    @Test
    void tenThousandBitsDoNotUnderflow() {
        // Only the zeros can give this output, and any 1,000 of the 5,000 will do.
        var alternating = BitWord.of(10_000, k -> k);
        var zeros = BitWord.of(1000, k -> 0);
        double choices = IntStream.range(0, 1000)
                .mapToDouble(k -> Bits.log2((5000.0 - k) / (k + 1)))
                .sum();
        assertThat(InDelChannel.deletion(0.1).log2Likelihood(alternating, zeros))
                .isCloseTo(choices + 9000 * Bits.log2(0.1) + 1000 * Bits.log2(0.9), within(1e-8));
    }

    @Test
    void aPathFarBelowTheLargestCellOfItsRowStillCounts() {
        // The ones force every zero to be duplicated.
        var x = BitWord.parse("0".repeat(1500) + "1".repeat(1500));
        var y = BitWord.parse("0".repeat(3000) + "1".repeat(1500));
        assertThat(InDelChannel.sticky(0.01).log2Likelihood(x, y))
                .isCloseTo(1500 * Bits.log2(0.01 * 0.99), within(1e-8));
    }

    /** 441 outputs at most, at 4.5 standard errors: a false alarm for one seed in 300. */
    @ParameterizedTest
    @CsvSource({"dna, AC, 0", "dna, GG, 0.3", "binary, 011, 0.2"})
    void sampledOutputsFollowTheLikelihoodWithOtherLettersAndSubstitutions(String alphabet, String text, double sub) {
        var channel =
                InDelChannel.of(0.1, 0.4, 0.4).over(Alphabet.parse(alphabet)).withSubstitutions(sub);
        var x = Word.parse(channel.alphabet(), text);
        var random = Seed.of(2).generator();
        int draws = 400_000;
        Map<Word, Long> counts = Stream.generate(
                        () -> channel.transmit(x, random).y())
                .limit(draws)
                .collect(Collectors.groupingBy(y -> y, Collectors.counting()));
        counts.forEach((y, count) -> {
            double expected = draws * Math.pow(2, channel.log2Likelihood(x, y));
            assertThat((double) count).isCloseTo(expected, within(4.5 * Math.sqrt(expected)));
        });
    }

    @Test
    void anUnknownLetterStandsForAllFour() {
        var channel = InDelChannel.of(0.1, 0.2, 0.4).over(Alphabet.DNA).withSubstitutions(0.05);
        ToDoubleFunction<String> probability =
                y -> Math.pow(2, channel.log2Likelihood(Word.parse(Alphabet.DNA, "ACCT"), Word.parse(Alphabet.DNA, y)));
        assertThat(probability.applyAsDouble("ANCT"))
                .isCloseTo(
                        Stream.of("AACT", "ACCT", "AGCT", "ATCT")
                                .mapToDouble(probability)
                                .sum(),
                        within(1e-15));
    }

    @Test
    void refusesAWordThatItCannotSend() {
        var dna = InDelChannel.deletion(0.1).over(Alphabet.DNA);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> dna.transmit(BitWord.parse("01"), Seed.of(1).generator()))
                .withMessageContaining("channel is dna");
        assertThatIllegalArgumentException()
                .isThrownBy(() ->
                        dna.transmit(Word.parse(Alphabet.DNA, "AN"), Seed.of(1).generator()))
                .withMessageContaining("unknown");
    }

    @ParameterizedTest
    @CsvSource({
        "0.5, 0.5, 1, d + i",
        "NaN, 0, 1, d must",
        "0, -0.1, 1, i must",
        "0, 0, 1.5, alpha",
        "1e-99, 0, 1, least"
    })
    void refusesParametersThatAreNoChannel(double d, double i, double alpha, String cause) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> InDelChannel.of(d, i, alpha))
                .withMessageContaining(cause);
    }

    /** A read is the output cut short, or followed by uniform letters, so it sums over every output that agrees with it. */
    @ParameterizedTest
    @MethodSource("channels")
    void theOpenEndedRatioSumsEveryOutputThatAgreesWithTheRead(InDelChannel channel) {
        var x = BitWord.parse("0010");
        Map<BitWord, Double> law = law(channel, x);
        for (String read : List.of("", "0", "001", "0010", "00110", "0001001011")) {
            double expected = law.entrySet().stream()
                    .mapToDouble(output -> {
                        int shared = Math.min(read.length(), output.getKey().length());
                        return shared == 0
                                        || read.startsWith(
                                                output.getKey().slice(0, shared).toString())
                                ? output.getValue() * Math.pow(2, shared)
                                : 0;
                    })
                    .sum();
            assertThat(Math.pow(
                            2,
                            channel.likelihood(BitWord.parse(read.isEmpty() ? "-" : read))
                                    .log2OpenEndedRatio(x)))
                    .isCloseTo(expected, within(1e-12));
        }
    }

    /** Without noise a read that stops short gains a bit for each of its own. This one needs the wide rows. */
    @Test
    void aLongOpenEndedReadStaysInRange() {
        var x = MarkovSource.of(0.5).draw(3000, Seed.of(1).generator());
        assertThat(InDelChannel.deletion(1e-20).likelihood(x.slice(0, 2500)).log2OpenEndedRatio(x))
                .isCloseTo(2500, within(1e-6));
    }
}
