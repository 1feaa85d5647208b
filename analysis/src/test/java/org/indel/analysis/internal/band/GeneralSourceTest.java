package org.indel.analysis.internal.band;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.indel.analysis.Sources;
import org.indel.channel.Alphabet;
import org.indel.channel.InDelChannel;
import org.indel.channel.MarkovSource;
import org.indel.channel.Seed;
import org.indel.channel.Word;
import org.indel.channel.internal.Bits;
import org.indel.codec.internal.lattice.Band;
import org.indel.codec.internal.lattice.RowKernel;
import org.indel.codec.internal.law.OutputLaw;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

@Tag("kernel")
class GeneralSourceTest {
    private static final InDelChannel NOISY = InDelChannel.of(0.3, 0.2, 0.6).withSubstitutions(0.1);

    /** The first ring has a cycle of repeats. The second has too many run starts for a stored matrix. */
    private static MarkovSource ring(int states) {
        return MarkovSource.ofStates(
                IntStream.range(0, states)
                        .mapToDouble(state -> 0.2 + 0.7 * state / states)
                        .toArray(),
                IntStream.range(0, states).map(state -> (state + 1) % states).toArray(),
                IntStream.range(0, states)
                        .map(state -> (3 * state + 2) % states)
                        .toArray());
    }

    static Stream<JointLaw> laws() {
        return Stream.of(Alphabet.values())
                .flatMap(alphabet -> Stream.of(
                                Sources.FOUR_STATES, MarkovSource.ofRunLengths(0.3, 0, 0.7), ring(5), ring(70))
                        .map(source -> new JointLaw(NOISY.over(alphabet), source.over(alphabet))));
    }

    /** Q(y) is the probability that a long input's output starts with y. After 40 letters a shorter output is all but impossible. */
    @ParameterizedTest
    @MethodSource("laws")
    void theOutputLawIsTheSumOverTheInputsThatReachIt(JointLaw law) {
        InDelChannel channel = law.channel();
        int[] y = {1, 1, 0, 1, 0, 0};
        Word word = Word.of(channel.alphabet(), y.length, j -> y[j]);
        MarkovSource source = law.source();
        int q = channel.alphabet().size();
        double[][][] mass = new double[y.length][source.states()][q];
        for (int state = 0; state < source.states(); state++) {
            Arrays.fill(mass[0][state], source.stationary(state) / q);
        }
        double reached = 0;
        for (int k = 0; k < 40; k++) {
            double[][][] next = new double[y.length][source.states()][q];
            for (int cell = 0; cell < y.length * source.states() * q; cell++) {
                int j = cell % y.length;
                int letter = cell / y.length % q;
                int state = cell / y.length / q;
                double[] byLength = {
                    channel.d(),
                    channel.probability(letter, y[j]),
                    channel.probability(letter, y[j], j + 1 < y.length ? y[j + 1] : q)
                };
                for (int length = 0; length <= 2; length++) {
                    double weight = mass[j][state][letter] * byLength[length];
                    reached += j + length >= y.length ? weight : 0;
                    for (int after = 0; after < q && j + length < y.length; after++) {
                        next[j + length][after == letter ? source.afterRepeat(state) : source.afterChange(state)][
                                        after] +=
                                weight
                                        * (after == letter
                                                ? source.repeat(state)
                                                : (1 - source.repeat(state)) / (q - 1));
                    }
                }
            }
            mass = next;
        }
        assertThat(new OutputWeights(law, word, RowKernel.BEST).log2Scale())
                .isCloseTo(Bits.log2(reached), within(1e-10));
    }

    @Test
    void thePapersOutputLawIsTheGeneralOne() {
        var channel = InDelChannel.of(0.3, 0.2, 0.6);
        int[] y = MarkovSource.of(0.6).draw(200, Seed.of(1).generator()).letters();
        assertThat(OutputLaw.of(channel, MarkovSource.of(0.8)).inverseConditionals(y))
                .containsExactly(
                        OutputLaw.of(
                                        channel,
                                        MarkovSource.ofStates(
                                                new double[] {0.8, 0.8}, new int[] {1, 0}, new int[] {0, 1}))
                                .inverseConditionals(y),
                        within(1e-12));
    }

    /** 320 comparisons at 4.5 standard errors, plus 1 for the rarest words: a false alarm for one seed in 400. */
    @ParameterizedTest
    @MethodSource("laws")
    void theMarginalAndTheDrawsAgreeWithEnumeration(JointLaw law) {
        Alphabet alphabet = law.channel().alphabet();
        int n = alphabet == Alphabet.DNA ? 3 : 4;
        Word y = Word.of(alphabet, 3, j -> j / 2);
        Map<Word, Double> joint = LongStream.range(0, 1 << (n * alphabet.bitsPerLetter()))
                .mapToObj(bits -> Word.ofBlocks(alphabet, new long[] {Long.reverse(bits)}, 0, n))
                .collect(Collectors.toMap(
                        x -> x,
                        x -> Bits.exp2(
                                law.source().log2Probability(x) + law.channel().log2Likelihood(x, y))));
        double marginal = joint.values().stream().mapToDouble(p -> p).sum();
        var weights = new OutputWeights(law, y, RowKernel.BEST);
        var posterior = new Posterior(weights, n, Band.diagonal(law.channel(), n, y.length()));
        assertThat(posterior.log2Marginal() + weights.log2Scale()).isCloseTo(Bits.log2(marginal), within(1e-12));
        var random = Seed.of(1).generator();
        int draws = 40_000;
        Map<Word, Long> counts = Stream.generate(() -> posterior.draw(random))
                .limit(draws)
                .collect(Collectors.groupingBy(x -> x, Collectors.counting()));
        joint.forEach((x, p) -> assertThat((double) counts.getOrDefault(x, 0L))
                .isCloseTo(draws * p / marginal, within(4.5 * Math.sqrt(draws * p / marginal) + 1)));
    }
}
