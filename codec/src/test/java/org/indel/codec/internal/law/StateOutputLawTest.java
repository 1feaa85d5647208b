package org.indel.codec.internal.law;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.indel.channel.Alphabet;
import org.indel.channel.InDelChannel;
import org.indel.channel.MarkovSource;
import org.indel.channel.Seed;
import org.indel.codec.internal.law.StateOutputLaw.Weights;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StateOutputLawTest {
    /** Random successors give cycles of repeats, and 200 states give more run starts than are stored. */
    @ParameterizedTest
    @CsvSource({"binary, 1, 0", "binary, 7, 0", "binary, 200, 0.05", "dna, 5, 0.05", "dna, 200, 0"})
    void readingAStringBackwardsGivesTheProbabilityOfReadingItForwards(String letters, int states, double sub) {
        Alphabet alphabet = Alphabet.parse(letters);
        var random = Seed.of(states).generator();
        int[] afterChange = new int[states];
        Arrays.setAll(afterChange, state -> (state + 1) % states);
        MarkovSource source = MarkovSource.ofStates(
                        random.doubles(states, 0.1, 0.9).toArray(),
                        random.ints(states, 0, states).toArray(),
                        afterChange)
                .over(alphabet);
        var channel = InDelChannel.of(0.4, 0.2, 0.6).over(alphabet).withSubstitutions(sub);
        var law = new StateOutputLaw(channel, source);
        int[] y = random.ints(12, 0, alphabet.size()).toArray();

        Weights future = law.certain();
        for (int j = y.length - 1; j >= 0; j--) {
            future = law.prepend(y[j], future);
        }
        // The forward recursion starts between two input letters, and so where the last one to give output has ended.
        double backwards = 0;
        for (double[] byState : future.ended()) {
            for (int state = 0; state < states; state++) {
                backwards += source.stationary(state) / alphabet.size() * byState[state];
            }
        }
        double forwards = 1 / DoubleStream.of(law.inverseConditionals(y)).reduce(1, (a, b) -> a * b);
        assertThat(backwards).isCloseTo(forwards, withinPercentage(1e-6));
    }
}
