package org.indel.cli;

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
import org.indel.analysis.internal.Parallel;
import org.indel.analysis.results.Row;
import org.indel.channel.Alignment;
import org.indel.channel.BitWord;
import org.indel.channel.InDelChannel;
import org.indel.codec.Metric;
import org.indel.codec.Scorer;
import org.indel.io.internal.text.Entry;
import org.indel.io.internal.text.Values;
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

    private record Pair(BitWord x, BitWord y) {}

    @Override
    void run() throws IOException {
        InDelChannel channel = channels.one();
        List<Metric> metrics = decoders.all();
        metrics.forEach(metric -> metric.checkDefinedOn(channel));
        if (explain) {
            Alignments.write(
                    output,
                    console(),
                    texts -> score(metrics, (pair, metric) -> explain(pair, metric, channel), texts));
        } else {
            output.writeTable(
                    console(),
                    OutputOptions.labels(X, Y, DECODER, LOG2_METRIC, S, T),
                    table -> score(metrics, (pair, metric) -> row(pair, metric, channel), table::write));
        }
    }

    private <R> void score(List<Metric> metrics, BiFunction<Pair, Metric, R> present, Consumer<List<R>> consumer)
            throws IOException {
        int count = metrics.size();
        input.read(
                console(),
                Set.of("y"),
                ScoreCommand::parse,
                pairs -> consumer.accept(Parallel.map(
                        pairs.size() * count,
                        options.threads(),
                        index -> present.apply(pairs.get(index / count), metrics.get(index % count)))));
    }

    private static Pair parse(Entry entry) {
        List<String> words = entry.cells().isEmpty()
                ? Values.fields(entry.text())
                : List.of(InputOption.decided(entry).value("x", "codeword"), entry.value("y"));
        checkInput(
                words.size() == 2,
                "expected two words, x and y, but found %s; the empty word is written -",
                words.size());
        var pair = new Pair(Values.word(words.get(0)), Values.word(words.get(1)));
        checkInput(
                pair.x().length() <= LONGEST_WORD && pair.y().length() <= 2 * LONGEST_WORD,
                "the limits are %s bits for x and twice that for y",
                LONGEST_WORD);
        return pair;
    }

    private static Row row(Pair pair, Metric metric, InDelChannel channel) {
        Scorer scorer = metric.scorer(channel);
        Optional<Alignment> alignment = scorer.alignment(pair.x(), pair.y());
        var row = Row.builder()
                .put(X, pair.x())
                .put(Y, pair.y())
                .put(DECODER, metric.label())
                .put(LOG2_METRIC, scorer.log2Metric(pair.x(), pair.y()));
        return Alignments.put(row, alignment).build();
    }

    private static String explain(Pair pair, Metric metric, InDelChannel channel) {
        String heading =
                metric.label() + ", " + Alignments.log2(metric.scorer(channel).log2Metric(pair.x(), pair.y()));
        return Alignments.explain(heading, pair.x(), pair.y(), metric, channel);
    }
}
