package org.indel.codec;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.indel.channel.Alphabet;
import org.indel.channel.InDelChannel;
import org.indel.channel.MarkovSource;
import org.indel.channel.Seed;
import org.indel.channel.Word;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Calls are wrong as often as their posteriors say, up to 0.9999, in a run of which three reads in ten are foreign. */
@Tag("slow")
class CalibrationTest {
    private static final MarkovSource UNIFORM = MarkovSource.of(0.25).over(Alphabet.DNA);
    private static final int READS = 800_000;
    private static final double FOREIGN = 0.3;
    private static final int DECADES = 4;
    private static final int PAST_0_999 = 3;

    /** The wrong calls, and the number that their posteriors expect, by the decade of 1 − posterior. */
    private static final class Decades {
        final double[] wrong = new double[DECADES];
        final double[] expected = new double[DECADES];

        void add(double posterior, boolean right) {
            int decade = (int) -Math.log10(1 - posterior);
            if (posterior >= 0.5 && decade < DECADES) {
                expected[decade] += 1 - posterior;
                wrong[decade] += right ? 0 : 1;
            }
        }

        double standardErrorsOff(int decade) {
            return (wrong[decade] - expected[decade]) / Math.sqrt(expected[decade]);
        }
    }

    /** Each of the 8 comparisons allows 4 standard errors: a false alarm for about one seed in 1,000. */
    @ParameterizedTest
    @CsvSource({"false, false", "true, true"})
    void wrongCallsAreAsFrequentAsTheirPosteriorsSay(boolean openEnd, boolean quick) {
        var channel = InDelChannel.of(0.03, 0.03, 0.25).over(Alphabet.DNA).withSubstitutions(0.03);
        var codebook = Codebook.draw(UNIFORM, 16, 10, 1);
        ReadDecoder closed = ReadDecoder.of(codebook, channel).withMinPosterior(0.5);
        ReadDecoder exact = openEnd ? closed.withOpenEnd() : closed;
        ReadDecoder decoder = quick ? exact.withQuickSearch() : exact;
        var random = Seed.of(1).generator();
        var share = new ForeignShare();
        var learned = new Decades();
        var blindToForeignReads = new Decades();
        for (int trial = 0; trial < READS; trial++) {
            Word sent = random.nextDouble() < FOREIGN
                    ? UNIFORM.drawWord(codebook.length(), random)
                    : codebook.word(random.nextInt(codebook.size()));
            Word y = channel.transmit(sent, random).y();
            int length = openEnd ? 2 * codebook.length() : y.length();
            ReadCall call = decoder.decode(
                    Word.of(Alphabet.DNA, length, j -> j < y.length() ? y.letter(j) : random.nextInt(4)));
            call.decision().ifPresent(decision -> {
                learned.add(call.posterior(share.value()), decision.word().equals(sent));
                blindToForeignReads.add(call.posterior(0), decision.word().equals(sent));
            });
            share.add(call);
        }
        assertThat(IntStream.range(0, DECADES)
                        .mapToDouble(learned::standardErrorsOff)
                        .toArray())
                .containsExactly(new double[DECADES], within(4.0));
        // The test has power past 0.999: twice the errors would be 5 standard errors off, and a wrong posterior does
        // fail there.
        assertThat(learned.expected[PAST_0_999]).isGreaterThan(25);
        assertThat(blindToForeignReads.standardErrorsOff(PAST_0_999)).isGreaterThan(4);
    }
}
