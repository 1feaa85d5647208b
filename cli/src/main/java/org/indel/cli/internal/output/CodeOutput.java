package org.indel.cli.internal.output;

import com.google.common.collect.ContiguousSet;
import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.indel.analysis.results.Column;
import org.indel.analysis.results.Format;
import org.indel.analysis.results.Row;
import org.indel.analysis.results.TableWriter;
import org.indel.channel.MarkovSource;
import org.indel.codec.Codebook;
import org.indel.codec.CodebookFile;
import org.indel.codec.TreeCode;
import org.indel.codec.TreeCodeFile;
import org.indel.io.internal.output.OutputFile;
import org.indel.io.internal.output.Unchecked;
import org.indel.io.internal.table.WordFormat;
import org.indel.io.internal.text.CodebookStamp;
import org.jspecify.annotations.Nullable;

/**
 * Writes a code, whole or not at all, as a part of a codebook would pass for a smaller one. The file holds the command that makes
 * it again, so an unedited one may be replaced without {@code --force}.
 */
public record CodeOutput(OutputOptions output) {
    private static final int ROWS_AT_A_TIME = 4096;

    /** Makes a tree code once the output is claimed, and writes it. */
    public void writeTree(Supplier<TreeCode> make, Function<TreeCode, String> command) throws IOException {
        output.checkPlainText("a tree code is a few lines of text, and has no form as CSV or JSON");
        output.writeWhole(start -> isUnchangedTree(), out -> {
            TreeCode code = make.get();
            TreeCodeFile.write(code, command.apply(code), out);
        });
    }

    /** The same for a codebook, which the source drew if one is given. */
    public void write(Supplier<Codebook> make, @Nullable MarkovSource source, String command) throws IOException {
        Format format = output.format();
        output.writeWhole(this::isUnchangedCodebook, out -> write(make.get(), source, command, format, out));
    }

    /** Writes the result of a search to the file. The search hands over its best codebook so far, which an interrupt keeps. */
    public void writeBest(Function<Consumer<Codebook>, Codebook> search, String command) throws IOException {
        Format format = output.format();
        try (OutputFile file = output.claim(this::isUnchangedCodebook)) {
            Codebook best = search.apply(soFar -> Unchecked.run(() -> file.saveSoFar(
                    "the best words so far are", out -> write(soFar, null, command + " (unfinished)", format, out))));
            file.replaceText(out -> write(best, null, command, format, out));
        }
    }

    private void write(Codebook codebook, @Nullable MarkovSource source, String command, Format format, Writer out)
            throws IOException {
        if (format != Format.TABLE) {
            writeTable(codebook, format.open(OutputOptions.labels(Column.MESSAGE, Column.CODEWORD), out));
        } else if (output.wordFormat() == WordFormat.LINES) {
            CodebookFile.write(codebook, source, command, out);
        } else {
            writeSequences(codebook, command, out);
        }
    }

    private static void writeTable(Codebook codebook, TableWriter table) {
        for (List<Integer> messages :
                Iterables.partition(ContiguousSet.closedOpen(0, codebook.size()), ROWS_AT_A_TIME)) {
            table.write(Lists.transform(
                    messages,
                    message -> Row.builder()
                            .put(Column.MESSAGE, message)
                            .put(Column.CODEWORD, codebook.word(message))
                            .build()));
        }
        table.finish();
    }

    /** FASTA has no comments, so the first header says how the codebook was made. */
    private void writeSequences(Codebook codebook, String command, Writer out) throws IOException {
        WordFormat form = output.wordFormat();
        String origin = " " + command + " fingerprint=" + codebook.fingerprint();
        for (int message = 0; message < codebook.size(); message++) {
            out.write(form.text(message + (message == 0 ? origin : ""), codebook.word(message)));
        }
    }

    /** Reading a tree code checks its fingerprint. */
    private boolean isUnchangedTree() throws IOException {
        TreeCodeFile.read(output.file().orElseThrow());
        return true;
    }

    private boolean isUnchangedCodebook(String start) throws IOException {
        if (!start.startsWith(CodebookStamp.SIGNATURE) && !start.startsWith("0 indel ", 1)) {
            return false;
        }
        CodebookFile file = CodebookFile.read(output.file().orElseThrow());
        return start.contains(file.codebook().fingerprint())
                && IntStream.range(0, file.names().size())
                        .allMatch(message -> file.names().get(message).equals(Integer.toString(message)));
    }
}
