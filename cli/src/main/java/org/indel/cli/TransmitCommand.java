package org.indel.cli;

import static org.indel.analysis.results.Column.INSERTED;
import static org.indel.analysis.results.Column.S;
import static org.indel.analysis.results.Column.T;
import static org.indel.analysis.results.Column.X;
import static org.indel.analysis.results.Column.Y;
import static org.indel.channel.internal.BadInputException.checkInput;

import java.io.IOException;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.indel.analysis.results.Row;
import org.indel.channel.BitWord;
import org.indel.channel.InDelChannel;
import org.indel.channel.Seed;
import org.indel.channel.Transmission;
import org.indel.io.internal.text.Entry;
import org.indel.io.internal.text.Values;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "transmit",
        description = "Sends words through the channel.",
        footer = "  echo 000111000 | indel transmit -d 0.2 -i 0.2 --trace")
final class TransmitCommand extends Subcommand {
    private static final int LONGEST_WORD = 1_000_000;

    @Mixin
    private ChannelOptions channels;

    @Option(
            names = "--trace",
            description =
                    "Print what happened too: S (deleted runs), T (complementary insertions) and every insertion.")
    private boolean trace;

    @Mixin
    private RunOptions options;

    @Mixin
    private InputOption input;

    @Mixin
    private OutputOptions output;

    @Override
    void run() throws IOException {
        InDelChannel channel = channels.one();
        var random = Seed.of(options.seed()).child("transmit").generator();
        Function<Entry, Transmission> send = entry -> {
            BitWord word = Values.word(InputOption.decided(entry).value("codeword", "x", "y"));
            checkInput(
                    word.length() <= LONGEST_WORD,
                    "this word has %s bits, and the limit is %s",
                    word.length(),
                    LONGEST_WORD);
            return channel.transmit(word, random);
        };
        Set<String> columns = Set.of("codeword", "x", "y");
        if (trace) {
            output.writeTable(
                    console(),
                    OutputOptions.labels(X, Y, S, T, INSERTED),
                    table -> input.read(console(), columns, send.andThen(TransmitCommand::row), table::write));
        } else {
            output.writeWords(
                    console(), Y, words -> input.read(console(), columns, send.andThen(Transmission::output), words));
        }
    }

    private static Row row(Transmission sent) {
        return Alignments.put(Row.builder().put(X, sent.input()).put(Y, sent.output()), Optional.of(sent.alignment()))
                .put(INSERTED, sent.insertions())
                .build();
    }
}
