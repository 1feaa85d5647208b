package org.indel.cli;

import static org.indel.channel.internal.BadInputException.checkInput;

import java.io.IOException;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.indel.analysis.results.Column;
import org.indel.analysis.results.Format;
import org.indel.analysis.results.Row;
import org.indel.channel.Alphabet;
import org.indel.channel.MarkovSource;
import org.indel.channel.internal.BadInputException;
import org.indel.codec.Codebook;
import org.indel.codec.CodebookFile;
import org.indel.io.internal.text.CodebookStamp;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "codebook",
        description = "Draws a Markov codebook, or lists a Varshamov-Tenengolts code.",
        footer = {
            "  indel codebook -n 48 -k 12 --gamma 0.56 -o code.txt",
            "  indel codebook --alphabet dna -n 20 -k 10",
            "  indel codebook --vt -n 10"
        })
final class CodebookCommand extends Subcommand {
    private static final int ROWS_AT_A_TIME = 4096;

    @Option(names = "-n", paramLabel = "N", required = true, description = "Letters in a codeword.")
    private int n;

    @Option(names = "--vt", description = "The Varshamov-Tenengolts code of length N, which corrects one edit.")
    private boolean vt;

    @Mixin
    private SizeOptions size;

    @Mixin
    private SourceOption sources;

    @Mixin
    private ChannelOptions channels;

    @Mixin
    private RunOptions options;

    @Mixin
    private OutputOptions output;

    @Override
    void run() throws IOException {
        if (vt) {
            checkInput(
                    !size.isGiven() && !sources.isGiven(),
                    "a VT code is fixed by -n: leave out -k, --rate, --gamma and --source");
            checkInput(channels.alphabet() == Alphabet.BINARY, "the Varshamov-Tenengolts code is binary");
            write(() -> Codebook.varshamovTenengolts(n), null, "indel codebook --vt -n " + n);
            return;
        }
        Alphabet alphabet = channels.alphabet();
        int k = Sweep.only("-k or --rate", size.all(alphabet, n));
        MarkovSource source = Sweep.only("--gamma", sources.all(channels.one(alphabet), console()));
        String command = "indel codebook" + (alphabet == Alphabet.BINARY ? "" : " --alphabet " + alphabet.label())
                + " -n " + n + " -k " + k
                + (source.hasGamma()
                        ? " --gamma " + source.gamma()
                        : " --source " + Shell.quote(source.name().orElseThrow()))
                + " --seed " + options.seed();
        write(() -> Codebook.draw(source, n, k, options.seed()), source, command);
    }

    private void write(Supplier<Codebook> code, @Nullable MarkovSource source, String command) throws IOException {
        if (output.format() == Format.TABLE) {
            output.writeText(
                    console(), this::isUnchangedCodebook, out -> CodebookFile.write(code.get(), source, command, out));
            return;
        }
        output.writeTable(console(), OutputOptions.labels(Column.MESSAGE, Column.CODEWORD), table -> {
            Codebook codebook = code.get();
            for (int first = 0; first < codebook.size(); first += ROWS_AT_A_TIME) {
                table.write(IntStream.range(first, Math.min(first + ROWS_AT_A_TIME, codebook.size()))
                        .mapToObj(message -> Row.builder()
                                .put(Column.MESSAGE, message)
                                .put(Column.CODEWORD, codebook.word(message))
                                .build())
                        .toList());
            }
        });
    }

    /** Such a file says how to make it again, so nothing is lost with it. */
    private boolean isUnchangedCodebook(String start) {
        try {
            return start.startsWith(CodebookStamp.SIGNATURE)
                    && start.contains(CodebookFile.read(output.file().orElseThrow())
                            .codebook()
                            .fingerprint());
        } catch (IOException | BadInputException damaged) {
            return false;
        }
    }
}
