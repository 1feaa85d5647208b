package org.indel.codec;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.indel.channel.Alphabet;
import org.indel.channel.BitWord;
import org.indel.channel.InDelChannel;
import org.indel.channel.MarkovSource;
import org.indel.channel.Seed;
import org.indel.channel.Word;
import org.indel.codec.internal.tree.ListDecoder;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class TreeCodeTest {
    private static final MarkovSource TWO_STATES =
            MarkovSource.ofStates(new double[] {0.8, 0.5}, new int[] {1, 1}, new int[] {0, 0});

    static Stream<Arguments> models() {
        return Stream.of(
                Arguments.of(InDelChannel.deletion(0.45), MarkovSource.of(0.8)),
                Arguments.of(InDelChannel.of(0.2, 0.2, 0.8), MarkovSource.of(0.6)),
                Arguments.of(InDelChannel.of(0.1, 0.1, 0.5).withSubstitutions(0.15), TWO_STATES),
                Arguments.of(
                        InDelChannel.of(0.25, 0.25, 0.25).over(Alphabet.DNA).withSubstitutions(0.3),
                        MarkovSource.of(0.25).over(Alphabet.DNA)));
    }

    private static BitWord bits(int k, int message) {
        return BitWord.of(k, bit -> message >>> bit & 1);
    }

    @ParameterizedTest
    @MethodSource("models")
    void aListThatHoldsEverythingDecidesAsMlDoesOnTheListedCodebook(InDelChannel channel, MarkovSource source) {
        int k = 7;
        TreeCode code = TreeCode.of(source, 64, k, 0, 3);
        List<Word> words = IntStream.range(0, 1 << k)
                .mapToObj(message -> code.encode(bits(k, message)))
                .toList();
        Decoder ml = Decoder.of(Metric.ML, Codebook.of(words), channel);
        var decoder = code.decoder(channel);
        var random = Seed.of(1).generator();
        int mlErrors = 0;
        for (Word x : words) {
            Word y = channel.transmit(x, random).y();
            Decision best = ml.decode(y).orElseThrow();
            // The list works in floats, so it may take either side of a near tie.
            assertThat(channel.log2Likelihood(code.encode(decoder.decode(y).orElseThrow()), y))
                    .isCloseTo(best.log2Metric(), within(1e-4));
            mlErrors += best.word().equals(x) ? 0 : 1;
        }
        assertThat(mlErrors).as("frames on which ml itself errs").isGreaterThan(5);
    }

    @ParameterizedTest
    @CsvSource({
        "binary, 64, 5, 0.005, 0.005, 0",
        "binary, 1000, 400, 0.07, 0, 0",
        "binary, 600, 150, 0, 0.2, 0.02",
        "binary, 300, 60, 0, 0, 0.1",
        "dna, 256, 300, 0.01, 0.01, 0.01",
        "dna, 100, 120, 0, 0, 0",
        "binary, 65536, 20000, 0.05, 0.02, 0"
    })
    void framesWellBelowTheRateComeBack(String alphabet, int n, int k, double d, double i, double sub) {
        Alphabet letters = Alphabet.parse(alphabet);
        var channel = InDelChannel.of(d, i, 0.5).over(letters).withSubstitutions(sub);
        TreeCode code = TreeCode.of(MarkovSource.of(1.05 / letters.size()).over(letters), n, k, 1);
        var random = Seed.of(2).generator();
        for (int frame = 0; frame < (n > 1000 ? 1 : 10); frame++) {
            BitWord message = code.drawMessage(random);
            assertThat(code.decoder(channel)
                            .decode(channel.transmit(code.encode(message), random)
                                    .y()))
                    .contains(message);
        }
    }

    /** Words from no codeword are the worst case: every path that is tested is wrong, and passes with the probability 2^−c. */
    @ParameterizedTest
    @ValueSource(ints = {6, 9})
    @Tag("slow")
    void aShortenedCheckLetsWrongFramesThroughAsTheLawSays(int checkBits) {
        var source = MarkovSource.of(0.5);
        var channel = InDelChannel.of(0.1, 0.1, 0.5).withSubstitutions(0.25);
        var decoder = TreeCode.of(source, 64, 20 - checkBits, checkBits, 1)
                .withListSize(32)
                .decoder(channel);
        var random = Seed.of(3).generator();
        int trials = 600;
        double passed = (double) IntStream.range(0, trials)
                        .filter(trial ->
                                decoder.decode(source.drawWord(64, random)).isPresent())
                        .count()
                / trials;
        double bound = 1 - Math.pow(1 - Math.pow(2, -checkBits), ListDecoder.MOST_CHECKS);
        assertThat(passed).isBetween(bound / 4, bound + 3 * Math.sqrt(bound * (1 - bound) / trials));
    }

    @Test
    void theDecoderGivesUpAboveTheRateAndWorksHarderThere() {
        TreeCode code = TreeCode.of(MarkovSource.of(0.55), 400, 200, 1).withListSize(1000);
        var random = Seed.of(4).generator();
        Word x = code.encode(code.drawMessage(random));
        Function<Double, TreeCode.Decoding> at = d -> code.listDecoder(InDelChannel.deletion(d))
                .decode(InDelChannel.deletion(d).transmit(x, random).y());
        assertThat(at.apply(0.005).largestList()).isLessThan(100);
        assertThat(at.apply(0.3)).isEqualTo(new TreeCode.Decoding(Optional.empty(), 1000));
    }

    @ParameterizedTest
    @MethodSource("models")
    void anyReceivedWordEndsInADecisionToGiveUp(InDelChannel channel, MarkovSource source) {
        var decoder = TreeCode.of(source, 80, 10, 1).withListSize(256).decoder(channel);
        for (int length : new int[] {0, 1, 80, 160, 161}) {
            assertThat(decoder.decode(Word.of(channel.alphabet(), length, t -> 0)))
                    .isEmpty();
            assertThat(decoder.decode(Word.of(channel.alphabet(), length, t -> t % 2)))
                    .isEmpty();
        }
    }

    @Test
    void codewordsFollowTheSource() {
        TreeCode code = TreeCode.of(MarkovSource.of(0.8), 20_000, 3000, 1);
        Word x = code.encode(code.drawMessage(Seed.of(5).generator()));
        double repeats = IntStream.range(1, x.length())
                        .filter(t -> x.letter(t) == x.letter(t - 1))
                        .count()
                / (x.length() - 1.0);
        assertThat(repeats).isCloseTo(0.8, within(4 * Math.sqrt(0.8 * 0.2 / x.length())));
    }

    @Test
    void aSeedGivesTheSameWordsInEveryRelease() {
        assertThat(TreeCode.of(MarkovSource.of(0.6), 64, 8, 7).encode(bits(8, 77)))
                .hasToString("0110000000001111001100100111101111101100001001000110111111111011");
        assertThat(TreeCode.of(TWO_STATES.over(Alphabet.DNA), 64, 70, 7).encode(BitWord.of(70, bit -> bit % 3 % 2)))
                .hasToString("AACCCAAAGGCTTTGGAACCCCTTTCCGGCCAACCCCCGGTCCAACAAAGGCAAGGGCCTTCCA");
    }

    @Test
    void theFileGivesTheCodeBackAndRefusesAChange(@TempDir Path folder) throws IOException {
        TreeCode code = TreeCode.of(TWO_STATES.over(Alphabet.DNA), 100, 40, 12, -5);
        var text = new StringBuilder();
        TreeCodeFile.write(code, "a test", text);
        Path file = Files.writeString(
                folder.resolve("tree"), text.toString().replace("\n", "\r\n"), StandardCharsets.UTF_16);
        BitWord message = code.drawMessage(Seed.of(6).generator());
        assertThat(TreeCodeFile.isTreeCode(file)).isTrue();
        assertThat(TreeCodeFile.read(file).encode(message)).isEqualTo(code.encode(message));

        Map.of("k=40", "k=41", "state=0.8", "state=0.7", "format 1", "format 2", "seed=-5", "")
                .forEach((before, after) -> assertThatIllegalArgumentException()
                        .isThrownBy(() -> TreeCodeFile.read(
                                Files.writeString(file, text.toString().replace(before, after))))
                        .withMessageContaining(file.toString()));
    }

    @Test
    void sizesPastTheLimitsAreRefused() {
        var source = MarkovSource.of(0.5);
        int largest = TreeCode.largestK(Alphabet.BINARY, 500);
        assertThat(TreeCode.of(source, 500, largest, 1).messageLength()).isEqualTo(largest);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> TreeCode.of(source, 500, largest + 1, 1))
                .withMessageContaining("from 1 to " + largest);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> TreeCode.of(source, 63, 1, 1))
                .withMessageContaining("from 64");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> TreeCode.of(source, 65_537, 1, 1))
                .withMessageContaining("65,536");
    }
}
