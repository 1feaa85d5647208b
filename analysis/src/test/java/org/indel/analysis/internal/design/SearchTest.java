package org.indel.analysis.internal.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.common.collect.HashMultiset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.indel.analysis.experiments.ConfusablePairs;
import org.indel.analysis.experiments.ExactErrorRate;
import org.indel.analysis.internal.OutputDistribution;
import org.indel.channel.Alphabet;
import org.indel.channel.InDelChannel;
import org.indel.channel.MarkovSource;
import org.indel.channel.Seed;
import org.indel.channel.Word;
import org.indel.codec.Codebook;
import org.indel.codec.Metric;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SearchTest {
    private static final MarkovSource UNIFORM = MarkovSource.of(0.5);

    private static Search search(InDelChannel channel, int n, double work, int threads, Consumer<List<Word>> improved) {
        var allowed = new AllowedWords(channel.alphabet(), n, n, 0, 1);
        return new Search(channel, allowed, Seed.of(1), work, threads, share -> {}, improved);
    }

    private static double errorRate(List<Word> words, InDelChannel channel) {
        return ExactErrorRate.of(Codebook.of(words), channel, Metric.ML, 1);
    }

    @ParameterizedTest
    @CsvSource({"5, 2, 0.4, 0.6", "4, 1, 0, 0.25", "3, 3, 1, 1"})
    void allowedWordsAreCountedAndDrawnEvenly(int n, int maxRun, double minGc, double maxGc) {
        var allowed = new AllowedWords(Alphabet.DNA, n, maxRun, minGc, maxGc);
        List<Word> all = OutputTable.allInputs(Alphabet.DNA, n)
                .mapToObj(x -> OutputDistribution.word(Alphabet.DNA, x))
                .toList();
        List<Word> meeting = all.stream()
                .filter(word -> !word.toString().matches(".*(.)\\1{" + maxRun + "}.*"))
                .filter(word -> {
                    int gc = word.toString().replaceAll("[AT]", "").length();
                    return gc >= minGc * n && gc <= maxGc * n;
                })
                .toList();
        assertThat(all.stream().filter(word -> allowed.contains(word.letters())))
                .containsExactlyElementsOf(meeting);
        assertThat(allowed.count()).isEqualTo(meeting.size());

        var random = Seed.of(1).generator();
        var counts = HashMultiset.<Word>create();
        IntStream.range(0, 100 * meeting.size()).forEach(draw -> counts.add(allowed.toWord(allowed.draw(random))));
        assertThat(counts.elementSet()).hasSameElementsAs(meeting);
        // Five standard errors, for a false-alarm rate below 1e-3 over all the words.
        assertThat(meeting).allSatisfy(word -> assertThat(counts.count(word)).isBetween(50, 150));
    }

    @Test
    void aChainKeepsTheExactErrorRateOfPlainAndOfSymmetricCodes() {
        var channel = InDelChannel.of(0.1, 0.05, 0.7);
        var complete = new Cutoff(0, 0, 0);
        long[] inputs = OutputTable.allInputs(Alphabet.BINARY, 6).toArray();
        for (boolean symmetric : List.of(false, true)) {
            var table = new OutputTable(
                    channel,
                    Arrays.copyOf(inputs, symmetric ? 32 : 64),
                    complete,
                    y -> symmetric ? Math.min(y, Symmetry.complement(y)) : y,
                    1);
            var chain = new ExactChain(
                    new Rivals(table, 1), new int[] {21, 21, 3, 7}, Seed.of(1).generator());
            chain.anneal(0.6, 200, 1e9);
            List<Word> words = IntStream.of(chain.best())
                    .flatMap(x -> symmetric ? IntStream.of(x, 63 - x) : IntStream.of(x))
                    .mapToObj(x -> OutputDistribution.word(Alphabet.BINARY, inputs[x]))
                    .toList();
            // The empty output is its own complement, so the symmetric chain takes it to serve two words.
            double empty = symmetric ? Math.pow(0.1, 6) / words.size() : 0;
            assertThat(chain.errorRate() + empty).isCloseTo(errorRate(words, channel), within(2e-8));
        }
    }

    @Tag("kernel")
    @ParameterizedTest
    @CsvSource({"9, 11, 0.2, sha256:e654fe90a7d79740", "20, 90, 0.01, sha256:d24de3d293f6e712"})
    void aSeedGivesOneCodeWhichIsTheLastToBeReported(int n, int words, double work, String fingerprint) {
        var channel = InDelChannel.deletion(0.1);
        var reported = new ArrayList<List<Word>>();
        Search one = search(channel, n, work, 1, reported::add);
        List<Word> start = one.draw(UNIFORM, words);
        List<Word> found = one.improve(start);
        assertThat(found).hasSize(words).doesNotHaveDuplicates().isNotEqualTo(start);
        assertThat(Codebook.of(found).fingerprint()).isEqualTo(fingerprint);
        assertThat(reported).startsWith(start).endsWith(found);
        assertThat(search(channel, n, work, 3, code -> {}).improve(start)).isEqualTo(found);
    }

    @Test
    void pairsGainMostOfWhatTheExactSearchDoes() {
        // The exact search finds 0.01063 here, and the average random code has 0.081.
        var channel = InDelChannel.deletion(0.1);
        Search search = search(channel, 10, 0.3, 1, code -> {});
        assertThat(errorRate(new PairSearch(search, search.draw(UNIFORM, 16)).run(), channel))
                .isLessThan(0.02);
    }

    @Test
    void pairsTakeOverWhereErrorsAreTooRareForTheTable() {
        // Two words of 8 bits can be 8 deletions apart, and a search that is blind below 1e-9 stops at about 3.
        var channel = InDelChannel.deletion(1e-4);
        Search search = search(channel, 8, 0.3, 1, code -> {});
        Codebook code = Codebook.of(search.improve(search.draw(UNIFORM, 2)));
        assertThat(ConfusablePairs.of(code, channel, 1).unionBound()).isLessThan(1e-22);
    }

    @Test
    void aCodeOfNearlyEveryWordRepeatsNone() {
        Search search = search(InDelChannel.deletion(0.1), 6, 0.02, 1, code -> {});
        assertThat(new PairSearch(search, search.draw(MarkovSource.of(0.9), 63)).run())
                .hasSize(63)
                .doesNotHaveDuplicates();
    }
}
