package org.indel.analysis.bounds;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import org.indel.channel.InDelChannel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

class UpperBoundTest {
    @ParameterizedTest
    @CsvFileSource(resources = "/block-capacity.csv", numLinesToSkip = 2)
    void matchesIndependentValues(double d, double i, double alpha, int block, double expected) {
        var bound = UpperBound.of(InDelChannel.of(d, i, alpha), block, 2);
        assertThat(bound.rate()).isCloseTo(expected, within(3e-6));
        assertThat(bound.gap()).isLessThanOrEqualTo(1e-6);
    }

    @Test
    void aBlockOfOneBitIsAnErasureChannel() {
        assertThat(UpperBound.of(InDelChannel.of(0.3, 0.2, 0.5), 1, 1).rate()).isCloseTo(0.7, within(1e-12));
    }

    @Test
    void threadsChangeNothing() {
        var channel = InDelChannel.of(0.1, 0.1, 1);
        assertThat(UpperBound.of(channel, 5, 3)).isEqualTo(UpperBound.of(channel, 5, 1));
    }

    @Test
    void aBlockThatCannotFitIsRefusedWithItsNeed() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> UpperBound.of(InDelChannel.of(0.1, 0.1, 0.8), 16, 1))
                .withMessageMatching(".*L = 16 needs about .* GB.*");
    }
}
