package org.indel.codec;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.indel.channel.Alphabet;
import org.indel.channel.InDelChannel;
import org.indel.channel.MarkovSource;
import org.indel.channel.Seed;
import org.indel.channel.Word;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ReadDecoderTest {
    private static final MarkovSource UNIFORM = MarkovSource.of(0.25).over(Alphabet.DNA);

    private static InDelChannel dna(double noise) {
        return InDelChannel.of(noise, noise, 0.25).over(Alphabet.DNA).withSubstitutions(noise);
    }

    /** A channel's output, cut or filled up with uniform letters to a length. */
    private static Word toLength(Word y, Alphabet alphabet, int length, UniformRandomProvider random) {
        return Word.of(alphabet, length, j -> j < y.length() ? y.letter(j) : random.nextInt(alphabet.size()));
    }

    /** The last two rows have more k-mers than the index keeps, and so are searched by the tries. */
    @ParameterizedTest
    @CsvSource({
        "dna, 3, 24, 14",
        "dna, 25, 60, 8",
        "binary, 5, 80, 12",
        "dna, 70, 140, 3",
        "dna, 230, 250, 2",
        "binary, 450, 460, 2"
    })
    @Tag("kernel")
    void theExactSearchDecidesAsThePlainScanDoes(String letters, int shortest, int longest, int examples) {
        var random = Seed.of(shortest).generator();
        Alphabet alphabet = Alphabet.parse(letters);
        double[] noises = {0, 1e-9, 0.01, 0.07, 0.2};
        DoubleSupplier noise = () -> noises[random.nextInt(noises.length)];
        for (int example = 0; example < examples; example++) {
            var channel = InDelChannel.of(noise.getAsDouble(), noise.getAsDouble(), random.nextInt(3) / 2.0)
                    .over(alphabet)
                    .withSubstitutions(noise.getAsDouble());
            int n = random.nextInt(shortest, longest + 1);
            var source = MarkovSource.of(random.nextBoolean() ? 1.0 / alphabet.size() : 0.85)
                    .over(alphabet);
            var codebook = Codebook.draw(source, n, n < 100 ? 9 : 7, random);
            Word y = channel.transmit(codebook.word(5), random).y();
            Word harsher = InDelChannel.of(0.1, 0.1, 0.5)
                    .over(alphabet)
                    .withSubstitutions(0.1)
                    .transmit(codebook.word(9), random)
                    .y();
            var reads = new ArrayList<>(List.of(
                    y,
                    harsher,
                    toLength(y, alphabet, n / 2, random),
                    toLength(y, alphabet, 2 * n + 3, random),
                    source.drawWord(n, random)));
            ReadDecoder closed = ReadDecoder.of(codebook, channel).withMinPosterior(0);
            if (alphabet == Alphabet.DNA) {
                reads.add(Word.of(alphabet, y.length(), j -> j % 5 == 0 ? 4 : y.letter(j))
                        .reverseComplement());
                closed = example % 2 == 0 ? closed.withReverseComplement() : closed;
            }
            for (ReadDecoder decoder : List.of(closed, closed.withOpenEnd())) {
                ReadDecoder scan = decoder.withPlainScan();
                for (Word read : reads) {
                    assertThat(decoder.decode(read).decision())
                            .as("%s, n = %s, for %s", channel, n, read)
                            .isEqualTo(scan.decode(read).decision());
                }
            }
        }
    }

    @Test
    void aHopelessReadIsDeclinedSoonerInALargerCodebook() {
        Word word = Word.parse(Alphabet.DNA, "AAAAAAAAAAAAAAAA");
        Word read = Word.parse(Alphabet.DNA, "AAAAAAAAAACCCCCC");
        // Uniform letters explain the read 2^26.8 times better than the word does: more than 2^30/M from M = 10 on.
        var channel = InDelChannel.deletion(0).over(Alphabet.DNA).withSubstitutions(0.0034);
        assertThat(ReadDecoder.of(Codebook.of(Collections.nCopies(8, word)), channel)
                        .decode(read)
                        .decision())
                .isPresent();
        assertThat(ReadDecoder.of(Codebook.of(Collections.nCopies(12, word)), channel)
                        .decode(read)
                        .decision())
                .isEmpty();
    }

    @Test
    void thePlainPosteriorIsBayesRule() {
        var channel = dna(0.1);
        List<Word> words = Stream.of("ACGT", "ACGA", "ACGT", "TTTT")
                .map(text -> Word.parse(Alphabet.DNA, text))
                .toList();
        Word y = Word.parse(Alphabet.DNA, "ACT");
        double[] likelihoods = words.stream()
                .mapToDouble(x -> Math.pow(2, channel.log2Likelihood(x, y)))
                .toArray();
        double threeOfFour = 4 * 0.1 * Math.pow(0.8, 3) + 12 * Math.pow(0.1, 3) * 0.8;
        double expected =
                0.7 * likelihoods[0] / 4 / (0.7 * DoubleStream.of(likelihoods).sum() / 4 + 0.3 * threeOfFour / 64);
        assertThat(ReadDecoder.of(Codebook.of(words), channel).decode(y).posterior(0.3))
                .isCloseTo(expected, within(1e-12));
    }

    /** The rivals are the word with one letter changed, which no estimate from random words would allow for. */
    @ParameterizedTest
    @ValueSource(ints = {30, 120, 240})
    void theExactPosteriorCountsNearNeighbours(int n) {
        var random = Seed.of(n).generator();
        var words = new ArrayList<>(
                Stream.generate(() -> UNIFORM.drawWord(n, random)).limit(200).toList());
        Word sent = words.get(0);
        IntStream.of(1, n / 2, n - 2)
                .forEach(at -> words.add(Word.of(Alphabet.DNA, n, k -> sent.letter(k) ^ (k == at ? 1 : 0))));
        ReadDecoder decoder = ReadDecoder.of(Codebook.of(words), dna(0.03));
        double plain = decoder.withPlainScan().decode(sent).posterior(0);
        assertThat(plain).isLessThan(0.99);
        assertThat(decoder.decode(sent).posterior(0)).isCloseTo(plain, within(1e-3));
    }

    @Test
    void aLeastPosteriorDeclinesWhatTheScanDeclines() {
        var codebook = Codebook.draw(UNIFORM, 16, 9, 1);
        ReadDecoder decoder = ReadDecoder.of(codebook, dna(0.08)).withMinPosterior(0.9);
        ReadDecoder scan = ReadDecoder.of(codebook, dna(0.08)).withPlainScan();
        var random = Seed.of(1).generator();
        var called = new HashSet<Boolean>();
        for (int message = 0; message < 150; message++) {
            Word y = dna(0.08).transmit(codebook.word(message), random).y();
            ReadCall plain = scan.decode(y);
            if (Math.abs(plain.posterior(0) - 0.9) > 0.03) {
                called.add(plain.posterior(0) > 0.9);
                assertThat(decoder.decode(y).decision())
                        .isEqualTo(plain.decision().filter(decision -> plain.posterior(0) > 0.9));
            }
        }
        assertThat(called).hasSize(2);
    }

    /** In each decade the wrong calls may be 4 standard errors off: with 24 decades, a false alarm for one seed in 600. */
    @ParameterizedTest
    @CsvSource({
        "dna, 24, 14, 0.0667, 0.25, true",
        "dna, 16, 12, 0.04, 0.25, false",
        "binary, 40, 12, 0.07, 0.64, false",
        "binary, 40, 10, 0.1, 0.8, true"
    })
    @Tag("slow")
    void posteriorsAreCalibrated(String letters, int n, int k, double noise, double gamma, boolean openEnd) {
        Alphabet alphabet = Alphabet.parse(letters);
        var channel = dna(noise).over(alphabet).withSubstitutions(alphabet == Alphabet.DNA ? noise : 0);
        var codebook = Codebook.draw(MarkovSource.of(gamma).over(alphabet), n, k, 1);
        ReadDecoder exact =
                openEnd ? ReadDecoder.of(codebook, channel).withOpenEnd() : ReadDecoder.of(codebook, channel);
        for (ReadDecoder decoder : List.of(exact, exact.withQuickSearch())) {
            var random = Seed.of(1).generator();
            var foreign = new ForeignShare();
            double[] wrong = new double[3];
            double[] expected = new double[3];
            for (int trial = 0; trial < 10_000; trial++) {
                int message = random.nextInt(codebook.size());
                Word y = channel.transmit(codebook.word(message), random).y();
                ReadCall call = decoder.decode(openEnd ? toLength(y, alphabet, n + 6, random) : y);
                double doubt = 1 - call.posterior(foreign.value());
                foreign.add(call);
                if (doubt <= 0.5 && doubt > 0.001) {
                    int decade = (int) -Math.log10(doubt);
                    expected[decade] += doubt;
                    wrong[decade] += call.decision().orElseThrow().message() == message ? 0 : 1;
                }
            }
            for (int decade = 0; decade < 3; decade++) {
                assertThat(wrong[decade]).isCloseTo(expected[decade], within(4 * Math.sqrt(expected[decade])));
            }
        }
    }

    /** Deletions shift all later k-mers, so here a word's scores are far from independent. */
    @Test
    @Tag("slow")
    void theQuickSearchMissesTheSentWordAsOftenAsItExpects() {
        var channel = InDelChannel.of(0.1, 0.01, 0.25).over(Alphabet.DNA).withSubstitutions(0.02);
        var codebook = Codebook.draw(UNIFORM, 30, 16, 1);
        ReadDecoder decoder = ReadDecoder.of(codebook, channel).withOpenEnd().withQuickSearch();
        var random = Seed.of(1).generator();
        double missed = 0;
        double expected = 0;
        for (int trial = 0; trial < 40_000; trial++) {
            int message = random.nextInt(codebook.size());
            Word y = channel.transmit(codebook.word(message), random).y();
            List<ReadCall.Candidate> found =
                    decoder.decode(toLength(y, Alphabet.DNA, 36, random)).candidates();
            missed += found.stream().anyMatch(candidate -> candidate.message() == message) ? 0 : 1;
            expected += 1
                    - found.stream()
                            .mapToDouble(ReadCall.Candidate::probability)
                            .sum();
        }
        assertThat(missed).isCloseTo(expected, within(4 * Math.sqrt(expected)));
    }

    @Test
    void hardlyAnyRandomReadIsCalledSurely() {
        ReadDecoder decoder = ReadDecoder.of(Codebook.draw(UNIFORM, 24, 10, 1), dna(0.0667))
                .withOpenEnd()
                .withQuickSearch();
        var random = Seed.of(1).generator();
        var foreign = new ForeignShare();
        int sure = 0;
        for (int read = 0; read < 4000; read++) {
            ReadCall call = decoder.decode(UNIFORM.drawWord(30, random));
            sure += call.posterior(foreign.value()) >= 0.99 ? 1 : 0;
            foreign.add(call);
        }
        assertThat(sure).isLessThan(4);
        assertThat(foreign.value()).isGreaterThan(0.95);
    }

    @Test
    void aWordThatIsItsOwnReverseComplementIsAsSureUnderAnyMetric() {
        Word palindrome = Word.parse(Alphabet.DNA, "ACGTACGTACGT");
        ReadDecoder decoder = ReadDecoder.of(
                        Codebook.of(List.of(palindrome, Word.parse(Alphabet.DNA, "AAAACCCCAAAA"))),
                        InDelChannel.deletion(0.02).over(Alphabet.DNA).withSubstitutions(0.02))
                .withReverseComplement();
        assertThat(decoder.withMetric(Metric.VITERBI).decode(palindrome).posterior(0))
                .isGreaterThan(0.99);
    }
}
