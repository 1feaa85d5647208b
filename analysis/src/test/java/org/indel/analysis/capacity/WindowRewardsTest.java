package org.indel.analysis.capacity;

import static com.google.common.collect.MoreCollectors.onlyElement;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.common.cache.CacheBuilder;
import com.google.common.cache.CacheLoader;
import com.google.common.math.IntMath;
import com.google.common.primitives.Ints;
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

    /** Each has a channel, the shortest window, the rounds of random splits, Q's order, and the longest continuation. */
    static Stream<Arguments> trees() {
        return Stream.of(
                Arguments.of(InDelChannel.deletion(0.4), 6, 0, 3, 4),
                Arguments.of(InDelChannel.deletion(0.4), 2, 8, 4, 3),
                Arguments.of(InDelChannel.deletion(0.7), 4, 7, 2, 2),
                Arguments.of(InDelChannel.deletion(0.05), 3, 5, 5, 3),
                Arguments.of(InDelChannel.deletion(0.3).over(Alphabet.DNA), 3, 3, 2, 1),
                Arguments.of(InDelChannel.deletion(0.3).over(Alphabet.DNA), 4, 0, 2, 2),
                Arguments.of(NOISY, 2, 3, 3, 2),
                Arguments.of(NOISY.withSubstitutions(0.1), 2, 2, 2, 2),
                Arguments.of(InDelChannel.insertion(0.7, 0.5), 3, 2, 2, 2),
                Arguments.of(InDelChannel.sticky(0.3), 2, 0, 1, 4),
                Arguments.of(InDelChannel.sticky(0.3), 2, 5, 3, 2),
                Arguments.of(NOISY.over(Alphabet.DNA), 2, 1, 2, 1),
                Arguments.of(NOISY.over(Alphabet.DNA).withSubstitutions(0.1), 2, 0, 1, 1));
    }

    @ParameterizedTest
    @Tag("slow")
    @MethodSource("trees")
    void aRewardIsAtLeastTheTrueRiseWhateverFollows(
            InDelChannel channel, int shortest, int rounds, int order, int longestContinuation) {
        int q = channel.alphabet().size();
        var random = Seed.of(1).generator();
        var rewards = new WindowRewards(channel, WindowTree.complete(channel.alphabet(), shortest), 1e-4, 2);
        for (int round = 0; round < rounds; round++) {
            rewards.refine(splitAtRandom(rewards.tree(), random));
        }
        WindowTree tree = rewards.tree();
        var laws = CacheBuilder.newBuilder().build(CacheLoader.from((List<Integer> x) -> Outputs.of(channel, x)));
        for (double spread : new double[] {0, 1, 8}) {
            TestLaw law = randomLaw(channel.alphabet(), order, spread, random);
            double[] claimed = new double[tree.windows()];
            rewards.evaluate(law, claimed);
            double tightest = Double.POSITIVE_INFINITY;
            for (int window = 0; window < claimed.length; window++) {
                for (int length = 0; length <= longestContinuation; length++) {
                    for (List<Integer> continuation : Outputs.words(q, length)) {
                        // A reward must hold under any change of the letters' names.
                        int name = random.nextInt(q);
                        List<Integer> x = Outputs.join(letters(tree, window), continuation).stream()
                                .map(letter -> letter ^ name)
                                .toList();
                        double rise = divergence(laws.getUnchecked(x), law, q)
                                - divergence(laws.getUnchecked(x.subList(1, x.size())), law, q);
                        tightest = Math.min(tightest, claimed[window] - rise);
                    }
                }
            }
            assertThat(tightest).isBetween(-1e-12, 0.4 + 0.1 * spread);
        }
    }

    /** The potentials cancel along an input only if each of its places starts one window, which leads to the next one's stem. */
    @ParameterizedTest
    @EnumSource(Alphabet.class)
    void everyInputWalksFromStemToStem(Alphabet alphabet) {
        var random = Seed.of(6).generator();
        WindowTree tree = WindowTree.complete(alphabet, 2);
        while (tree.stems() < 300) {
            tree = splitAtRandom(tree, random);
        }
        List<Integer> x = random.ints(400, 0, alphabet.size()).boxed().toList();
        for (int place = 1; place < 300; place++) {
            assertThat(tree.successor(windowAt(tree, x, place))).isEqualTo(windowAt(tree, x, place - 1) % tree.stems());
        }
    }

    private static int windowAt(WindowTree tree, List<Integer> x, int place) {
        return IntStream.range(0, tree.windows())
                .filter(window -> {
                    int[] letters = tree.letters(window);
                    return IntStream.range(0, letters.length)
                            .allMatch(k -> letters[k] == (x.get(place + k) ^ x.get(place + 1)));
                })
                .boxed()
                .collect(onlyElement());
    }

    @Test
    void withoutDeletionsAndInsertionsTheRewardIsTheRise() {
        var channel = InDelChannel.deletion(0).withSubstitutions(0.1);
        TestLaw law = randomLaw(Alphabet.BINARY, 3, 2, Seed.of(2).generator());
        var tree = WindowTree.complete(Alphabet.BINARY, 5);
        double[] claimed = new double[tree.windows()];
        new WindowRewards(channel, tree, 0, 1).evaluate(law, claimed);
        for (int window = 0; window < claimed.length; window++) {
            List<Integer> x = letters(tree, window);
            double rise = divergence(Outputs.of(channel, x), law, 2)
                    - divergence(Outputs.of(channel, x.subList(1, 5)), law, 2);
            assertThat(claimed[window]).isCloseTo(rise, within(1e-11));
        }
    }

    /** So many windows are cut into several tasks, which the few above are not. */
    @Test
    void aLongWindowCostsWhatEnumerationShows() {
        var channel = InDelChannel.of(0.05, 0.1, 0.7);
        var random = Seed.of(3).generator();
        TestLaw law = randomLaw(Alphabet.BINARY, 4, 3, random);
        WindowTree tree = splitAtRandom(WindowTree.complete(Alphabet.BINARY, 18), random);
        double[] costs = new double[tree.windows()];
        var cost = new OutputCost(channel, 4, 2);
        cost.evaluate(tree, law, costs);
        for (int window : random.ints(20, 0, costs.length).toArray()) {
            List<Integer> x = letters(tree, window);
            // Nine letters all but always give the four that Q looks at.
            double exact = cost(Outputs.of(channel, x.subList(0, 9)), law, 2)
                    - cost(Outputs.of(channel, x.subList(1, 9)), law, 2);
            assertThat(costs[window]).isCloseTo(exact, within(1e-4));
        }
        // The cost is homogeneous in Q's table, so by Euler's identity its gradient gives it back.
        double[] weights = random.doubles(costs.length).toArray();
        double[] usage = cost.usage(tree, law, weights);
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
        var rewards = new WindowRewards(InDelChannel.sticky(0.1), WindowTree.complete(Alphabet.BINARY, 6), 1e-4, 1);
        for (double scale : new double[] {0, 0.01, 1, 1e17, Double.POSITIVE_INFINITY, Double.NaN}) {
            double[] potential =
                    random.doubles(16).map(u -> scale * (1 + 1e-16 * u)).toArray();
            assertThat(rewards.provenBound(randomLaw(Alphabet.BINARY, 3, 0.1, random), potential))
                    .isGreaterThan(0.740563);
        }
    }

    /** The first stem is always split, so that the windows come to differ much in length. */
    private static WindowTree splitAtRandom(WindowTree tree, UniformRandomProvider random) {
        return tree.split(IntStream.range(0, tree.stems()).filter(stem -> stem == 0 || random.nextInt(4) == 0));
    }

    private static List<Integer> letters(WindowTree tree, int window) {
        return Ints.asList(tree.letters(window));
    }

    private static TestLaw randomLaw(Alphabet alphabet, int order, double spread, UniformRandomProvider random) {
        return new TestLaw(
                alphabet,
                order,
                random.doubles(IntMath.pow(alphabet.size(), order))
                        .map(u -> spread * u)
                        .toArray());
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
