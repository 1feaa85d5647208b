package org.indel.cli.internal.output;

import com.google.common.base.Stopwatch;
import com.google.common.collect.Lists;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.indel.analysis.results.CampaignFile;
import org.indel.analysis.results.Column;
import org.indel.analysis.results.Format;
import org.indel.analysis.results.Row;
import org.indel.analysis.results.TableWriter;
import org.indel.channel.Word;
import org.indel.cli.internal.Destination;
import org.indel.cli.internal.Signatures;
import org.indel.cli.internal.terminal.Console;
import org.indel.cli.internal.terminal.Progress;
import org.indel.io.internal.output.OutputFile;
import org.indel.io.internal.output.OutputFile.Content;
import org.indel.io.internal.output.Unchecked;
import org.indel.io.internal.table.Terminal;

/** The destination, with the kinds of output that the commands write to it. */
public final class OutputOptions extends Destination {

    private final Stopwatch clock = Stopwatch.createStarted();

    /** Whether the output is a file that {@code simulate} can resume. */
    public boolean isResumable() {
        return file().isPresent() && format() != Format.TABLE;
    }

    /** Locks and reads the output, where it {@link #isResumable}. */
    public CampaignFile openResumable() throws IOException {
        return CampaignFile.open(file().orElseThrow(), format(), force());
    }

    /** Ends a run whose results went to a file, and so showed nothing. */
    public void summarise(Console console, String results) {
        file().ifPresent(file ->
                console.note("wrote " + results + " to " + file + " in " + Progress.format(clock.elapsed())));
    }

    /** See {@link Destination#write}. */
    public void writeBytes(Console console, Predicate<String> isOurs, Content<OutputStream> content)
            throws IOException {
        Predicate<String> notingReplacement = start -> {
            boolean ours = isOurs.test(start);
            if (ours) {
                console.note("replacing the earlier output in " + file().orElseThrow());
            }
            return ours;
        };
        write(console.out(), notingReplacement, content);
    }

    public void writeText(Console console, Predicate<String> isOurs, Content<Writer> content) throws IOException {
        boolean onTerminal = file().isEmpty() && console.tableWidth() > 0;
        writeBytes(
                console,
                isOurs,
                OutputFile.asBytes(out -> content.writeTo(onTerminal ? new Terminal(out, console.tableWidth()) : out)));
    }

    public void writeTable(Console console, List<String> columns, Content<TableWriter> content) throws IOException {
        Format chosen = format();
        writeText(console, Signatures.tableStartingWith(columns), out -> {
            TableWriter table = chosen.open(columns, out);
            content.writeTo(table);
            table.finish();
        });
    }

    /** Writes a word a line, or, as CSV or JSON, a table of that one column. */
    public void writeWords(Console console, Column column, Content<Consumer<List<Word>>> content) throws IOException {
        if (format() != Format.TABLE) {
            writeTable(
                    console,
                    labels(column),
                    table -> content.writeTo(words -> table.write(Lists.transform(
                            words, word -> Row.builder().put(column, word).build()))));
            return;
        }
        writeText(console, start -> false, out -> content.writeTo(lines(out, word -> word + "\n")));
    }

    /** Writes each batch of items as text, and flushes it. */
    public static <T> Consumer<List<T>> lines(Writer out, Function<T, String> text) {
        return items -> Unchecked.run(() -> {
            for (T item : items) {
                out.write(text.apply(item));
            }
            out.flush();
        });
    }

    public static List<String> labels(Column... columns) {
        return Stream.of(columns).map(Column::label).toList();
    }
}
