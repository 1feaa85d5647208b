package org.indel.analysis.bounds;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.common.math.LongMath;
import java.util.List;
import org.indel.analysis.Sources;
import org.indel.channel.Alphabet;
import org.indel.channel.InDelChannel;
import org.indel.channel.MarkovSource;
import org.indel.channel.internal.Bits;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;

class LowerBoundTest {
    @ParameterizedTest
    @CsvFileSource(resources = "/theorems.csv", numLinesToSkip = 2)
    void matchesIndependentValues(
            String name,
            double d,
            double i,
            double alpha,
            double gamma,
            double decoderRate,
            double penalty,
            double best,
            double bestGamma) {
        var channel = InDelChannel.of(d, i, alpha);
        LowerBound at = Theorem.parse(name).at(channel, MarkovSource.of(gamma));
        assertThat(at.decoderRate()).isCloseTo(decoderRate, within(1e-9));
        assertThat(at.penalty()).isCloseTo(penalty, within(1e-9));
        LowerBound maximum = Theorem.parse(name).maximise(channel);
        assertThat(maximum.rate()).isCloseTo(best, within(1e-6));
        assertThat(maximum.source().gamma()).isCloseTo(bestGamma, within(2e-4));
    }

    @ParameterizedTest
    @CsvSource({
        "0.05, 0.7291, 0.535", "0.10, 0.5638, 0.575", "0.15, 0.4414, 0.62", "0.20, 0.3482, 0.67", "0.25, 0.2770, 0.72",
                "0.30, 0.2225, 0.77", "0.35, 0.1805, 0.81",
        "0.40, 0.1478, 0.84", "0.45, 0.1217, 0.87", "0.50, 0.1005, 0.89", "0.55, 0.0830, 0.91", "0.60, 0.0682, 0.925",
                "0.65, 0.0556, 0.94", "0.70, 0.0446, 0.95"
    })
    void reproducesThePapersTableI(double d, double bound, double gamma) {
        var channel = InDelChannel.deletion(d);
        assertThat(Theorem.DELETION.at(channel, MarkovSource.of(gamma)).rate()).isCloseTo(bound, within(5e-5));
        assertThat(LowerBound.best(channel).rate()).isCloseTo(bound, within(5e-5));
    }

    @Test
    void phiEqualsThePapersFourfoldSum() {
        double d = 0.3;
        double gamma = 0.4;
        double sum = 0;
        for (int z = 1; z < 30; z++) {
            for (int r = 1; r < 30; r++) {
                for (int s = 1; s <= z + r; s++) {
                    double all = (double) LongMath.binomial(z + r, s);
                    for (int l = Math.max(0, s - r); l <= Math.min(s, z); l++) {
                        double share = (double) LongMath.binomial(z, l) * LongMath.binomial(r, s - l) / all;
                        sum += Math.pow(gamma * d, z + r) * Math.pow((1 - d) / d, s) * all * Bits.entropyTerm(share);
                    }
                }
            }
        }
        double q = (gamma + d - 2 * gamma * d) / (1 + d - 2 * gamma * d);
        double phi = (1 - d) * (1 - q) * Math.pow(1 - gamma, 3) * d / (gamma * gamma * (1 - gamma * d)) * sum;
        assertThat(Theorem.DELETION
                        .at(InDelChannel.deletion(d), MarkovSource.of(gamma))
                        .deletionPenalty())
                .isCloseTo(phi, within(1e-10));
    }

    @Test
    void followsKanoriaAndMontanarisExpansionAtSmallD() {
        double d = 0.001;
        double capacity = 1 + d * Bits.log2(d) - 1.15416377 * d + 1.67814594 * d * d;
        assertThat(LowerBound.best(InDelChannel.deletion(d)).rate()).isBetween(capacity - d * d, capacity);
    }

    @Test
    void theEdgesHaveSensibleBounds() {
        assertThat(LowerBound.best(InDelChannel.of(0, 0, 0.5)).rate()).isCloseTo(1, within(1e-12));
        // Capacity is at least (1 - d)/9 (Mitzenmacher and Drinea); this bound comes close to that.
        assertThat(LowerBound.best(InDelChannel.deletion(0.95)).rate()).isCloseTo(0.05 / 9, withinPercentage(5));
        assertThat(LowerBound.best(InDelChannel.of(0.25, 0.25, 0)).rate()).isZero();
    }

    @Test
    void theOmittedBoundWinsWhereInsertionsAbound() {
        assertThat(LowerBound.best(InDelChannel.of(0.02, 0.8, 0.5)).theorem()).isEqualTo(Theorem.INDEL_I);
    }

    @Test
    void aTheoremRefusesAChannelThatItDoesNotCover() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Theorem.DELETION.maximise(InDelChannel.sticky(0.1)))
                .withMessageContaining("i = 0");
    }

    @Test
    void nothingIsProvenBeyondThePapersChannelAndSource() {
        var channel = InDelChannel.deletion(0.1);
        for (Runnable beyond : List.<Runnable>of(
                () -> LowerBound.best(channel.withSubstitutions(0.01)),
                () -> LowerBound.best(channel.over(Alphabet.DNA)),
                () -> LowerBound.best(channel, Sources.FOUR_STATES),
                () -> LowerBound.best(channel, MarkovSource.of(0.5).over(Alphabet.DNA)),
                () -> UpperBound.of(channel.withSubstitutions(0.01), 3, 1))) {
            assertThatIllegalArgumentException().isThrownBy(beyond::run).withMessageContaining("only");
        }
    }
}
