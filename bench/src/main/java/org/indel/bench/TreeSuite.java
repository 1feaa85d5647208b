package org.indel.bench;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.indel.analysis.results.Column;
import org.indel.analysis.results.Row;

/** The list decoder of tree codes, with the default kernel beside the scalar one. */
final class TreeSuite {
    private TreeSuite() {}

    static List<Row> run(Jmh jmh, TreeWorkload workload) throws IOException {
        Map<String, String> parameters = Map.of("workload", workload.name());
        Throughput scalar = jmh.withScalarKernel().measure(TreeBenchmark.class, parameters);
        Throughput chosen = jmh.measure(TreeBenchmark.class, parameters);
        return List.of(
                scalar.putInto(start(workload, "scalar"), scalar).build(),
                chosen.putInto(start(workload, "default"), scalar).build());
    }

    private static Row.Builder start(TreeWorkload workload, String kernel) {
        return Row.builder()
                .put("workload", workload.name())
                .put(Column.N, workload.n())
                .put(Column.K, workload.k())
                .put("kernel", kernel);
    }
}
