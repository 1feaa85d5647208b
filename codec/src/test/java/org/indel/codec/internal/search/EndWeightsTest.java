package org.indel.codec.internal.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.indel.channel.Alphabet;
import org.indel.channel.InDelChannel;
import org.indel.channel.MarkovSource;
import org.indel.channel.Seed;
import org.indel.channel.Word;
import org.indel.channel.internal.Bits;
import org.indel.codec.internal.Candidates;
import org.indel.codec.internal.lattice.Band;
import org.indel.codec.internal.lattice.EndWeights;
import org.indel.codec.internal.lattice.ReceivedWord;
import org.indel.codec.internal.lattice.Recursion;
import org.indel.codec.internal.lattice.RowKernel;
import org.indel.codec.internal.trie.CodebookIndex;
import org.indel.codec.internal.trie.PackedWords;
import org.indel.codec.internal.trie.SearchMetric;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Received words whose codeword lies somewhere inside them, with a weight for each start and each end. */
@Tag("kernel")
class EndWeightsTest {
    private static final int WORDS = 300;

    private record Case(InDelChannel channel, PackedWords words, Word read, ReceivedWord received) {
        static Case draw(Alphabet alphabet, int n, long seed) {
            var random = Seed.of(seed).generator();
            double noise = new double[] {0.01, 0.05, 0.15}[random.nextInt(3)];
            var channel = InDelChannel.of(noise, random.nextInt(3) * noise / 2, 0.4)
                    .over(alphabet)
                    .withSubstitutions(random.nextInt(2) * noise);
            int stride = PackedWords.stride(alphabet, n);
            var source = MarkovSource.of(1.0 / alphabet.size()).over(alphabet);
            long[] blocks = Stream.generate(() -> source.drawWord(n, random))
                    .limit(WORDS)
                    .flatMapToLong(word -> IntStream.range(0, stride).mapToLong(word::block))
                    .toArray();
            var words = new PackedWords(alphabet, blocks, n);
            Word output = channel.transmit(words.get(7), random).y();
            int before = random.nextInt(12);
            int after = random.nextInt(12);
            Word read = Word.of(
                    alphabet,
                    before + output.length() + after,
                    j -> j >= before && j < before + output.length()
                            ? output.letter(j - before)
                            : random.nextInt(alphabet.size()));
            EndWeights start = around(before, read.length(), random);
            EndWeights end = around(before + output.length(), read.length(), random);
            return new Case(channel, words, read, ReceivedWord.between(channel, read.letters(), start, end));
        }

        private static EndWeights around(int position, int m, UniformRandomProvider random) {
            int first = Math.max(0, position - random.nextInt(8));
            int last = Math.min(m, position + random.nextInt(8));
            return new EndWeights(
                    first,
                    IntStream.rangeClosed(first, last)
                            .mapToDouble(j -> j != position && random.nextInt(5) == 0
                                    ? 0
                                    : Math.pow(2, -12 * random.nextDouble()))
                            .toArray());
        }

        double log2Ratio(int message) {
            return new Recursion(received, RowKernel.BEST)
                    .log2Weight(words.get(message), Band.full(words.length(), read.length()));
        }
    }

    @ParameterizedTest
    @EnumSource(Alphabet.class)
    void theRecursionSumsTheLikelihoodOfEverySlice(Alphabet alphabet) {
        for (int seed = 0; seed < 20; seed++) {
            Case example = Case.draw(alphabet, 5 + 4 * seed, seed);
            EndWeights start = example.received.start();
            EndWeights end = example.received.end();
            double sum = 0;
            for (int from = start.first(); from <= start.last(); from++) {
                for (int to = Math.max(from, end.first()); to <= end.last(); to++) {
                    double log2 = example.channel.log2Likelihood(example.words.get(7), example.read.slice(from, to));
                    sum += start.weight(from)
                            * Math.pow(2, log2 + (to - from) * alphabet.bitsPerLetter())
                            * end.weight(to);
                }
            }
            assertThat(example.log2Ratio(7)).isCloseTo(Bits.log2(sum), within(1e-9));
        }
    }

    @ParameterizedTest
    @EnumSource(Alphabet.class)
    void everyRouteFindsTheBestWord(Alphabet alphabet) {
        for (int seed = 0; seed < 30; seed++) {
            Case example = Case.draw(alphabet, 6 + seed, seed);
            var plain = new Candidates(example::log2Ratio);
            IntStream.range(0, WORDS).forEach(message -> plain.scoreOnce(message, false));
            var planner = new Planner(new CodebookIndex(example.words), example.channel, SearchMetric.RATIO);
            for (Planner.Route route : Planner.Route.values()) {
                var found = new Candidates(example::log2Ratio);
                new ExactSearch(planner, found).run(example.received, route, false);
                assertThat(found.winner())
                        .as("%s for seed %s", route, seed)
                        .isPresent()
                        .isEqualTo(plain.winner());
            }
        }
    }

    /** The quick search only estimates what it skips, so its total is held to a tenth of a bit on average. */
    @Test
    void aSearchForAPosteriorSumsTheCodebook() {
        double misses = 0;
        for (int seed = 0; seed < 40; seed++) {
            Case example = Case.draw(Alphabet.DNA, 12 + seed / 2, seed);
            var planner = new Planner(new CodebookIndex(example.words), example.channel, SearchMetric.RATIO);
            double total = new ReadSearch(planner, ReadSearch.Effort.EXACT, 1)
                    .run(
                            List.of(new ReadSearch.Orientation(example.received, example::log2Ratio)),
                            (others, foreign) -> Double.NEGATIVE_INFINITY)
                    .log2Total();
            misses += Math.abs(total
                    - Bits.log2Sum(IntStream.range(0, WORDS)
                            .mapToDouble(example::log2Ratio)
                            .toArray()));
        }
        assertThat(misses / 40).isLessThan(0.1);
    }
}
