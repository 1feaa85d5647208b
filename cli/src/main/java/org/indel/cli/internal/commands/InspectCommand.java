package org.indel.cli.internal.commands;

import static org.indel.analysis.results.Column.CODEWORD;
import static org.indel.analysis.results.Column.CORRECTS;
import static org.indel.analysis.results.Column.DISTANCE;
import static org.indel.analysis.results.Column.DISTINCT;
import static org.indel.analysis.results.Column.MESSAGE;
import static org.indel.analysis.results.Column.N;
import static org.indel.analysis.results.Column.OTHER_CODEWORD;
import static org.indel.analysis.results.Column.OTHER_MESSAGE;
import static org.indel.analysis.results.Column.RATE;
import static org.indel.analysis.results.Column.REPEATS;
import static org.indel.analysis.results.Column.WORDS;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.indel.analysis.experiments.ClosestPair;
import org.indel.analysis.results.Row;
import org.indel.cli.internal.options.CodebookOptions;
import org.indel.cli.internal.options.RunOptions;
import org.indel.cli.internal.output.OutputOptions;
import org.indel.cli.internal.terminal.Progress;
import org.indel.codec.Codebook;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        name = "inspect",
        description =
                "Gives a code's size, its repeated words, how many deletions it always corrects, and a closest pair.",
        footer = "  indel inspect --codebook code.txt")
final class InspectCommand extends Subcommand {
    @Mixin
    private CodebookOptions code;

    @Mixin
    private RunOptions options;

    @Mixin
    private OutputOptions output;

    @Override
    void run() throws IOException {
        Codebook codebook = code.read().codebook();
        List<String> columns = OutputOptions.labels(
                N,
                WORDS,
                DISTINCT,
                REPEATS,
                RATE,
                CORRECTS,
                DISTANCE,
                MESSAGE,
                CODEWORD,
                OTHER_MESSAGE,
                OTHER_CODEWORD);
        output.writeTable(columns, table -> table.write(List.of(describe(codebook))));
    }

    private Row describe(Codebook codebook) {
        Optional<ClosestPair> closest = Progress.during(
                console(), "comparing the words", done -> ClosestPair.of(codebook, options.threads(), done));
        int corrects = closest.map(pair -> pair.distance() - 1).orElse(codebook.length());
        int repeats = codebook.size() - codebook.distinctSize();
        if (repeats > 0) {
            note(
                    "messages that share a word are confused even without a deletion; the distinct words alone would correct "
                            + corrects);
            closest = ClosestPair.firstRepeat(codebook);
        }
        var row = Row.builder()
                .put(N, codebook.length())
                .put(WORDS, codebook.size())
                .put(DISTINCT, codebook.size() - repeats)
                .put(REPEATS, repeats)
                .put(RATE, codebook.rate())
                .put(CORRECTS, repeats > 0 ? 0 : corrects);
        closest.ifPresent(pair -> row.put(DISTANCE, pair.distance())
                .put(MESSAGE, pair.message())
                .put(CODEWORD, codebook.word(pair.message()))
                .put(OTHER_MESSAGE, pair.otherMessage())
                .put(OTHER_CODEWORD, codebook.word(pair.otherMessage())));
        return row.build();
    }
}
