package org.indel.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.LongStream;
import org.indel.analysis.results.Row;
import org.indel.channel.InDelChannel;
import org.indel.channel.MarkovSource;
import org.indel.channel.Seed;
import org.indel.codec.Codebook;
import org.junit.jupiter.api.Test;

/** That the benchmarks do the work that they claim. Nothing is timed here. */
class BenchmarksTest {
    private static final Workload SMALL =
            new Workload("custom", InDelChannel.of(0.05, 0.05, 0.8), MarkovSource.of(0.56), 24, 8);

    private static long decodeOneCycle(boolean plain, Cycle cycle) {
        var benchmark = new DecodeBenchmark();
        benchmark.workload = SMALL.toParameter();
        benchmark.metric = "joint";
        benchmark.plain = plain;
        benchmark.prepare();
        long messages = 0;
        while (cycle.items < SMALL.receivedWords().size()) {
            messages += benchmark.decode(cycle);
        }
        return messages;
    }

    @Test
    void theSearchAndTheScanDecodeTheSameWordsAlike() {
        var cycle = new Cycle();
        assertThat(decodeOneCycle(false, cycle)).isPositive().isEqualTo(decodeOneCycle(true, new Cycle()));
        assertThat(cycle.items).isEqualTo(256);
    }

    @Test
    void aWorkloadSurvivesItsTripToAnotherJvm() {
        assertThat(Workload.ofParameter(Workload.DEFAULT)).isEqualTo(Workload.named("indel-48"));
        assertThat(Workload.ofParameter(SMALL.toParameter())).isEqualTo(SMALL);
        assertThat(Workload.named("small-32").slice().size()
                        * Workload.named("small-32").slices())
                .isEqualTo(1 << 14);
    }

    @Test
    void theFloorReadsEveryBlock() {
        long[] blocks = Seed.of(1).generator().longs(1003).toArray();
        assertThat(ReadKernel.BEST.xor(blocks)).isEqualTo(LongStream.of(blocks).reduce(0, (a, b) -> a ^ b));
    }

    @Test
    void aRatioCarriesBothErrors() {
        Row row = new Throughput(1000, 0.03, 0)
                .putInto(Row.builder(), new Throughput(20, 0.04, 0).forItemsOf(10))
                .build();
        assertThat(row.cells()).containsEntry("ratio", 500.0).containsEntry("ratio_error", 25.0);
    }

    @Test
    void theTreeBenchmarkDecodesItsFrames() {
        var benchmark = new TreeBenchmark();
        benchmark.workload = "tree-indel-0.05";
        benchmark.prepare();
        assertThat(benchmark.decode()).isGreaterThanOrEqualTo(TreeBenchmark.FRAMES - 2);
    }

    @Test
    void readsOfAMildChannelAreAllRight() {
        var workload = new ReadWorkload("small", 500, 0.005);
        Codebook codebook = workload.codebook(workload.barcodes());
        assertThat(ReadWorkload.putAccuracy(
                                Row.builder(), workload.decoder(codebook, "quick"), workload.reads(codebook, 50))
                        .build()
                        .cells())
                .containsEntry("right", 1.0)
                .containsEntry("right_at_99", 1.0);
    }
}
