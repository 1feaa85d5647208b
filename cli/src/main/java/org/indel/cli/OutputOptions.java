package org.indel.cli;

import com.google.common.collect.Lists;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.indel.analysis.internal.command.Destination;
import org.indel.analysis.internal.command.Signatures;
import org.indel.analysis.internal.output.OutputFile;
import org.indel.analysis.internal.output.OutputFile.Content;
import org.indel.analysis.internal.output.Unchecked;
import org.indel.analysis.internal.table.TableWriter;
import org.indel.analysis.results.CampaignFile;
import org.indel.analysis.results.Column;
import org.indel.analysis.results.Format;
import org.indel.analysis.results.Row;
import org.indel.channel.BitWord;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** {@code -o}, {@code --format} and {@code --force}. */
final class OutputOptions {
    @Option(names = "--format", paramLabel = "NAME", description = "table (the default), csv or json.")
    private @Nullable String format;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Write there, not to standard output; .csv or .json picks the format.")
    private @Nullable Path file;

    @Option(names = "--force", description = "Replace a file that this command did not write.")
    private boolean force;

    Format format() {
        return Destination.format(format, file().orElse(null));
    }

    Optional<Path> file() {
        return Optional.ofNullable(file)
                .filter(path -> !path.toString().equals("-") && !path.equals(Path.of("/dev/stdout")));
    }

    boolean force() {
        return force;
    }

    /** Whether the output is a file that {@code simulate} can resume. */
    boolean isResumable() {
        return file().isPresent() && format() != Format.TABLE;
    }

    /** Locks and reads the output, where it {@link #isResumable}. */
    CampaignFile openResumable() throws IOException {
        return CampaignFile.open(file().orElseThrow(), format(), force);
    }

    /** See {@link Destination#write}. */
    void writeBytes(Console console, Predicate<String> isOurs, Content<OutputStream> content) throws IOException {
        Predicate<String> notingReplacement = start -> {
            boolean ours = isOurs.test(start);
            if (ours) {
                console.note("replacing the earlier output in " + file);
            }
            return ours;
        };
        Destination.write(file().orElse(null), force, console.out(), notingReplacement, content);
    }

    void writeText(Console console, Predicate<String> isOurs, Content<Writer> content) throws IOException {
        writeBytes(console, isOurs, OutputFile.asBytes(content));
    }

    void writeTable(Console console, List<String> columns, Content<TableWriter> content) throws IOException {
        Format chosen = format();
        writeText(console, Signatures.tableStartingWith(columns), out -> {
            TableWriter table = TableWriter.of(chosen, columns, out);
            content.writeTo(table);
            table.finish();
        });
    }

    /** Writes a word a line, or, as CSV or JSON, a table of that one column. */
    void writeWords(Console console, Column column, Content<Consumer<List<BitWord>>> content) throws IOException {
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
    static <T> Consumer<List<T>> lines(Writer out, Function<T, String> text) {
        return items -> Unchecked.run(() -> {
            for (T item : items) {
                out.write(text.apply(item));
            }
            out.flush();
        });
    }

    static List<String> labels(Column... columns) {
        return Stream.of(columns).map(Column::label).toList();
    }
}
