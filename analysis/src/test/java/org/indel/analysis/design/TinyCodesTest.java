package org.indel.analysis.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import com.google.common.collect.Sets;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.collections.impl.map.mutable.primitive.LongDoubleHashMap;
import org.indel.analysis.capacity.Effort;
import org.indel.analysis.internal.OutputDistribution;
import org.indel.analysis.internal.design.Prices;
import org.indel.analysis.internal.pairs.Weights;
import org.indel.channel.Alphabet;
import org.indel.channel.InDelChannel;
import org.indel.channel.MarkovSource;
import org.indel.channel.Seed;
import org.indel.channel.Word;
import org.indel.channel.internal.Bits;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Tries every possible code, with the plain likelihood of every output. */
class TinyCodesTest {
    private static final InDelChannel DNA =
            InDelChannel.of(0.1, 0.05, 0.4).over(Alphabet.DNA).withSubstitutions(0.05);

    static Stream<Arguments> sizes() {
        return Stream.of(
                arguments(InDelChannel.deletion(0.1), 5, 4),
                arguments(InDelChannel.deletion(0.4), 4, 7),
                arguments(InDelChannel.deletion(0.2), 3, 8),
                arguments(InDelChannel.of(0.1, 0.2, 0.7), 4, 3),
                arguments(InDelChannel.insertion(0.2, 1), 4, 5),
                arguments(InDelChannel.of(0.05, 0, 1).withSubstitutions(0.1), 4, 2),
                arguments(InDelChannel.of(1e-4, 1e-4, 0.5), 4, 4),
                arguments(DNA, 2, 5),
                arguments(DNA, 1, 3));
    }

    private static Stream<Word> words(Alphabet alphabet, int n) {
        int bits = alphabet.bitsPerLetter();
        return IntStream.range(0, 1 << (bits * n))
                .mapToObj(index -> Word.of(alphabet, n, k -> (index >> (bits * k)) % alphabet.size()));
    }

    private static List<Word> outputs(InDelChannel channel, int n) {
        return IntStream.rangeClosed(0, channel.i() == 0 ? n : 2 * n)
                .boxed()
                .flatMap(m -> words(channel.alphabet(), m))
                .toList();
    }

    private static double lowestErrorRate(InDelChannel channel, int n, int size, Predicate<Word> allowed) {
        List<Word> outputs = outputs(channel, n);
        Set<double[]> laws = words(channel.alphabet(), n)
                .filter(allowed)
                .map(x -> outputs.stream()
                        .mapToDouble(y -> Bits.exp2(channel.likelihood(y).log2(x)))
                        .toArray())
                .collect(Collectors.toSet());
        double most = 0;
        for (Set<double[]> code : Sets.combinations(laws, size)) {
            double[] largest = new double[outputs.size()];
            for (double[] law : code) {
                for (int y = 0; y < largest.length; y++) {
                    largest[y] = Math.max(largest[y], law[y]);
                }
            }
            most = Math.max(most, Weights.sum(largest));
        }
        return 1 - most / size;
    }

    private static CodeDesigner designer(InDelChannel channel, int n, int size) {
        return CodeDesigner.of(channel, MarkovSource.of(0.5).over(channel.alphabet()), n, size)
                .withEffort(Effort.QUICK);
    }

    @ParameterizedTest
    @MethodSource("sizes")
    void theDesignIsTheBestCodeAndTheConverseLiesJustBelowIt(InDelChannel channel, int n, int size) {
        double lowest = lowestErrorRate(channel, n, size, word -> true);
        DesignedCode code = designer(channel, n, size).design();
        assertThat(code.errorRate().value()).isCloseTo(lowest, within(1e-12));
        // A converse of 0 would be true as well, so it must also be of some use.
        assertThat(code.converse().orElseThrow()).isBetween(0.7 * lowest - 1e-6, lowest + 1e-15);
    }

    @Test
    void withinLimitsItIsTheBestCodeThatMeetsThem() {
        var channel = InDelChannel.deletion(0.2).over(Alphabet.DNA).withSubstitutions(0.1);
        Predicate<Word> allowed = word -> word.toString().matches("(?!.*(.)\\1)([AT]*[CG][AT]*)");
        DesignedCode code = designer(channel, 3, 5).withLimits(1, 0.3, 0.4).design();
        assertThat(IntStream.range(0, 5).mapToObj(code.codebook()::word)).allMatch(allowed);
        assertThat(code.errorRate().value()).isCloseTo(lowestErrorRate(channel, 3, 5, allowed), within(1e-12));
    }

    /** Prices near an output's second largest likelihood give a bound above 0, where an error in the proof would show. */
    private static Stream<Prices> randomPrices(InDelChannel channel, int n) {
        var random = Seed.of(n).generator();
        List<Word> inputs = words(channel.alphabet(), n).toList();
        List<Word> outputs = outputs(channel, n);
        List<double[]> columns = outputs.stream()
                .map(y -> inputs.stream()
                        .mapToDouble(x -> Bits.exp2(channel.likelihood(y).log2(x)))
                        .sorted()
                        .toArray())
                .toList();
        return IntStream.range(0, 100).mapToObj(trial -> {
            var prices = new LongDoubleHashMap();
            int ranks = random.nextInt(1, inputs.size());
            double spread = Math.pow(random.nextDouble(), 4);
            for (int y = 0; y < outputs.size(); y++) {
                double price = columns.get(y)[inputs.size() - ranks] * random.nextDouble(1 - spread, 1 + spread);
                prices.put(OutputDistribution.code(outputs.get(y)), price);
            }
            return new Prices(channel, n, prices, trial % 2 == 0 ? 0 : 0.01 * random.nextDouble());
        });
    }

    @ParameterizedTest
    @MethodSource("sizes")
    void noPricesProveMoreThanIsTrue(InDelChannel channel, int n, int size) {
        double lowest = lowestErrorRate(channel, n, size, word -> true);
        assertThat(randomPrices(channel, n)
                        .mapToDouble(prices -> prices.converse(size, 1))
                        .max()
                        .orElseThrow())
                .isBetween(0.0, lowest + 1e-15);
    }

    @Test
    void theBoundForShorterWordsHoldsForLongerOnes() {
        var channel = InDelChannel.of(0.2, 0.1, 0.6);
        for (int size : new int[] {5, 11, 13}) {
            assertThat(Converse.of(channel, 3, Bits.log2(size) - 1, 1).orElseThrow())
                    .isBetween(0.01, lowestErrorRate(channel, 4, size, word -> true));
        }
    }

    @Test
    void messagesBeyondTheWordsAreLost() {
        // Both words of one bit arrive unless they are deleted, and the empty output serves one message.
        assertThat(Converse.of(InDelChannel.deletion(0.2), 1, 2, 1).orElseThrow())
                .isBetween(0.549, 1 - (2 * 0.8 + 0.2) / 4);
    }
}
