package org.indel.analysis.internal.table;

import org.indel.analysis.results.Column;
import org.indel.analysis.results.Row;
import org.indel.codec.internal.Labels;

/** How a row of {@code indel simulate} got its error rate. */
public enum Method {
    SIMULATED,
    ENSEMBLE,
    EXACT;

    public String label() {
        return Labels.of(this);
    }

    public boolean made(Row row) {
        return row.text(Column.METHOD).equals(label());
    }
}
