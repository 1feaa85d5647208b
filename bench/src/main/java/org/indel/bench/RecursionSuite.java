package org.indel.bench;

import com.google.common.collect.ImmutableMap;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.indel.analysis.results.Row;

/** The recursions behind {@code rate} and {@code simulate --ensemble}, each beside its plain counterpart. */
final class RecursionSuite {
    private RecursionSuite() {}

    static List<Row> run(Jmh jmh) throws IOException {
        var rows = new ArrayList<Row>();
        for (int halfBand : new int[] {64, 256}) {
            rows.addAll(compare(
                    jmh,
                    BandBenchmark.class,
                    Map.of("halfBand", halfBand),
                    BandBenchmark.LENGTH + "-bit likelihood, band " + 2 * halfBand));
        }
        rows.addAll(compare(
                jmh,
                EnsembleBenchmark.class,
                Map.of(),
                "ml ensemble trial, n " + EnsembleBenchmark.N + ", k " + EnsembleBenchmark.K));
        return rows;
    }

    private static List<Row> compare(Jmh jmh, Class<?> benchmark, Map<String, Object> parameters, String name)
            throws IOException {
        Throughput plain = jmh.measure(
                benchmark,
                ImmutableMap.<String, Object>builder()
                        .putAll(parameters)
                        .put("plain", true)
                        .buildOrThrow());
        Throughput fast = jmh.measure(benchmark, parameters);
        return List.of(
                plain.putInto(Row.builder().put("workload", name).put("path", "plain"), plain)
                        .build(),
                fast.putInto(Row.builder().put("workload", name).put("path", "default"), plain)
                        .build());
    }
}
