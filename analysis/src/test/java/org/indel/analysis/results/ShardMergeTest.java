package org.indel.analysis.results;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.indel.analysis.results.Campaigns.points;
import static org.indel.analysis.results.Campaigns.run;

import com.google.common.collect.Collections2;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.indel.analysis.experiments.Shard;
import org.indel.analysis.experiments.StoppingRule;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ShardMergeTest {
    private static final StoppingRule RULE = StoppingRule.exactly(1000);

    @TempDir
    private Path folder;

    private Path shard(int index, int count, List<Point> points, StoppingRule rule) throws IOException {
        Path file = Files.createTempFile(folder, "shard", ".csv");
        run(points, rule, new Shard(index, count), file);
        return file;
    }

    private Path shard(int index) throws IOException {
        return shard(index, 3, points(1, 4, 5), RULE);
    }

    private static void assertRefused(String cause, Path... files) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> ShardMerge.of(List.of(files)))
                .withMessageContaining(cause);
    }

    @Test
    void shardsInAnyOrderAndGivenTwiceAddUpToASingleRun() throws IOException {
        assertThat(ShardMerge.of(List.of(shard(2), shard(0), shard(1), shard(0))))
                .isEqualTo(run(points(1, 4, 5), RULE, folder.resolve("whole.csv")));
    }

    @Test
    void aMissingShardIsNamed() throws IOException {
        assertRefused("shard 1/3 is missing", shard(0), shard(2), shard(2));
    }

    @Test
    void anUnfinishedShardIsNamed() throws IOException {
        assertRefused("shard 1/3 is unfinished", shard(0), shard(1, 3, points(1, 4), RULE), shard(2));
        Path cut = shard(1);
        Files.writeString(cut, Files.readString(cut).replace(",333,", ",300,"));
        assertRefused("shard 1/3 is unfinished", shard(0), cut, shard(2));
    }

    @Test
    void filesOfDifferentRunsAreRefused() throws IOException {
        assertRefused("seed", shard(0), shard(1, 3, points(2, 4, 5), RULE), shard(2));
        assertRefused("k '5'", shard(0), shard(1, 3, points(1, 4, 6), RULE), shard(2));
        assertRefused("trial_limit", shard(0), shard(1, 3, points(1, 4, 5), StoppingRule.exactly(2000)), shard(2));
        assertRefused("shards", shard(0), shard(1, 2, points(1, 4, 5), RULE));
    }

    /** A shard was copied before it had begun its second point. */
    @Test
    void theOrderOfTheFilesNeverMatters() throws IOException {
        List<Path> files = List.of(shard(0), shard(1, 3, points(1, 4), RULE), shard(1), shard(2));
        List<Row> whole = run(points(1, 4, 5), RULE, folder.resolve("whole.csv"));
        for (List<Path> order : Collections2.permutations(files)) {
            assertThat(ShardMerge.of(order)).isEqualTo(whole);
        }
    }
}
