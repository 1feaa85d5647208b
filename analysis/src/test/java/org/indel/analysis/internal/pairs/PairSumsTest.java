package org.indel.analysis.internal.pairs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.common.collect.HashMultiset;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.statistics.distribution.ChiSquaredDistribution;
import org.indel.channel.Alphabet;
import org.indel.channel.Edit;
import org.indel.channel.InDelChannel;
import org.indel.channel.MarkovSource;
import org.indel.channel.Seed;
import org.indel.channel.Word;
import org.indel.codec.Codebook;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

@Tag("kernel")
class PairSumsTest {
    static Stream<InDelChannel> channels() {
        return Stream.of(
                InDelChannel.of(0.1, 0.2, 0.7),
                InDelChannel.deletion(0.3),
                InDelChannel.insertion(0.2, 0),
                InDelChannel.of(0.2, 0.1, 0.1).withSubstitutions(0.05),
                InDelChannel.of(0.1, 0.2, 0.4).over(Alphabet.DNA),
                InDelChannel.of(0.05, 0.3, 0.1).over(Alphabet.DNA).withSubstitutions(0.02));
    }

    private static Codebook codebook(InDelChannel channel, int n, int k) {
        return Codebook.draw(MarkovSource.of(0.4).over(channel.alphabet()), n, k, 3);
    }

    /** G(· | x), by trying every edit of every letter. */
    private static Map<String, Double> rootLaw(InDelChannel channel, Word x) {
        String symbols = channel.alphabet() == Alphabet.DNA ? "ACGT" : "01";
        int q = symbols.length();
        Map<String, Double> law = Map.of("", 1.0);
        for (int sent : x.letters()) {
            var longer = new HashMap<String, Double>();
            append(law, "", channel.d(), longer);
            for (int first = 0; first < q; first++) {
                String one = String.valueOf(symbols.charAt(first));
                double read = readAs(channel, sent, first);
                append(law, one, channel.probability(Edit.NONE) * read, longer);
                for (int inserted = 0; inserted < q; inserted++) {
                    double insertion =
                            channel.i() * (inserted == sent ? channel.alpha() : (1 - channel.alpha()) / (q - 1));
                    for (int second = 0; second < q; second++) {
                        append(
                                law,
                                one + symbols.charAt(second),
                                read * insertion * readAs(channel, inserted, second),
                                longer);
                    }
                }
            }
            law = longer;
        }
        return law;
    }

    private static double readAs(InDelChannel channel, int sent, int received) {
        return sent == received
                ? 1 - channel.sub()
                : channel.sub() / (channel.alphabet().size() - 1);
    }

    private static void append(
            Map<String, Double> law, String letters, double probability, Map<String, Double> longer) {
        if (probability > 0) {
            law.forEach((y, weight) -> longer.merge(y + letters, weight * Math.sqrt(probability), Double::sum));
        }
    }

    private static String key(int earlier, int later, String y) {
        return earlier + " " + later + " " + y.replace("-", "");
    }

    @ParameterizedTest
    @MethodSource("channels")
    void theSumAndTheDrawsMatchAnEnumeration(InDelChannel channel) {
        Codebook codebook = channel.alphabet() == Alphabet.DNA ? codebook(channel, 2, 2) : codebook(channel, 4, 2);
        var products = new HashMap<String, Double>();
        for (int later = 0; later < codebook.size(); later++) {
            for (int earlier = 0; earlier < later; earlier++) {
                Map<String, Double> other = rootLaw(channel, codebook.word(later));
                for (var entry : rootLaw(channel, codebook.word(earlier)).entrySet()) {
                    products.put(
                            key(earlier, later, entry.getKey()),
                            entry.getValue() * other.getOrDefault(entry.getKey(), 0.0));
                }
            }
        }
        double total =
                products.values().stream().mapToDouble(product -> product).sum();
        var sums = new PairSums(codebook, channel, 1, share -> {});
        assertThat(sums.total()).isCloseTo(total, withinPercentage(1e-10));

        int draws = 10_000;
        var random = Seed.of(1).generator();
        var counts = HashMultiset.<String>create();
        for (int draw = 0; draw < draws; draw++) {
            var drawn = sums.draw(random).orElseThrow();
            String key = key(drawn.earlier(), drawn.later(), drawn.y().toString());
            counts.add(key);
            assertThat(Math.pow(2, drawn.log2Weight())).isCloseTo(products.get(key), withinPercentage(1e-9));
        }
        // A chi-squared test of the outputs that are expected at least 10 times. Its false-alarm rate is 1e-4.
        List<Double> terms = products.entrySet().stream()
                .filter(entry -> draws * entry.getValue() / total >= 10)
                .map(entry -> {
                    double expected = draws * entry.getValue() / total;
                    return Math.pow(counts.count(entry.getKey()) - expected, 2) / expected;
                })
                .toList();
        assertThat(terms.stream().mapToDouble(term -> term).sum())
                .isLessThan(ChiSquaredDistribution.of(terms.size()).inverseSurvivalProbability(1e-4));
    }

    @ParameterizedTest
    @MethodSource("channels")
    void bothKernelsGiveTheSameBits(InDelChannel channel) {
        for (int n : new int[] {1, 7, 65}) {
            Codebook codebook = codebook(channel, n, 4);
            var best = new WordBlock(new RootChannel(channel), n, 7, PairKernel.BEST);
            var scalar = new WordBlock(new RootChannel(channel), n, 7, PairKernel.SCALAR);
            for (WordBlock block : List.of(best, scalar)) {
                for (int lane = 0; lane < WordBlock.LANES; lane++) {
                    block.set(lane, codebook.word(lane).letters());
                }
                block.compare(codebook.word(15).letters());
            }
            for (int lane = 0; lane < WordBlock.LANES; lane++) {
                assertThat(best.confusion(lane)).isEqualTo(scalar.confusion(lane));
            }
        }
    }

    @Test
    void tilesCoverEveryPairOnce() {
        // With substitutions alone, K is 2√(p(1 − p)) to the power of the Hamming distance.
        // 301 words fill no tile evenly.
        var channel = InDelChannel.of(0, 0, 1).withSubstitutions(0.1);
        Codebook drawn = codebook(channel, 9, 9);
        List<Word> words = Stream.iterate(0, message -> message + 1)
                .limit(301)
                .map(drawn::word)
                .toList();
        double total = 0;
        for (int later = 0; later < words.size(); later++) {
            for (int earlier = 0; earlier < later; earlier++) {
                total += Math.pow(
                        0.6,
                        Long.bitCount(
                                words.get(earlier).block(0) ^ words.get(later).block(0)));
            }
        }
        assertThat(new PairSums(Codebook.of(words), channel, 3, share -> {}).total())
                .isCloseTo(total, withinPercentage(1e-9));
    }
}
