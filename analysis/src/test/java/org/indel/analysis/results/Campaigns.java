package org.indel.analysis.results;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.indel.analysis.experiments.Shard;
import org.indel.analysis.experiments.StoppingRule;
import org.indel.channel.InDelChannel;
import org.indel.channel.MarkovSource;
import org.indel.codec.Codebook;
import org.indel.codec.Metric;

/** Small campaigns for the tests of result files. */
final class Campaigns {
    static final Campaign.Listener QUIET = new Campaign.Listener() {};

    private Campaigns() {}

    static List<Point> points(long seed, int... ks) {
        return IntStream.of(ks)
                .mapToObj(k -> new Point(
                        InDelChannel.of(0.05, 0.05, 0.8),
                        new Code.Given(
                                "=k" + k + ";\"x\".txt",
                                Codebook.draw(MarkovSource.of(0.56), 10, k, 1),
                                Optional.empty()),
                        Metric.ML,
                        seed))
                .toList();
    }

    static List<Row> run(List<Point> points, StoppingRule rule, Shard shard, Path file) throws IOException {
        try (var opened = CampaignFile.open(file, Format.ofFile(file).orElseThrow(), false)) {
            return Campaign.simulated(points, rule, shard, 1).run(opened, QUIET);
        }
    }

    static List<Row> run(List<Point> points, StoppingRule rule, Path file) throws IOException {
        return run(points, rule, Shard.WHOLE, file);
    }
}
