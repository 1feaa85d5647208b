package org.indel.bench;

import java.util.ArrayList;
import java.util.List;
import org.indel.analysis.results.Row;
import org.jspecify.annotations.Nullable;

/** A table with a row for each way of doing one job. The first row is the baseline of every ratio. */
final class Comparison {
    private final Row job;
    private final String methodColumn;
    private final List<Row.Builder> rows = new ArrayList<>();
    private @Nullable Throughput baseline;

    /** Each row starts with the cells that describe the job, and then names its method in the given column. */
    Comparison(Row.Builder job, String methodColumn) {
        this.job = job.build();
        this.methodColumn = methodColumn;
    }

    /** Adds a row, and returns it so that the caller can put further cells in it. */
    Row.Builder add(String method, Throughput throughput) {
        baseline = baseline == null ? throughput : baseline;
        Row.Builder row = throughput.putInto(job.toBuilder().put(methodColumn, method), baseline);
        rows.add(row);
        return row;
    }

    List<Row> rows() {
        return rows.stream().map(Row.Builder::build).toList();
    }
}
