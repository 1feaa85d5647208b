package org.indel.codec;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import com.google.common.base.Joiner;
import com.google.common.collect.Lists;
import com.google.common.primitives.Doubles;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.indel.channel.Alphabet;
import org.indel.channel.InDelChannel;
import org.indel.channel.MarkovSource;
import org.indel.channel.Seed;
import org.indel.channel.Transmission;
import org.indel.channel.Word;
import org.indel.codec.internal.search.Planner;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The metrics beyond the paper's channel, against every edit, inserted letter and substitution of short words. */
class GeneralChannelTest {
    static Stream<Arguments> cases() {
        return Stream.of(
                        InDelChannel.of(0.1, 0.2, 0.7).withSubstitutions(0.15),
                        InDelChannel.of(0, 0, 0.5).withSubstitutions(0.2),
                        InDelChannel.of(0.2, 0.2, 0.4).over(Alphabet.DNA).withSubstitutions(0.1),
                        InDelChannel.of(0.2, 0.2, 0).over(Alphabet.DNA),
                        InDelChannel.deletion(0.3).over(Alphabet.DNA).withSubstitutions(0.05))
                .flatMap(channel -> Stream.of(Metric.ML, Metric.JOINT, Metric.VITERBI)
                        .map(metric -> Arguments.of(metric, channel)));
    }

    /** What one letter gives, from the channel's description and not from its table. */
    private static Map<String, Double> outputs(InDelChannel channel, char letter) {
        String letters = channel.alphabet() == Alphabet.DNA ? "ACGT" : "01";
        int others = letters.length() - 1;
        var edited = new HashMap<>(Map.of("", channel.d(), "" + letter, 1 - channel.d() - channel.i()));
        for (char inserted : Lists.charactersOf(letters)) {
            edited.put(
                    "" + letter + inserted,
                    channel.i() * (inserted == letter ? channel.alpha() : (1 - channel.alpha()) / others));
        }
        var outputs = new HashMap<String, Double>();
        edited.forEach((before, probability) -> {
            for (List<Character> after :
                    Lists.cartesianProduct(Collections.nCopies(before.length(), Lists.charactersOf(letters)))) {
                double weight = probability;
                for (int j = 0; j < after.size(); j++) {
                    weight *= after.get(j) == before.charAt(j) ? 1 - channel.sub() : channel.sub() / others;
                }
                outputs.merge(Joiner.on("").join(after), weight, Double::sum);
            }
        });
        return outputs;
    }

    /** The metric of each output: the ways to give it are added if they agree in what the decoder decodes, and the best is taken. */
    private static Map<String, Double> metrics(Metric metric, InDelChannel channel, String x) {
        Map<String, Double> ways = Map.of("", 1.0);
        for (int k = 0; k < x.length(); k++) {
            boolean cut =
                    metric == Metric.VITERBI || (metric == Metric.JOINT && k > 0 && x.charAt(k) != x.charAt(k - 1));
            Map<String, Double> outputs = outputs(channel, x.charAt(k));
            var longer = new HashMap<String, Double>();
            ways.forEach((way, p) ->
                    outputs.forEach((output, q) -> longer.merge(way + (cut ? "|" : "") + output, p * q, Double::sum)));
            ways = longer;
        }
        var best = new TreeMap<String, Double>();
        ways.forEach((way, p) -> best.merge(way.replace("|", ""), p, Math::max));
        return best;
    }

    private static Word word(InDelChannel channel, String text) {
        return Word.parse(channel.alphabet(), text.isEmpty() ? "-" : text);
    }

    @ParameterizedTest
    @MethodSource("cases")
    void theSearchDecidesAsEnumerationDoesForEveryOutput(Metric metric, InDelChannel channel) {
        var codebook = Codebook.draw(
                MarkovSource.of(0.5).over(channel.alphabet()), channel.alphabet() == Alphabet.DNA ? 3 : 5, 3, 1);
        List<Map<String, Double>> expected = IntStream.range(0, codebook.size())
                .mapToObj(message ->
                        metrics(metric, channel, codebook.word(message).toString()))
                .toList();
        var decoder = CodebookDecoder.searching(metric, codebook, channel, Planner.Route.TRIES);
        Scorer scorer = metric.scorer(channel);
        for (String y : expected.get(0).keySet()) {
            double[] values =
                    expected.stream().mapToDouble(byOutput -> byOutput.get(y)).toArray();
            assertThat(Math.pow(2, scorer.log2Metric(codebook.word(1), word(channel, y))))
                    .isCloseTo(values[1], within(1e-12 * values[1]));
            double best = Doubles.max(values);
            assertThat(decoder.decode(word(channel, y)).map(Decision::message))
                    .isEqualTo(IntStream.range(0, values.length)
                            .filter(message -> values[message] > best * (1 - 1e-9))
                            .boxed()
                            .findFirst());
        }
    }

    @ParameterizedTest
    @MethodSource("cases")
    void theTrueTermIsTheProbabilityOfWhatHappened(Metric metric, InDelChannel channel) {
        Word x = word(channel, channel.alphabet() == Alphabet.DNA ? "GGT" : "110");
        Scorer scorer = metric.scorer(channel);
        var random = Seed.of(1).generator();
        for (int trial = 0; trial < 200; trial++) {
            Transmission sent = channel.transmit(x, random);
            int[] ends = IntStream.rangeClosed(0, 3)
                    .map(k -> sent.prefix(k).y().length())
                    .toArray();
            int[] cuts = metric == Metric.ML
                    ? new int[] {0, 3}
                    : metric == Metric.JOINT ? new int[] {0, 2, 3} : new int[] {0, 1, 2, 3};
            double expected = IntStream.range(1, cuts.length)
                    .mapToDouble(part -> channel.log2Likelihood(
                            x.slice(cuts[part - 1], cuts[part]),
                            sent.y().slice(ends[cuts[part - 1]], ends[cuts[part]])))
                    .sum();
            assertThat(scorer.log2TrueTerm(sent)).isCloseTo(expected, within(1e-12));
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"JOINT_I", "JIGSAW"})
    void theOtherMetricsAreRefusedWithTheReason(Metric metric) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> metric.scorer(InDelChannel.deletion(0.1).withSubstitutions(0.1)))
                .withMessageContaining("without substitutions");
    }
}
