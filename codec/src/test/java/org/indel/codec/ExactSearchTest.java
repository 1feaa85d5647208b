package org.indel.codec;

import static org.assertj.core.api.Assertions.assertThat;
import static org.quicktheories.QuickTheory.qt;
import static org.quicktheories.generators.SourceDSL.integers;
import static org.quicktheories.generators.SourceDSL.longs;

import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.indel.channel.Alphabet;
import org.indel.channel.BitWord;
import org.indel.channel.InDelChannel;
import org.indel.channel.MarkovSource;
import org.indel.channel.Seed;
import org.indel.channel.Word;
import org.indel.codec.internal.Kernels;
import org.indel.codec.internal.search.Planner;
import org.indel.codec.internal.trie.TriePlan;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The build runs this on the widest vectors, on 256 and 128 bits, and without the vector module. */
@Tag("kernel")
class ExactSearchTest {
    private static final double[] EDIT_PROBABILITIES = {0, 1e-20, 1e-4, 0.02, 0.05, 0.1, 0.2, 0.45};
    private static final double[] SUBSTITUTIONS = {0, 1e-12, 0.01, 0.1, 0.4};
    private static final double[] ALPHAS = {0, 0.3, 0.8, 1};
    private static final double[] GAMMAS = {0.2, 0.5, 0.6, 0.8, 0.97};

    @Test
    void theExpectedKernelIsInUse() {
        Integer forced = Integer.getInteger("indel.test.vectorBits");
        if (forced == null) {
            assertThat(Kernels.vectorBits()).isGreaterThanOrEqualTo(128);
        } else {
            // Only x86 is sure to have 256 bits. Elsewhere the machine's own width may be the limit.
            boolean x86 = System.getProperty("os.arch").matches("amd64|x86_64");
            assertThat(Kernels.vectorBits()).isBetween(x86 ? forced : Math.min(forced, 128), forced);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "1, 8, 3, 40",
        "9, 64, 4, 40",
        "28, 36, 11, 4",
        "5, 24, 9, 60",
        "25, 62, 8, 30",
        "63, 66, 7, 30",
        "67, 140, 6, 12",
        "250, 300, 4, 8"
    })
    void decidesAsThePlainScanDoes(int shortest, int longest, int k, int examples) {
        qt().withFixedSeed(1)
                .withExamples(examples)
                .withShrinkCycles(0)
                .forAll(integers().between(shortest, longest), longs().all())
                .checkAssert((n, seed) -> {
                    var random = Seed.of(seed).generator();
                    var channel = InDelChannel.of(
                            pick(EDIT_PROBABILITIES, random), pick(EDIT_PROBABILITIES, random), pick(ALPHAS, random));
                    var source = MarkovSource.of(pick(GAMMAS, random));
                    var codebook = Codebook.draw(source, n, k, random);
                    compare(codebook, channel, receivedWords(codebook, channel, random));
                });
    }

    @ParameterizedTest
    @CsvSource({"dna, 3, 20, 8, 30", "dna, 21, 70, 7, 12", "dna, 120, 140, 4, 3", "binary, 5, 70, 7, 12"})
    void decidesAsThePlainScanDoesWithSubstitutions(String letters, int shortest, int longest, int k, int examples) {
        var random = Seed.of(shortest).generator();
        Alphabet alphabet = Alphabet.parse(letters);
        for (int example = 0; example < examples; example++) {
            var channel = InDelChannel.of(
                            pick(EDIT_PROBABILITIES, random), pick(EDIT_PROBABILITIES, random), pick(ALPHAS, random))
                    .over(alphabet)
                    .withSubstitutions(pick(SUBSTITUTIONS, random));
            var source = MarkovSource.of(pick(GAMMAS, random)).over(alphabet);
            var codebook = Codebook.draw(source, random.nextInt(shortest, longest + 1), k, random);
            List<Word> received = receivedWords(codebook, channel, random);
            if (alphabet == Alphabet.DNA) {
                Word last = Iterables.getLast(received);
                received.add(Word.of(alphabet, last.length(), j -> j % 7 < 2 ? alphabet.size() : last.letter(j)));
            }
            compare(codebook, channel, received);
        }
    }

    /** Words that share long prefixes and suffixes make deep nodes, and near misses. */
    @ParameterizedTest
    @ValueSource(ints = {47, 150, 301})
    void tellsNeighboursApart(int n) {
        var random = Seed.of(n).generator();
        var base = MarkovSource.of(0.6).draw(n, random);
        var codebook = Codebook.of(random.ints(40, 0, n)
                .mapToObj(flipped -> BitWord.of(n, k -> base.bit(k) ^ (k == flipped ? 1 : 0)))
                .toList());
        var channel = InDelChannel.of(0.05, 0.05, 1);
        compare(
                codebook,
                channel,
                IntStream.range(0, 4)
                        .mapToObj(message -> channel.transmit(codebook.encode(message), random)
                                .output())
                        .toList());
    }

    /** Such words are so unlikely that the live cells of one level may lie out of reach of the last level's. */
    @ParameterizedTest
    @CsvSource({"0.9, 0.02", "0.02, 0.9"})
    void decodesWordsOfAnotherChannel(double d, double i) {
        var codebook = Codebook.draw(MarkovSource.of(0.6), 64, 7, 349);
        var random = Seed.of(1).generator();
        var mild = InDelChannel.of(0.1, 0.1, 1);
        compare(
                codebook,
                InDelChannel.of(d, i, 1),
                IntStream.range(0, 12)
                        .mapToObj(message ->
                                mild.transmit(codebook.encode(message), random).output())
                        .toList());
    }

    @Test
    void longWordsStayInRange() {
        var channel = InDelChannel.of(0.2, 0.2, 0.8);
        var source = MarkovSource.of(0.7);
        var codebook = Codebook.draw(source, 1501, 4, 1);
        var plain = Decoder.plainScan(Metric.ML, codebook, channel);
        var random = Seed.of(1).generator();
        for (BitWord y : List.of(channel.transmit(codebook.encode(7), random).output(), source.draw(1000, random))) {
            for (Planner.Route route : List.of(Planner.Route.SCAN, Planner.Route.TRIES)) {
                assertThat(CodebookDecoder.searching(Metric.ML, codebook, channel, route)
                                .decode(y))
                        .isPresent()
                        .isEqualTo(plain.decode(y));
            }
        }
    }

    /** A few words at a time, on channels near those of real experiments, where the narrow scan and the first floor decide. */
    @ParameterizedTest
    @CsvSource({
        "16, 4, 0.05, 0.05",
        "32, 5, 0.05, 0.05",
        "32, 8, 0.05, 0.05",
        "24, 4, 0.3, 0.3",
        "40, 4, 0.15, 0",
        "20, 5, 0, 0.3"
    })
    void manyOutputsOfASmallCodeDecideAsThePlainScanDoes(int n, int k, double d, double i) {
        var channel = InDelChannel.of(d, i, 0.8);
        var codebook = Codebook.draw(MarkovSource.of(0.7), n, k, 1);
        var random = Seed.of(n).generator();
        compare(
                codebook,
                channel,
                random.ints(3200 >> k, 0, codebook.size())
                        .mapToObj(message ->
                                channel.transmit(codebook.word(message), random).y())
                        .toList());
    }

    /** Real outputs, outputs of a harsher channel, and words that may be impossible. */
    private static List<Word> receivedWords(Codebook codebook, InDelChannel channel, UniformRandomProvider random) {
        var words = new ArrayList<Word>(List.of(
                BitWord.EMPTY,
                MarkovSource.of(0.7)
                        .over(channel.alphabet())
                        .drawWord(random.nextInt(2 * codebook.length() + 2), random)));
        for (InDelChannel actual : List.of(
                channel, channel, channel, InDelChannel.of(0.1, 0.1, 0.5).over(channel.alphabet()))) {
            words.add(actual.transmit(codebook.word(random.nextInt(codebook.size())), random)
                    .y());
        }
        return words;
    }

    /** Every route that can search the codebook gives the plain scan's decisions and metrics, to the last bit. */
    private static void compare(Codebook codebook, InDelChannel channel, List<? extends Word> received) {
        for (Metric metric : Enumeration.metricsOn(channel)) {
            var plain = Decoder.plainScan(metric, codebook, channel);
            var expected = received.stream().map(plain::decode).toList();
            for (Planner.Route route : Planner.Route.values()) {
                if (route != Planner.Route.TRIES || TriePlan.canSearch(codebook.index())) {
                    var fast = CodebookDecoder.searching(metric, codebook, channel, route);
                    assertThat(received.stream().map(fast::decode))
                            .as("%s by %s on %s for %s", metric, route, channel, received)
                            .isEqualTo(expected);
                }
            }
        }
    }

    private static double pick(double[] values, UniformRandomProvider random) {
        return values[random.nextInt(values.length)];
    }

    /** The codebook is so large, and the words so noisy, that the tries hand most of them over to the k-mer search. */
    @Test
    void hardWordsDecideAsThePlainScanDoes() {
        var channel = InDelChannel.of(0.1, 0.1, 0.25).over(Alphabet.DNA).withSubstitutions(0.15);
        var codebook = Codebook.draw(MarkovSource.of(0.25).over(Alphabet.DNA), 22, 13, 1);
        var random = Seed.of(1).generator();
        compare(
                codebook,
                channel,
                IntStream.range(0, 4)
                        .mapToObj(message ->
                                channel.transmit(codebook.word(message), random).y())
                        .toList());
    }
}
