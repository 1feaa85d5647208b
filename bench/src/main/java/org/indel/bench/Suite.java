package org.indel.bench;

import java.io.IOException;
import java.util.List;
import org.indel.analysis.results.Row;

/** Some benchmarks that are run together, and give rows of the table that {@code indel bench} prints. */
interface Suite {
    List<Row> run(Jmh jmh) throws IOException;
}
