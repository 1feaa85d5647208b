package org.indel.bench;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.indel.analysis.results.Row;

/** The recursions behind {@code rate} and {@code simulate --ensemble}, each beside its plain counterpart. */
final class RecursionSuite implements Suite {
    @Override
    public List<Row> run(Jmh jmh) throws IOException {
        var rows = new ArrayList<Row>();
        for (int halfBand : new int[] {64, 256}) {
            String name = BandBenchmark.LENGTH + "-bit likelihood, band " + 2 * halfBand;
            rows.addAll(compare(jmh, name, BandBenchmark.class, plain -> Map.of("halfBand", halfBand, "plain", plain)));
        }
        String name = "ml ensemble trial, n " + EnsembleBenchmark.N + ", k " + EnsembleBenchmark.K;
        rows.addAll(compare(jmh, name, EnsembleBenchmark.class, plain -> Map.of("plain", plain)));
        return rows;
    }

    private static List<Row> compare(
            Jmh jmh, String name, Class<?> benchmark, Function<Boolean, Map<String, ?>> parameters) throws IOException {
        var table = new Comparison(Row.builder().put("workload", name), "path");
        table.add("plain", jmh.measure(benchmark, parameters.apply(true)));
        table.add("default", jmh.measure(benchmark, parameters.apply(false)));
        return table.rows();
    }
}
