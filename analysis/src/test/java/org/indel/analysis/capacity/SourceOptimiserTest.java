package org.indel.analysis.capacity;

import static org.assertj.core.api.Assertions.assertThat;

import org.indel.channel.InDelChannel;
import org.indel.channel.MarkovSource;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class SourceOptimiserTest {
    private static SourceOptimiser quick(InDelChannel channel) {
        return SourceOptimiser.of(channel).withEffort(Effort.QUICK);
    }

    /** The proven rate stands in for the measured one, which it cannot exceed. The capacity is from 0.6401 to 0.6405. */
    @Test
    @Tag("slow")
    void itComesWithinAThousandthOfTheStickyCapacity() {
        var channel = InDelChannel.sticky(0.3);
        assertThat(CapacityBounds.of(channel)
                        .withEffort(Effort.QUICK)
                        .lower(quick(channel).optimise()))
                .isBetween(0.6395, 0.6405);
    }

    @Test
    @Tag("slow")
    void itBeatsEveryGammaOnAnyNumberOfThreads() {
        var channel = InDelChannel.deletion(0.3);
        MarkovSource source = quick(channel).withThreads(1).optimise();
        assertThat(quick(channel).withThreads(3).optimise()).isEqualTo(source);
        // The best γ gives 0.233.
        assertThat(CapacityBounds.of(channel).withEffort(Effort.QUICK).lower(source))
                .isGreaterThan(0.237);
    }
}
