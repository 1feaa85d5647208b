package org.indel.cli.internal.decoding;

import static org.indel.analysis.results.Column.CODEWORD;
import static org.indel.analysis.results.Column.LOG2_METRIC;
import static org.indel.analysis.results.Column.MESSAGE;
import static org.indel.analysis.results.Column.NAME;
import static org.indel.analysis.results.Column.POSTERIOR;
import static org.indel.analysis.results.Column.READ;
import static org.indel.analysis.results.Column.REVERSED;
import static org.indel.analysis.results.Column.TIED;
import static org.indel.analysis.results.Column.Y;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import org.indel.analysis.results.Row;
import org.indel.channel.Alignment;
import org.indel.channel.InDelChannel;
import org.indel.channel.Word;
import org.indel.cli.internal.output.Alignments;
import org.indel.codec.Decision;
import org.indel.codec.Metric;
import org.indel.io.internal.text.NamedWord;

/**
 * What {@code decode} found for one word.
 *
 * @param alignment the decision's S and T, traced already so that the workers do it
 * @param posterior empty unless posteriors were asked for
 */
public record Decoded(
        NamedWord read,
        Optional<Decision> decision,
        Optional<Alignment> alignment,
        boolean reversed,
        OptionalDouble posterior) {
    public Row toRow(List<String> codewordNames) {
        var row = Row.builder()
                .put(READ, read.name())
                .put(Y, read.word())
                .put(MESSAGE, decision.map(Decision::message))
                .put(
                        NAME,
                        decision.filter(found -> !codewordNames.isEmpty())
                                .map(found -> codewordNames.get(found.message())))
                .put(CODEWORD, decision.map(Decision::word))
                // A declined read may have a best word, so its metric is unknown, not negative infinity.
                .put(
                        LOG2_METRIC,
                        decision.map(Decision::log2Metric)
                                .orElse(posterior.isPresent() ? null : Double.NEGATIVE_INFINITY))
                .put(TIED, decision.map(Decision::tied).orElse(false))
                .put(POSTERIOR, posterior.isPresent() ? posterior.getAsDouble() : null)
                .put(REVERSED, decision.isPresent() ? reversed : null);
        return Alignments.put(row, alignment).build();
    }

    public String explain(Metric metric, InDelChannel channel) {
        Word y = reversed ? read.word().reverseComplement() : read.word();
        return decision.map(found -> Alignments.explain(
                        "message " + found.message() + (found.tied() ? " (tied), " : ", ")
                                + Alignments.log2(found.log2Metric())
                                + (posterior.isPresent()
                                        ? String.format(Locale.ROOT, ", posterior %.5f", posterior.getAsDouble())
                                        : "")
                                + (reversed ? ", reverse complement" : ""),
                        found.word(),
                        y,
                        metric,
                        channel))
                .orElse((posterior.isPresent() ? "no codeword was called for " : "no codeword can give ") + read.word()
                        + "\n");
    }
}
