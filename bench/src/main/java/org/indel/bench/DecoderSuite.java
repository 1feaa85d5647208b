package org.indel.bench;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.indel.analysis.results.Column;
import org.indel.analysis.results.Row;
import org.indel.codec.Metric;

/** The decoders of a workload beside the plain scan, the peer and the floor. */
final class DecoderSuite {
    private final Jmh jmh;
    private final Workload workload;
    private final Map<String, String> parameter;

    DecoderSuite(Jmh jmh, Workload workload) {
        this.jmh = jmh;
        this.workload = workload;
        this.parameter = Map.of("workload", workload.toParameter());
    }

    /**
     * Measures the plain ml scan and each decoder's search.
     *
     * @param ownScans whether to add each decoder's own plain scan
     * @param references whether to add the peer, the floor and the time to index
     */
    List<Row> run(List<Metric> metrics, boolean ownScans, boolean references) throws IOException {
        Throughput baseline = decode(Metric.ML, true);
        var rows =
                new ArrayList<>(List.of(row("plain ml scan", baseline, baseline).build()));
        if (references) {
            peer().ifPresent(
                            peer -> rows.add(row("GKL pair-HMM", peer, baseline).build()));
            rows.add(row("read the codebook", jmh.measure(FloorBenchmark.class, parameter), baseline)
                    .build());
        }
        Double indexMillis =
                references ? 1000 / jmh.measure(IndexBenchmark.class, parameter).perSecond() : null;
        for (Metric metric : metrics) {
            if (ownScans && metric != Metric.ML) {
                rows.add(row("plain " + metric.label() + " scan", decode(metric, true), baseline)
                        .build());
            }
            Throughput search = decode(metric, false);
            rows.add(row(metric.label(), search, baseline)
                    .put("bytes_per_decode", search.bytesPerItem())
                    .put("index_ms", indexMillis)
                    .build());
        }
        return rows;
    }

    private Throughput decode(Metric metric, boolean plain) throws IOException {
        return jmh.measure(
                        DecodeBenchmark.class,
                        Map.of("workload", workload.toParameter(), "metric", metric.label(), "plain", plain))
                .forItemsOf(plain ? workload.slices() : 1);
    }

    private Optional<Throughput> peer() {
        try {
            return Optional.of(jmh.measure(PeerBenchmark.class, parameter).forItemsOf(workload.slices()));
        } catch (IOException e) {
            jmh.note("skipping the peer, which needs x86-64 with AVX: " + e.getMessage());
            return Optional.empty();
        }
    }

    private Row.Builder row(String method, Throughput throughput, Throughput baseline) {
        var row = Row.builder()
                .put("workload", workload.name())
                .put(Column.D, workload.channel().d())
                .put(Column.I, workload.channel().i())
                .put(Column.ALPHA, workload.channel().alpha())
                .put(Column.GAMMA, workload.source().gamma())
                .put(Column.N, workload.n())
                .put(Column.K, workload.k())
                .put(Column.DECODER, method);
        return throughput
                .putInto(row, baseline)
                .put("ns_per_codeword", 1e9 / throughput.perSecond() / (1 << workload.k()));
    }
}
