package org.indel.codec.internal.search;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.collections.api.map.primitive.IntDoubleMap;
import org.indel.channel.Alphabet;
import org.indel.channel.InDelChannel;
import org.indel.channel.Likelihood;
import org.indel.channel.MarkovSource;
import org.indel.channel.Seed;
import org.indel.channel.Word;
import org.indel.channel.internal.Bits;
import org.indel.codec.internal.lattice.ReceivedWord;
import org.indel.codec.internal.trie.CodebookIndex;
import org.indel.codec.internal.trie.PackedWords;
import org.indel.codec.internal.trie.SearchMetric;

/**
 * Fits {@link FittedConstants} again; {@code docs/fit-constants} runs it.
 *
 * <p>The quick search says how much of each read's posterior it skipped, which is its probability of having missed the word
 * that was sent. For each workload this prints the misses beside the sum of those probabilities. A posterior that is too sure
 * is worse than one that is too modest. So take the least Poisson deviance among the rows whose {@code excess}, the most that
 * any workload misses beyond what it expects, is under 2 standard errors. Each constant is varied while the other keeps the value in use.
 */
final class FitConstants {
    private static final int READS = 30_000;
    private static final double[] SHIFTED = {0, 0.005, 0.01, 0.02, 0.04};
    private static final double[] FLATTENING = {0.2, 0.4, 0.5, 0.6, 0.7, 0.8};

    private record Count(int missed, double expected) {
        double excess() {
            return (missed - expected) / Math.sqrt(expected);
        }

        double deviance() {
            return 2 * ((missed == 0 ? 0 : missed * Math.log(missed / expected)) - (missed - expected));
        }
    }

    private record Workload(InDelChannel channel, boolean openEnd, PackedWords words, Planner planner) {
        static Workload of(InDelChannel channel, double gamma, int n, int k, boolean openEnd) {
            var source = MarkovSource.of(gamma).over(channel.alphabet());
            var random = Seed.of(1).child("words").generator();
            int stride = PackedWords.stride(channel.alphabet(), n);
            long[] blocks = Stream.generate(() -> source.drawWord(n, random))
                    .limit(1L << k)
                    .flatMapToLong(word -> IntStream.range(0, stride).mapToLong(word::block))
                    .toArray();
            var words = new PackedWords(channel.alphabet(), blocks, n);
            SearchMetric metric = openEnd ? SearchMetric.RATIO : SearchMetric.LIKELIHOOD;
            return new Workload(channel, openEnd, words, new Planner(new CodebookIndex(words), channel, metric));
        }

        /** Every call sees the same reads. */
        Count count(FittedConstants constants) {
            var search = new ReadSearch(planner, ReadSearch.Effort.QUICK, 1, constants);
            var random = Seed.of(1).child("reads").generator();
            Alphabet alphabet = channel.alphabet();
            int missed = 0;
            double expected = 0;
            for (int trial = 0; trial < READS; trial++) {
                Word sent = words.get(random.nextInt(words.size()));
                Word y = channel.transmit(sent, random).y();
                int length = openEnd ? 2 * sent.length() : y.length();
                Word read =
                        Word.of(alphabet, length, j -> j < y.length() ? y.letter(j) : random.nextInt(alphabet.size()));
                ReadSearch.Result result =
                        search.run(List.of(orient(read)), (others, foreign) -> Double.NEGATIVE_INFINITY);
                IntDoubleMap found = result.found().get(0);
                missed += IntStream.of(found.keySet().toArray())
                                .mapToObj(words::get)
                                .anyMatch(sent::equals)
                        ? 0
                        : 1;
                expected += 1 - Bits.exp2(Bits.log2Sum(found.toArray()) - result.log2Total());
            }
            return new Count(missed, expected);
        }

        private ReadSearch.Orientation orient(Word read) {
            Likelihood likelihood = channel.likelihood(read);
            return openEnd
                    ? new ReadSearch.Orientation(
                            ReceivedWord.openEnded(channel, read, words.length()),
                            message -> likelihood.log2OpenEndedRatio(words.get(message)))
                    : new ReadSearch.Orientation(
                            ReceivedWord.closed(channel, read.letters()),
                            message -> likelihood.log2(words.get(message)));
        }

        String describe() {
            return format(
                    "%,d words of %d %s, d = %s, i = %s, sub = %s, %s",
                    words.size(),
                    words.length(),
                    channel.alphabet().unit(),
                    channel.d(),
                    channel.i(),
                    channel.sub(),
                    openEnd ? "open end" : "closed");
        }
    }

    private FitConstants() {}

    private static InDelChannel dna(double d, double i, double sub) {
        return InDelChannel.of(d, i, 0.25).over(Alphabet.DNA).withSubstitutions(sub);
    }

    public static void main(String[] arguments) {
        List<Workload> workloads = List.of(
                Workload.of(dna(0.0667, 0.0667, 0.0667), 0.25, 24, 14, true),
                Workload.of(dna(0.1, 0.01, 0.02), 0.25, 30, 16, true),
                Workload.of(dna(0.0333, 0.0333, 0.0333), 0.25, 34, 14, true),
                Workload.of(dna(0.04, 0.04, 0.04), 0.25, 16, 12, false),
                Workload.of(dna(0.0667, 0.0667, 0.0667), 0.25, 30, 14, false),
                Workload.of(InDelChannel.of(0.07, 0.07, 0.25), 0.64, 40, 12, false));
        System.out.println(format("Misses/expected among %,d reads of each of:", READS));
        workloads.forEach(workload -> System.out.println("  " + workload.describe()));
        System.out.println("shifted  flattening  deviance  excess  misses/expected");
        for (double shifted : SHIFTED) {
            print(new FittedConstants(shifted, FittedConstants.IN_USE.flattening()), workloads);
        }
        for (double flattening : FLATTENING) {
            print(new FittedConstants(FittedConstants.IN_USE.shifted(), flattening), workloads);
        }
    }

    private static void print(FittedConstants constants, List<Workload> workloads) {
        List<Count> counts = workloads.parallelStream()
                .map(workload -> workload.count(constants))
                .toList();
        double deviance = counts.stream().mapToDouble(Count::deviance).sum();
        double excess = counts.stream().mapToDouble(Count::excess).max().orElseThrow();
        System.out.print(
                format("%7.3f  %10.2f  %8.1f  %6.1f", constants.shifted(), constants.flattening(), deviance, excess));
        counts.forEach(count -> System.out.print(format("  %4d/%-6.1f", count.missed(), count.expected())));
        System.out.println(constants.equals(FittedConstants.IN_USE) ? "  in use" : "");
    }

    private static String format(String template, Object... values) {
        return String.format(Locale.ROOT, template, values);
    }
}
