package org.indel.bench;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.indel.analysis.internal.Parallel;
import org.indel.analysis.results.Column;
import org.indel.analysis.results.Row;
import org.indel.codec.Codebook;
import org.indel.codec.ForeignShare;
import org.indel.codec.ReadDecoder;

/** Both searches for reads beside the plain scan, with how many reads each gets right. */
final class ReadSuite {
    private static final double PRECISION = 0.99;

    private ReadSuite() {}

    /** @param reads how many reads the accuracy is measured on */
    static List<Row> run(Jmh jmh, ReadWorkload workload, int reads) throws IOException {
        Throughput scan = jmh.measure(ReadBenchmark.class, Map.of("workload", workload.name(), "search", "scan"))
                .forItemsOf((double) workload.barcodes() / ReadBenchmark.SLICE);
        var rows = new ArrayList<>(
                List.of(scan.putInto(start(workload, "plain scan"), scan).build()));
        Codebook codebook = workload.codebook(workload.barcodes());
        for (String search : List.of("exact", "quick")) {
            var row = jmh.measure(ReadBenchmark.class, Map.of("workload", workload.name(), "search", search))
                    .putInto(start(workload, search), scan);
            rows.add(putAccuracy(row, workload.decoder(codebook, search), workload.reads(codebook, reads))
                    .build());
        }
        return rows;
    }

    private static Row.Builder start(ReadWorkload workload, String search) {
        return Row.builder().put("workload", workload.name()).put("search", search);
    }

    /** Adds the share of reads that are right, and the most that are right when the surest are taken while 99% of them are. */
    static Row.Builder putAccuracy(Row.Builder row, ReadDecoder decoder, List<ReadWorkload.Read> reads) {
        record Call(double posterior, boolean right) {}
        var calls = new ArrayList<Call>();
        var foreign = new ForeignShare();
        Parallel.forEach(
                reads.size(),
                Parallel.allCores(),
                index -> decoder.decode(reads.get((int) index).word()),
                call -> {
                    int sent = reads.get(calls.size()).message();
                    calls.add(new Call(
                            call.posterior(foreign.value()),
                            call.decision()
                                    .filter(decision -> decision.message() == sent)
                                    .isPresent()));
                    foreign.add(call);
                });
        calls.sort(Comparator.comparingDouble(Call::posterior).reversed());
        double right = 0;
        double rightAtPrecision = 0;
        for (int taken = 1; taken <= calls.size(); taken++) {
            right += calls.get(taken - 1).right() ? 1 : 0;
            rightAtPrecision = right >= PRECISION * taken ? right : rightAtPrecision;
        }
        return row.put(Column.READS, reads.size())
                .put("right", right / reads.size())
                .put("right_at_99", rightAtPrecision / reads.size());
    }
}
