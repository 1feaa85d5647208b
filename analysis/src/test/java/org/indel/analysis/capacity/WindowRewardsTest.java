package org.indel.analysis.capacity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.common.cache.CacheBuilder;
import com.google.common.cache.CacheLoader;
import com.google.common.math.IntMath;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.indel.channel.Alphabet;
import org.indel.channel.InDelChannel;
import org.indel.channel.Seed;
import org.indel.channel.internal.Bits;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

class WindowRewardsTest {
    private static final InDelChannel NOISY = InDelChannel.of(0.2, 0.15, 0.7);

    static Stream<Arguments> plans() {
        return Stream.of(
                Arguments.of(InDelChannel.deletion(0.4), new UpperPlan(6, 5, 3), 4),
                Arguments.of(InDelChannel.deletion(0.4), new UpperPlan(11, 7, 3), 1),
                Arguments.of(InDelChannel.deletion(0.3).over(Alphabet.DNA), new UpperPlan(6, 4, 2), 1),
                Arguments.of(InDelChannel.deletion(0.05), new UpperPlan(5, 7, 4), 4),
                Arguments.of(NOISY, new UpperPlan(4, 6, 3), 2),
                Arguments.of(NOISY.withSubstitutions(0.1), new UpperPlan(3, 4, 2), 3),
                Arguments.of(InDelChannel.insertion(0.7, 0.5), new UpperPlan(4, 7, 2), 2),
                Arguments.of(InDelChannel.sticky(0.3), new UpperPlan(2, 2, 1), 4),
                Arguments.of(InDelChannel.deletion(0.3).over(Alphabet.DNA), new UpperPlan(4, 4, 2), 2),
                Arguments.of(NOISY.over(Alphabet.DNA), new UpperPlan(3, 4, 2), 1),
                Arguments.of(NOISY.over(Alphabet.DNA).withSubstitutions(0.1), new UpperPlan(2, 3, 1), 2));
    }

    @ParameterizedTest
    @Tag("slow")
    @MethodSource("plans")
    void aRewardIsAtLeastTheTrueRiseWhateverFollows(InDelChannel channel, UpperPlan plan, int longestContinuation) {
        int q = channel.alphabet().size();
        var random = Seed.of(1).generator();
        var rewards = new WindowRewards(channel, plan, 2, share -> {});
        var laws = CacheBuilder.newBuilder().build(CacheLoader.from((List<Integer> x) -> Outputs.of(channel, x)));
        for (double spread : new double[] {0, 1, 8}) {
            TestLaw law = randomLaw(channel.alphabet(), plan.order(), spread, random);
            double[] claimed = new double[rewards.windows()];
            rewards.evaluate(law, claimed);
            double tightest = Double.POSITIVE_INFINITY;
            for (int length = plan.window(); length <= plan.window() + longestContinuation; length++) {
                for (List<Integer> x : Outputs.words(q, length)) {
                    // The first and the last letter show that the reward is the same under a change of names.
                    if (x.get(0) == 0 || x.get(0) == q - 1) {
                        double rise = divergence(laws.getUnchecked(x), law, q)
                                - divergence(laws.getUnchecked(x.subList(1, length)), law, q);
                        tightest = Math.min(tightest, claimed[number(x.subList(0, plan.window()), q)] - rise);
                    }
                }
            }
            assertThat(tightest).isBetween(-1e-12, 0.4 + 0.1 * spread);
        }
    }

    @Test
    void withoutDeletionsAndInsertionsTheRewardIsTheRise() {
        var channel = InDelChannel.deletion(0).withSubstitutions(0.1);
        TestLaw law = randomLaw(Alphabet.BINARY, 3, 2, Seed.of(2).generator());
        double[] claimed = new double[16];
        new WindowRewards(channel, new UpperPlan(5, 4, 3), 1, share -> {}).evaluate(law, claimed);
        for (List<Integer> x : Outputs.words(2, 5)) {
            double rise = divergence(Outputs.of(channel, x), law, 2)
                    - divergence(Outputs.of(channel, x.subList(1, 5)), law, 2);
            assertThat(claimed[number(x, 2)]).isCloseTo(rise, within(1e-12));
        }
    }

    /** A window this long is cut into several tasks, which the short ones above are not. */
    @Test
    void aLongWindowCostsWhatEnumerationShows() {
        int window = 19;
        var channel = InDelChannel.of(0.05, 0.1, 0.7);
        var random = Seed.of(3).generator();
        TestLaw law = randomLaw(Alphabet.BINARY, 4, 3, random);
        double[] costs = new double[1 << (window - 1)];
        var cost = new OutputCost(channel, window, 4, 2);
        cost.evaluate(law, costs);
        for (int trial = 0; trial < 20; trial++) {
            List<Integer> x = random.ints(window, 0, 2).boxed().toList();
            // Nine letters all but always give the four that Q looks at.
            double exact = cost(Outputs.of(channel, x.subList(0, 9)), law, 2)
                    - cost(Outputs.of(channel, x.subList(1, 9)), law, 2);
            assertThat(costs[number(x, 2)]).isCloseTo(exact, within(1e-4));
        }
        // The cost is homogeneous in Q's table, so by Euler's identity its gradient gives it back.
        double[] weights = random.doubles(costs.length).toArray();
        double[] usage = cost.usage(law, weights);
        assertThat(IntStream.range(0, usage.length)
                        .mapToDouble(index -> usage[index] * law.cost(index))
                        .sum())
                .isCloseTo(
                        IntStream.range(0, costs.length)
                                .mapToDouble(index -> weights[index] * costs[index])
                                .sum(),
                        withinPercentage(1e-9));
    }

    @Test
    void theFinalPassHoldsHoweverBadlyTheSearchDid() {
        var random = Seed.of(4).generator();
        var rewards = new WindowRewards(InDelChannel.sticky(0.1), new UpperPlan(6, 8, 3), 1, share -> {});
        for (double scale : new double[] {0, 0.01, 1, 1e17, Double.POSITIVE_INFINITY, Double.NaN}) {
            double[] potential =
                    random.doubles(16).map(u -> scale * (1 + 1e-16 * u)).toArray();
            assertThat(rewards.provenBound(randomLaw(Alphabet.BINARY, 3, 0.1, random), potential))
                    .isGreaterThan(0.740563);
        }
    }

    private static TestLaw randomLaw(Alphabet alphabet, int order, double spread, UniformRandomProvider random) {
        return new TestLaw(
                alphabet,
                order,
                random.doubles(IntMath.pow(alphabet.size(), order))
                        .map(u -> spread * u)
                        .toArray());
    }

    private static int number(List<Integer> window, int q) {
        return IntStream.range(1, window.size())
                .map(k -> window.get(k) ^ window.get(k - 1))
                .reduce(0, (high, digit) -> high * q + digit);
    }

    private static double divergence(Map<List<Integer>, Double> outputs, TestLaw law, int q) {
        return cost(outputs, law, q) - Outputs.entropy(outputs);
    }

    /** E[−log₂ Q(Y)], with Y padded by zeros. */
    private static double cost(Map<List<Integer>, Double> outputs, TestLaw law, int q) {
        double sum = 0;
        for (var output : outputs.entrySet()) {
            List<Integer> y = output.getKey();
            for (int j = 0; j < y.size(); j++) {
                int index = 0;
                for (int later = j + 1; later <= j + law.order(); later++) {
                    index = index * q + ((later < y.size() ? y.get(later) : 0) ^ y.get(j));
                }
                sum += output.getValue() * law.cost(index);
            }
        }
        return sum;
    }

    @ParameterizedTest
    @EnumSource(Alphabet.class)
    void anyWeightsGiveALaw(Alphabet alphabet) {
        TestLaw law = randomLaw(alphabet, 3, 200, Seed.of(5).generator());
        for (List<Integer> context : Outputs.words(alphabet.size(), 3)) {
            assertThat(IntStream.range(0, alphabet.size())
                            .map(letter -> context.stream()
                                    .mapToInt(next -> next ^ letter)
                                    .reduce(0, (high, digit) -> high * alphabet.size() + digit))
                            .mapToDouble(index -> Bits.exp2(-law.cost(index)))
                            .sum())
                    .isCloseTo(1, within(1e-13));
        }
    }
}
