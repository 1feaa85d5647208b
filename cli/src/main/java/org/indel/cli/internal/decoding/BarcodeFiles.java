package org.indel.cli.internal.decoding;

import static org.indel.analysis.results.Column.BARCODE;
import static org.indel.analysis.results.Column.FILE;
import static org.indel.analysis.results.Column.NAME;
import static org.indel.analysis.results.Column.READS;

import com.google.common.collect.Lists;
import com.google.common.io.Closer;
import java.io.Closeable;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.indel.analysis.results.Format;
import org.indel.analysis.results.Row;
import org.indel.analysis.results.TableWriter;
import org.indel.channel.internal.BadInputException;
import org.indel.cli.internal.output.OutputOptions;
import org.indel.cli.internal.terminal.Console;
import org.indel.codec.CodebookFile;
import org.indel.io.internal.output.OutputFile;
import org.indel.io.internal.output.SafeNames;
import org.indel.io.internal.output.SplitFolder;
import org.jspecify.annotations.Nullable;

/** What {@code demux} writes for each barcode: its count, and a file of its reads. */
public final class BarcodeFiles implements Closeable {
    private static final String REST = "unassigned";
    private static final int ROWS_AT_ONCE = 1 << 14;

    private final CodebookFile barcodes;
    private final Console console;
    private final long[] counts;
    private final Closer closer = Closer.create();
    private @Nullable OutputFile countsFile;
    private Format countsFormat = Format.TABLE;
    private @Nullable SplitFolder folder;
    /** That of the reads without a call, and then that of each barcode. */
    private List<String> stems = List.of();

    private String ending = ".fastq";

    public BarcodeFiles(CodebookFile barcodes, Console console) {
        this.barcodes = barcodes;
        this.console = console;
        this.counts = new long[barcodes.codebook().size()];
    }

    /** Claims a file for the counts, in the format that its ending names. */
    public void countInto(Path file, boolean force) throws IOException {
        countsFormat = Format.ofFile(file).orElse(Format.TABLE);
        countsFile = closer.register(
                OutputFile.claim(
                        file,
                        force,
                        start -> start.matches(
                                "(?s)\\s*name\\W+barcode\\W+reads(\\W+file)?\\s*\n.*|\\[\n\\{\"name\":[^\n]*\"barcode\":[^\n]*\"reads\":.*")));
    }

    public void splitInto(Path path, boolean force) throws IOException {
        folder = closer.register(SplitFolder.claim(path, force, console::lastNote));
        List<String> names = Stream.concat(
                        Stream.of(REST),
                        IntStream.range(0, counts.length)
                                .mapToObj(message -> name(message).isEmpty() ? barcode(message) : name(message)))
                .toList();
        stems = SafeNames.of(names);
        IntStream.range(0, names.size())
                .filter(index -> !stems.get(index).equals(names.get(index)))
                .findFirst()
                .ifPresent(index -> console.note("some names are not safe or not unique as names of files, so "
                        + BadInputException.quote(names.get(index)) + " becomes " + stems.get(index)
                        + "; --counts lists every file"));
    }

    String name(int message) {
        return barcodes.names().isEmpty() ? "" : barcodes.names().get(message);
    }

    String barcode(int message) {
        return barcodes.codebook().word(message).toString();
    }

    boolean splits() {
        return folder != null;
    }

    /** @param record the read as FASTA or FASTQ, if the reads are split */
    void add(OptionalInt message, String record) throws IOException {
        message.ifPresent(called -> counts[called]++);
        if (folder != null) {
            ending = record.startsWith("@") ? ".fastq" : ".fasta";
            folder.append(stems.get(message.orElse(-1) + 1) + ending, record);
        }
    }

    /** How many barcodes have a read. */
    long seen() {
        return LongStream.of(counts).filter(count -> count > 0).count();
    }

    /** Ends a run that has succeeded. */
    void commit() throws IOException {
        if (countsFile != null) {
            countsFile.replaceText(this::writeCounts);
        }
        if (folder != null) {
            folder.commit(Lists.transform(stems, stem -> stem + ending));
        }
    }

    private void writeCounts(Writer out) throws IOException {
        TableWriter table = countsFormat.open(
                splits()
                        ? OutputOptions.labels(NAME, BARCODE, READS, FILE)
                        : OutputOptions.labels(NAME, BARCODE, READS),
                out);
        for (int from = 0; from < counts.length; from += ROWS_AT_ONCE) {
            table.write(IntStream.range(from, Math.min(counts.length, from + ROWS_AT_ONCE))
                    .mapToObj(message -> Row.builder()
                            .put(NAME, name(message))
                            .put(BARCODE, barcode(message))
                            .put(READS, counts[message])
                            .put(FILE, splits() && counts[message] > 0 ? stems.get(message + 1) + ending : null)
                            .build())
                    .toList());
        }
        table.finish();
    }

    @Override
    public void close() throws IOException {
        closer.close();
    }
}
