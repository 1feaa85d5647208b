package org.indel.analysis.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ParallelTest {
    @Test
    void resultsComeInOrder() {
        assertThat(Parallel.map(50_000, 4, index -> index))
                .isEqualTo(IntStream.range(0, 50_000).boxed().toList());
    }

    @Test
    void anEndlessJobStopsWhenTheConsumerHasEnough() {
        var seen = new ArrayList<Long>();
        Parallel.forEachWhile(Long.MAX_VALUE / 2, 3, index -> index, index -> seen.add(index) && index < 99);
        assertThat(seen).hasSize(100);
    }

    @Test
    void aTasksFailureReachesTheCaller() {
        assertThatThrownBy(() -> Parallel.map(1000, 3, index -> 1 / (index - 500)))
                .isInstanceOf(ArithmeticException.class);
    }
}
