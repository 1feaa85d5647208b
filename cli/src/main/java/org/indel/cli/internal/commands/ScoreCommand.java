package org.indel.cli.internal.commands;

import static org.indel.analysis.results.Column.DECODER;
import static org.indel.analysis.results.Column.LOG2_METRIC;
import static org.indel.analysis.results.Column.S;
import static org.indel.analysis.results.Column.T;
import static org.indel.analysis.results.Column.X;
import static org.indel.analysis.results.Column.Y;
import static org.indel.channel.internal.BadInputException.checkInput;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.indel.analysis.results.Row;
import org.indel.channel.Alignment;
import org.indel.channel.InDelChannel;
import org.indel.channel.Word;
import org.indel.cli.internal.input.ChannelOfWords;
import org.indel.cli.internal.input.InputOption;
import org.indel.cli.internal.input.WordPair;
import org.indel.cli.internal.options.ChannelOptions;
import org.indel.cli.internal.options.DecoderOption;
import org.indel.cli.internal.options.RunOptions;
import org.indel.cli.internal.output.Alignments;
import org.indel.cli.internal.output.OutputOptions;
import org.indel.codec.Metric;
import org.indel.codec.Scorer;
import org.indel.io.internal.text.Entry;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "score",
        description = "Computes a decoder's metric for each line `x y`.",
        footer = "  echo 000111000 00100 | indel score -d 0.1 -i 0.1 --explain")
final class ScoreCommand extends Subcommand {
    private static final int LONGEST_WORD = 32_768;

    @Mixin
    private ChannelOptions channels;

    @Mixin
    private DecoderOption decoders;

    @Option(names = "--explain", description = Alignments.EXPLAIN_HELP)
    private boolean explain;

    @Mixin
    private RunOptions options;

    @Mixin
    private InputOption input;

    @Mixin
    private OutputOptions output;

    private record Pair(Word x, Word y, InDelChannel channel, List<Metric> metrics) {}

    @Override
    void run() throws IOException {
        var channel = new ChannelOfWords(channels);
        metrics(channel.current());
        if (explain) {
            Alignments.write(output, channels, texts -> score(channel, ScoreCommand::explain, texts));
        } else {
            output.writeTable(
                    OutputOptions.labels(X, Y, DECODER, LOG2_METRIC, S, T),
                    table -> score(channel, ScoreCommand::row, table::write));
        }
    }

    private List<Metric> metrics(InDelChannel channel) {
        List<Metric> metrics = decoders.all(channel.alphabet(), channels);
        metrics.forEach(metric -> metric.checkDefinedOn(channel));
        return metrics;
    }

    private <R> void score(ChannelOfWords channel, BiFunction<Pair, Metric, R> present, Consumer<List<R>> consumer)
            throws IOException {
        input.process(
                Set.of("y"),
                entry -> parse(entry, channel),
                options.threads(),
                pair -> pair.metrics().stream()
                        .map(metric -> present.apply(pair, metric))
                        .toList(),
                results ->
                        consumer.accept(results.stream().flatMap(List::stream).toList()));
    }

    private Pair parse(Entry entry, ChannelOfWords channels) {
        WordPair words = WordPair.parse(entry);
        Word x = words.x();
        Word y = words.y();
        checkInput(
                x.length() <= LONGEST_WORD && y.length() <= 2 * LONGEST_WORD,
                "the limits are %s letters for x and twice that for y",
                LONGEST_WORD);
        channels.next(x).checkSendable(x);
        InDelChannel channel = channels.next(y);
        return new Pair(x, y, channel, metrics(channel));
    }

    private static Row row(Pair pair, Metric metric) {
        Scorer scorer = metric.scorer(pair.channel());
        Optional<Alignment> alignment = scorer.alignment(pair.x(), pair.y());
        var row = Row.builder()
                .put(X, pair.x())
                .put(Y, pair.y())
                .put(DECODER, metric.label())
                .put(LOG2_METRIC, scorer.log2Metric(pair.x(), pair.y()));
        return Alignments.put(row, alignment).build();
    }

    private static String explain(Pair pair, Metric metric) {
        InDelChannel channel = pair.channel();
        String heading =
                metric.label() + ", " + Alignments.log2(metric.scorer(channel).log2Metric(pair.x(), pair.y()));
        return Alignments.explain(heading, pair.x(), pair.y(), metric, channel);
    }
}
