package org.indel.cli.internal.output;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import org.indel.analysis.results.Column;
import org.indel.analysis.results.Row;
import org.indel.channel.Alignment;
import org.indel.channel.InDelChannel;
import org.indel.channel.Word;
import org.indel.cli.internal.options.ChannelOptions;
import org.indel.codec.Metric;
import org.indel.io.internal.output.OutputFile;

/** S and T, as the cells of a row or as a picture. */
public final class Alignments {
    public static final String EXPLAIN_HELP = "Print x over y, run against run, with S and T marked.";

    private static final String KEY =
            "Each run of x stands over what it gave. D: a deleted run (S). ^: a complementary insertion (T).\n";

    private static final String KEY_WITH_SUBSTITUTIONS =
            KEY + "With substitutions, ^ marks every letter that differs from its run.\n";

    private Alignments() {}

    public static Row.Builder put(Row.Builder row, Optional<Alignment> alignment) {
        return row.put(Column.S, alignment.map(found -> found.deletedRuns().makeString(" ")))
                .put(Column.T, alignment.map(Alignment::complementaryInsertions));
    }

    /** A heading, and x over y. A decoder that chooses no S and T is shown with the likeliest. */
    public static String explain(String heading, Word x, Word y, Metric metric, InDelChannel channel) {
        Optional<Alignment> own = metric.scorer(channel).alignment(x, y);
        return own.or(() -> Metric.JOINT.scorer(channel).alignment(x, y))
                .map(alignment -> heading
                        + (own.isPresent()
                                ? ""
                                : "; " + metric.label() + " chooses no S and T, so these are the likeliest")
                        + "\n" + alignment.explain() + alignment + "\n")
                .orElse(x + " cannot give " + y + "\n");
    }

    /** Writes the key, and then explanations between blank lines. */
    public static void write(
            OutputOptions output, ChannelOptions channels, OutputFile.Content<Consumer<List<String>>> content)
            throws IOException {
        output.checkPlainText("--explain prints text, not CSV or JSON");
        output.writeLines(
                start -> start.startsWith(KEY),
                channels.hasSub() ? KEY_WITH_SUBSTITUTIONS : KEY,
                text -> "\n" + text,
                content);
    }

    public static String log2(double metric) {
        return String.format(Locale.ROOT, "log2 metric %.5f", metric);
    }
}
