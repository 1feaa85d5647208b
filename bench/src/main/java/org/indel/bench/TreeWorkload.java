package org.indel.bench;

import com.google.common.collect.ImmutableList;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.indel.analysis.bounds.LowerBound;
import org.indel.analysis.results.Column;
import org.indel.analysis.results.Row;
import org.indel.channel.InDelChannel;
import org.indel.channel.Seed;
import org.indel.channel.Word;
import org.indel.codec.TreeCode;

/** A tree code on a channel. Its rate is about 70% of the channel's measured rate. */
record TreeWorkload(String name, InDelChannel channel, int n, int k) implements Suite {
    static final ImmutableList<TreeWorkload> STANDARD = ImmutableList.of(
            new TreeWorkload("tree-0.07", InDelChannel.deletion(0.07), 8000, 3936),
            new TreeWorkload("tree-0.2", InDelChannel.deletion(0.2), 8000, 1936),
            new TreeWorkload("tree-0.38", InDelChannel.deletion(0.38), 8000, 936),
            new TreeWorkload("tree-indel-0.05", InDelChannel.of(0.05, 0.05, 0.8), 1024, 400),
            new TreeWorkload("tree-indel-0.1", InDelChannel.of(0.1, 0.1, 0.8), 2048, 500));

    static Optional<TreeWorkload> named(String name) {
        return STANDARD.stream().filter(workload -> workload.name.equals(name)).findFirst();
    }

    /** Measures the list decoder with the scalar kernel, and then with the default one. */
    @Override
    public List<Row> run(Jmh jmh) throws IOException {
        var table = new Comparison(
                Row.builder().put("workload", name).put(Column.N, n).put(Column.K, k), "kernel");
        table.add("scalar", jmh.withScalarKernel().measure(TreeBenchmark.class, Map.of("workload", name)));
        table.add("default", jmh.measure(TreeBenchmark.class, Map.of("workload", name)));
        return table.rows();
    }

    TreeCode code() {
        return TreeCode.of(LowerBound.best(channel).source(), n, k, 1);
    }

    List<Word> received(int count) {
        TreeCode code = code();
        var random = Seed.of(1).child("frames").generator();
        return Stream.generate(() -> channel.transmit(code.encode(code.drawMessage(random)), random)
                        .y())
                .limit(count)
                .toList();
    }
}
