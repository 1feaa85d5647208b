package org.indel.cli.internal.commands;

import static org.indel.analysis.results.Column.INSERTED;
import static org.indel.analysis.results.Column.S;
import static org.indel.analysis.results.Column.SUBSTITUTED;
import static org.indel.analysis.results.Column.T;
import static org.indel.analysis.results.Column.X;
import static org.indel.analysis.results.Column.Y;
import static org.indel.channel.internal.BadInputException.checkInput;

import com.google.common.collect.ImmutableList;
import java.io.IOException;
import java.util.Optional;
import java.util.function.Function;
import org.indel.analysis.results.Row;
import org.indel.channel.Seed;
import org.indel.channel.Transmission;
import org.indel.channel.Word;
import org.indel.cli.internal.input.ChannelOfWords;
import org.indel.cli.internal.input.InputOption;
import org.indel.cli.internal.options.ChannelOptions;
import org.indel.cli.internal.options.RunOptions;
import org.indel.cli.internal.output.Alignments;
import org.indel.cli.internal.output.OutputOptions;
import org.indel.io.internal.text.Entry;
import org.indel.io.internal.text.NamedWord;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "transmit",
        description = "Sends words through the channel.",
        footer = "  echo 000111000 | indel transmit -d 0.2 -i 0.2 --trace")
final class TransmitCommand extends Subcommand {
    private static final int LONGEST_WORD = 1_000_000;
    private static final ImmutableList<String> COLUMNS = NamedWord.columns("codeword", "x", "y");

    @Mixin
    private ChannelOptions channels;

    @Option(
            names = "--trace",
            description =
                    "Print what happened too: S (deleted runs), T (complementary insertions), and every insertion and substitution.")
    private boolean trace;

    @Mixin
    private RunOptions options;

    @Mixin
    private InputOption input;

    @Mixin
    private OutputOptions output;

    @Override
    void run() throws IOException {
        var channel = new ChannelOfWords(channels);
        var random = Seed.of(options.seed()).child("transmit").generator();
        Function<Entry, NamedWord> parse = entry -> NamedWord.of(InputOption.decided(entry), COLUMNS);
        Function<NamedWord, Transmission> send = named -> {
            Word word = named.word();
            checkInput(
                    word.length() <= LONGEST_WORD,
                    "this word has %s letters, and the limit is %s",
                    word.length(),
                    LONGEST_WORD);
            return channel.next(word).transmit(word, random);
        };

        if (trace) {
            output.writeTable(
                    channels.hasSub()
                            ? OutputOptions.labels(X, Y, S, T, INSERTED, SUBSTITUTED)
                            : OutputOptions.labels(X, Y, S, T, INSERTED),
                    table -> input.read(COLUMNS, parse.andThen(send).andThen(TransmitCommand::row), table::write));
        } else {
            Function<NamedWord, NamedWord> received =
                    named -> new NamedWord(named.name(), send.apply(named).y());
            output.writeWords(Y, words -> input.read(COLUMNS, parse.andThen(received), words));
        }
    }

    private static Row row(Transmission sent) {
        return Alignments.put(Row.builder().put(X, sent.x()).put(Y, sent.y()), Optional.of(sent.alignment()))
                .put(INSERTED, sent.insertions())
                .put(SUBSTITUTED, sent.substitutions())
                .build();
    }
}
