package org.indel.analysis.experiments;

import static org.indel.channel.internal.BadInputException.checkInput;

import java.util.List;
import java.util.Locale;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.eclipse.collections.impl.map.mutable.primitive.LongIntHashMap;
import org.indel.analysis.internal.OutputDistribution;
import org.indel.analysis.internal.Parallel;
import org.indel.channel.InDelChannel;
import org.indel.codec.Codebook;
import org.indel.codec.Decoder;
import org.indel.codec.Metric;
import org.indel.codec.internal.Memory;

/** The block error rate of a small codebook, summed over every output of every codeword. */
public final class ExactErrorRate {
    private static final double MOST_PAIRS = 5e8;
    private static final double MOST_OUTPUTS = 4e7;
    private static final int BYTES_PER_OUTPUT = 64;

    private ExactErrorRate() {}

    /** The probability that a uniformly drawn message is decoded as another. */
    public static double of(Codebook codebook, InDelChannel channel, Metric metric, int threads) {
        return of(codebook, channel, metric, threads, share -> {});
    }

    /** The same. It reports the share of the codewords that are done, on the calling thread. */
    public static double of(
            Codebook codebook, InDelChannel channel, Metric metric, int threads, DoubleConsumer progress) {
        checkFits(codebook, channel, threads);
        Decoder decoder = Decoder.of(metric, codebook, channel);
        var decisions = new LongIntHashMap();
        double sum = 0;
        // Adding up the errors, rather than taking the successes from 1, keeps a tiny rate exact.
        for (int first = 0; first < codebook.size(); first += threads) {
            int start = first;
            var laws = Parallel.map(
                    Math.min(threads, codebook.size() - start),
                    threads,
                    index -> OutputDistribution.of(channel, codebook.word(start + index)));
            for (int index = 0; index < laws.size(); index++) {
                long[] outputs = laws.get(index).keySet().toArray();
                long[] unseen = LongStream.of(outputs)
                        .filter(code -> !decisions.containsKey(code))
                        .toArray();
                List<Integer> decided = Parallel.map(
                        unseen.length,
                        threads,
                        at -> decoder.decode(OutputDistribution.word(codebook.alphabet(), unseen[at]))
                                .orElseThrow()
                                .message());
                IntStream.range(0, unseen.length).forEach(at -> decisions.put(unseen[at], decided.get(at)));
                int message = start + index;
                sum += LongStream.of(outputs)
                        .filter(code -> decisions.get(code) != message)
                        .mapToDouble(laws.get(index)::get)
                        .sum();
            }
            progress.accept((double) (start + laws.size()) / codebook.size());
        }
        return sum / codebook.size();
    }

    /** Throws an {@code IllegalArgumentException} at once where the sum would take more than some minutes. */
    public static void checkFits(Codebook codebook, InDelChannel channel, int threads) {
        codebook.checkSuits(channel);
        int n = codebook.length();
        checkInput(
                OutputDistribution.fits(channel, n),
                "words of %s %s have too many outputs for an exact error rate",
                n,
                codebook.alphabet().unit());
        var size = OutputDistribution.estimateSize(channel, codebook);
        double pairs = size.pairs();
        double outputs = size.outputs();
        checkInput(
                pairs <= MOST_PAIRS && outputs <= MOST_OUTPUTS,
                "this code is too large for an exact error rate: %s",
                String.format(
                        Locale.ROOT,
                        "it has about %.0e pairs of a codeword and an output, and up to %.0e outputs; the limits are %.0e and %.0e",
                        pairs,
                        outputs,
                        MOST_PAIRS,
                        MOST_OUTPUTS));
        Memory.require(
                outputs * BYTES_PER_OUTPUT + threads * pairs / codebook.size() * OutputDistribution.BYTES_PER_OUTPUT,
                "this exact error rate");
    }
}
