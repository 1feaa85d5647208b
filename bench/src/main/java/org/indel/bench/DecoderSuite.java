package org.indel.bench;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.indel.analysis.results.Column;
import org.indel.analysis.results.Row;
import org.indel.codec.Metric;

/**
 * Measures each decoder's search on a workload, beside the plain ml scan.
 *
 * @param ownScans whether to add each decoder's own plain scan
 * @param references whether to add the peer, the floor and the time to index
 */
record DecoderSuite(Workload workload, List<Metric> metrics, boolean ownScans, boolean references) implements Suite {
    @Override
    public List<Row> run(Jmh jmh) throws IOException {
        var job = Row.builder()
                .put("workload", workload.name())
                .put(Column.D, workload.channel().d())
                .put(Column.I, workload.channel().i())
                .put(Column.ALPHA, workload.channel().alpha())
                .put(Column.GAMMA, workload.source().gamma())
                .put(Column.N, workload.n())
                .put(Column.K, workload.k());
        var table = new Comparison(job, Column.DECODER.label());
        add(table, "plain ml scan", decode(jmh, Metric.ML, true));
        Double indexMillis = null;
        if (references) {
            var parameter = Map.of("workload", workload.toParameter());
            try {
                add(
                        table,
                        "GKL pair-HMM",
                        jmh.measure(PeerBenchmark.class, parameter).forItemsOf(workload.slices()));
            } catch (IOException e) {
                Jmh.note("skipping the peer, which needs x86-64 with AVX: " + e.getMessage());
            }
            add(table, "read the codebook", jmh.measure(FloorBenchmark.class, parameter));
            indexMillis = 1000 / jmh.measure(IndexBenchmark.class, parameter).perSecond();
        }
        for (Metric metric : metrics) {
            if (ownScans && metric != Metric.ML) {
                add(table, "plain " + metric.label() + " scan", decode(jmh, metric, true));
            }
            Throughput search = decode(jmh, metric, false);
            add(table, metric.label(), search)
                    .put("bytes_per_decode", search.bytesPerItem())
                    .put("index_ms", indexMillis);
        }
        return table.rows();
    }

    private Throughput decode(Jmh jmh, Metric metric, boolean plain) throws IOException {
        var parameters = Map.of("workload", workload.toParameter(), "metric", metric.label(), "plain", plain);
        return jmh.measure(DecodeBenchmark.class, parameters).forItemsOf(plain ? workload.slices() : 1);
    }

    private Row.Builder add(Comparison table, String method, Throughput throughput) {
        return table.add(method, throughput).put("ns_per_codeword", 1e9 / throughput.perSecond() / (1 << workload.k()));
    }
}
