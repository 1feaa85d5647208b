package org.indel.codec.internal.tree;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.common.math.IntMath;
import java.util.stream.IntStream;
import org.indel.channel.BitWord;
import org.indel.channel.InDelChannel;
import org.indel.channel.MarkovSource;
import org.indel.channel.Word;
import org.indel.channel.internal.Bits;
import org.indel.codec.internal.law.OutputLaw;
import org.junit.jupiter.api.Test;

/** The worked example of {@code docs/long-codes.md}. */
class ToyTreeTest {
    private static final Tree TREE = new Tree(MarkovSource.of(0.5), 11, 3, 2, 1);
    private static final InDelChannel CHANNEL = InDelChannel.deletion(0.1);
    private static final BitWord Y = BitWord.parse("1001101101");

    @Test
    void theTreeHasTheWordsThatAreDrawn() {
        assertThat(IntStream.range(0, 8)
                        .mapToObj(message ->
                                TREE.word(BitWord.ofNumber(message, 3)).toString()))
                .containsExactly(
                        "10010000110",
                        "10010111101",
                        "10001001001",
                        "10001101101",
                        "11001000110",
                        "11001111101",
                        "11010001001",
                        "11010101101");
    }

    @Test
    void theTruePrefixDipsAndThenWins() {
        assertThat(weights(1, 3)).containsExactly(new double[] {3.27, 0.36}, within(0.005));
        assertThat(weights(2, 5)).containsExactly(new double[] {0.36, 1.09, 0.73, 0}, within(0.005));
        assertThat(weights(3, 7)).containsExactly(new double[] {0, 0, 0, 2.18, 0, 0, 0, 0}, within(0.005));
        assertThat(weights(3, 11)).containsExactly(new double[] {0, 0, 0, 34.91, 0, 0, 0, 0}, within(0.005));
        assertThat(ListDecoder.decode(TREE, CHANNEL, OutputLaw.of(CHANNEL, TREE.source()), Y, 8, path -> true)
                        .path())
                .contains(BitWord.parse("011"));
    }

    /** The weight of each prefix of so many bits, after so many letters. */
    private static double[] weights(int bits, int letters) {
        double[] weights = new double[1 << bits];
        for (int prefix = 0; prefix < weights.length; prefix++) {
            Word x = TREE.word(BitWord.ofNumber(prefix << (3 - bits), 3)).slice(0, letters);
            double[] log2Row = CHANNEL.likelihood(Y).log2OfPrefixes(x);
            for (int j = 0; j < log2Row.length; j++) {
                weights[prefix] += Bits.exp2(log2Row[j] - bits) * byChance(11 - letters, 10 - j) / byChance(11, 10);
            }
        }
        return weights;
    }

    /** The probability that n coin flips give a certain word of m letters. */
    private static double byChance(int n, int m) {
        return m > n ? 0 : IntMath.binomial(n, m) * Math.pow(0.9 / 2, m) * Math.pow(0.1, n - m);
    }
}
