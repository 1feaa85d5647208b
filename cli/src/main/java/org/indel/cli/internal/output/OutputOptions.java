package org.indel.cli.internal.output;

import static org.indel.channel.internal.BadInputException.checkInput;

import com.google.common.base.Stopwatch;
import com.google.common.collect.Lists;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.indel.analysis.results.CampaignFile;
import org.indel.analysis.results.Column;
import org.indel.analysis.results.Format;
import org.indel.analysis.results.Row;
import org.indel.channel.internal.Labels;
import org.indel.cli.internal.terminal.ConsoleClient;
import org.indel.cli.internal.terminal.Progress;
import org.indel.io.internal.output.FileName;
import org.indel.io.internal.output.OutputFile;
import org.indel.io.internal.output.OutputFile.Content;
import org.indel.io.internal.output.OutputFile.Recogniser;
import org.indel.io.internal.output.Unchecked;
import org.indel.io.internal.table.RowWriter;
import org.indel.io.internal.table.Terminal;
import org.indel.io.internal.table.WordFormat;
import org.indel.io.internal.text.Escapes;
import org.indel.io.internal.text.NamedWord;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/**
 * {@code -o}, {@code --format} and {@code --force}, with the kinds of output that commands write. Each claims the file before it
 * makes the content, so a path that cannot be written fails before the work starts. {@link OutputFile} deals with failures.
 */
public final class OutputOptions extends ConsoleClient {
    @Option(
            names = "--format",
            paramLabel = "NAME",
            description = "table (the default), csv, tsv or json; for a list of words also fasta.")
    private @Nullable String format;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description =
                    "Write there, not to standard output; .csv, .tsv, .json, .fasta or .fastq picks the format, and .gz compresses.")
    private @Nullable Path file;

    @Option(names = "--force", description = "Replace a file that this command did not write.")
    private boolean force;

    private final Stopwatch clock = Stopwatch.createStarted();

    /** The format that is named, or else that of the file's ending. */
    public Format format() {
        Optional<Format> byEnding = file().flatMap(Format::ofFile);
        Format chosen = format == null
                ? byEnding.orElse(Format.TABLE)
                : asksForFasta() ? Format.TABLE : Labels.parse(format, Format.values(), "format");
        // Earlier releases knew only .csv and .json, so --format may overrule the other endings.
        checkInput(
                chosen == byEnding.orElse(chosen) || name().isGzip() || name().endsIn("tsv"),
                "the format %s does not fit the ending of %s",
                format,
                file);
        checkInput(
                !name().endsIn("bz2", "xz", "zst", "zip", "xlsx"),
                "cannot write %s: the formats are .csv, .tsv, .json, .fasta and .fastq, each with or without .gz",
                file);
        return chosen;
    }

    /** These options for standard output, where a command prints one thing and saves another. */
    public OutputOptions withoutFile() {
        OutputOptions printing = sharingConsole(new OutputOptions());
        printing.format = format;
        return printing;
    }

    /** And for its file, whose ending alone then picks the format. */
    public OutputOptions withoutFormat() {
        OutputOptions saving = sharingConsole(new OutputOptions());
        saving.file = file;
        saving.force = force;
        return saving;
    }

    /** The form of a list of words, if the format is no other. */
    public WordFormat wordFormat() {
        return format == null ? WordFormat.of(name()) : asksForFasta() ? WordFormat.FASTA : WordFormat.LINES;
    }

    private boolean asksForFasta() {
        return "fasta".equalsIgnoreCase(format);
    }

    /** The file to write; empty for standard output. */
    public Optional<Path> file() {
        return Optional.ofNullable(file)
                .filter(path -> !path.toString().equals("-") && !path.equals(Path.of("/dev/stdout")));
    }

    private FileName name() {
        return FileName.of(file().orElse(Path.of("-")));
    }

    public boolean force() {
        return force;
    }

    /** Whether the output is a file that a sweep can resume. */
    public boolean isResumable() {
        return file().isPresent() && format() != Format.TABLE;
    }

    /** Locks and reads a file of error rates, where the output {@link #isResumable}. */
    public CampaignFile openCampaign() throws IOException {
        return CampaignFile.open(file().orElseThrow(), format(), force).withNotes(console()::lastNote);
    }

    /** The same for another sweep, whose rows are known by a column. */
    public CampaignFile openSweep(Column mark) throws IOException {
        return CampaignFile.openSweep(file().orElseThrow(), format(), force, mark)
                .withNotes(console()::lastNote);
    }

    /** Ends a run whose results went to a file, and so showed nothing. */
    public void summarise(String results) {
        file().ifPresent(path -> note("wrote " + results + " to " + path + " in " + Progress.format(clock.elapsed())));
    }

    /** Writes a user's own bytes, which the file's name does not change. */
    public void writeBytes(OutputFile.Attempt content) throws IOException {
        if (file().isEmpty()) {
            var out = new BufferedOutputStream(console().out());
            content.writeTo(out);
            out.flush();
            return;
        }
        try (var claimed = claim(start -> false)) {
            claimed.replace(content);
        }
    }

    /** Writes text that is of no use until it is whole, such as a codebook. */
    public void writeWhole(Recogniser recogniser, Content<Writer> content) throws IOException {
        write(recogniser, content, claimed -> claimed.replaceText(content));
    }

    /** Writes batches of items as text. */
    public <T> void writeLines(
            Recogniser recogniser, String heading, Function<T, String> text, Content<Consumer<List<T>>> content)
            throws IOException {
        Content<Writer> lines = out -> {
            out.write(heading);
            content.writeTo(items -> Unchecked.run(() -> {
                for (T item : items) {
                    out.write(text.apply(item));
                }
                out.flush();
            }));
        };
        write(recogniser, lines, claimed -> claimed.replaceRows("", lines));
    }

    public void writeTable(List<String> columns, Content<Table> content) throws IOException {
        writeTable(Signatures.tableStartingWith(columns), first -> columns, content);
    }

    /** Writes a table whose columns depend on its first row. */
    public void writeTable(Recogniser recogniser, Function<Row, List<String>> columns, Content<Table> content)
            throws IOException {
        checkNoSequences();
        Format chosen = format();
        write(
                recogniser,
                out -> new Table(chosen, out, columns).fill(content, true),
                claimed -> claimed.replaceRows(chosen == Format.JSON ? RowWriter.JSON_ENDING : "", out -> {
                    var table = new Table(chosen, out, columns);
                    claimed.beforeShutdown(() -> {
                        try (claimed) {
                            table.flush();
                        }
                    });
                    table.fill(content, false);
                }));
    }

    /** Writes a list of words, or a table of that one column. In FASTA and FASTQ a word without a name gets its number, from 0. */
    public void writeWords(Column column, Content<Consumer<List<NamedWord>>> content) throws IOException {
        if (format() != Format.TABLE) {
            writeTable(
                    labels(column),
                    table -> content.writeTo(words -> table.write(Lists.transform(
                            words,
                            word -> Row.builder().put(column, word.word()).build()))));
            return;
        }
        WordFormat form = wordFormat();
        var count = new AtomicLong();
        writeLines(
                start -> false,
                "",
                (NamedWord word) -> {
                    long number = count.getAndIncrement();
                    return form.text(
                            word.name().isEmpty() ? Long.toString(number) : Escapes.betweenSpaces(word.name()),
                            word.word());
                },
                content);
    }

    /** Refuses a name that promises FASTA or FASTQ, for an output that is no list of words. */
    public void checkNoSequences() {
        checkInput(
                wordFormat() == WordFormat.LINES,
                "%s would be a list of sequences, and this output is none; try .csv or .txt",
                asksForFasta() ? "fasta" : file);
    }

    /** Refuses any format or ending that plain text is not. */
    public void checkPlainText(String reason) {
        checkNoSequences();
        checkInput(format() == Format.TABLE, "%s", reason);
    }

    private void write(Recogniser recogniser, Content<Writer> printing, Content<OutputFile> saving) throws IOException {
        int width = console().tableWidth();
        if (file().isEmpty()) {
            OutputFile.writeText(console().out(), out -> printing.writeTo(width > 0 ? new Terminal(out, width) : out));
            return;
        }
        try (var claimed = claim(recogniser)) {
            saving.writeTo(claimed);
        }
    }

    OutputFile claim(Recogniser recogniser) throws IOException {
        OutputFile claimed = OutputFile.claim(file().orElseThrow(), force, recogniser);
        if (!force && claimed.hasContent()) {
            note("replacing the earlier output in " + file);
        }
        return claimed.withNotes(console()::lastNote);
    }

    public static List<String> labels(Column... columns) {
        return Stream.of(columns).map(Column::label).toList();
    }
}
