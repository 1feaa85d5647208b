package org.indel.analysis.bounds;

import com.google.common.primitives.Doubles;
import java.util.function.DoubleConsumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.indel.channel.InDelChannel;
import org.indel.channel.internal.Bits;

/**
 * The upper bound of the paper's Section VII: the capacity, for each bit, when the decoder is told where blocks of L
 * input bits end.
 *
 * @param rate Blahut–Arimoto's dual value, which bounds the channel's capacity however far the iteration has come
 * @param gap the most by which further iterations could lower it
 */
public record UpperBound(int blockLength, double rate, double gap) {
    private static final double TOLERANCE = 1e-6;
    private static final int MAX_ITERATIONS = 20_000;
    // No input's weight may fall below 2^-60. It can then still recover, and no output has the probability 0.
    private static final double LOG2_LEAST_WEIGHT = -60;

    /** Iterates until the gap is at most 1e-6. */
    public static UpperBound of(InDelChannel channel, int blockLength, int threads) {
        return of(channel, blockLength, threads, share -> {});
    }

    /** The same. It reports how far the gap has fallen, from 0 to 1 on a logarithmic scale, on the calling thread. */
    public static UpperBound of(InDelChannel channel, int blockLength, int threads, DoubleConsumer progress) {
        checkFits(channel, blockLength, threads);
        var block = new BlockChannel(channel, blockLength, threads);
        double[] weights = new double[block.inputs()];
        double[] velocity = new double[block.inputs()];
        double upper = Double.POSITIVE_INFINITY;
        double lower = 0;
        double previous = 0;
        for (int iteration = 0, run = 0;
                iteration < MAX_ITERATIONS && upper - lower > TOLERANCE * blockLength;
                iteration++) {
            double[] law = normalised(weights);
            double[] divergences = block.divergences(law);
            double information = IntStream.range(0, law.length)
                    .mapToDouble(x -> law[x] * divergences[x])
                    .sum();
            upper = Math.min(upper, Doubles.max(divergences));
            lower = Math.max(lower, information);
            progress.accept(Doubles.constrainToRange(
                    Math.log(Math.max(0, upper - lower) / blockLength) / Math.log(TOLERANCE), 0, 1));
            // Blahut–Arimoto's step on the logarithms, with Nesterov's momentum, which restarts when it overshoots.
            run = information < previous ? 0 : run + 1;
            previous = information;
            double momentum = run / (run + 3.0);
            for (int x = 0; x < law.length; x++) {
                double step = divergences[x] - information;
                velocity[x] = momentum * velocity[x] + step;
                weights[x] = Math.max(Bits.log2(law[x]) + momentum * velocity[x] + step, LOG2_LEAST_WEIGHT);
            }
        }
        return new UpperBound(blockLength, upper / blockLength, Math.max(0, upper - lower) / blockLength);
    }

    /** Throws an {@code IllegalArgumentException}, with the memory that it would need, if the block is too long. */
    public static void checkFits(InDelChannel channel, int blockLength, int threads) {
        BlockChannel.checkFits(channel, blockLength, threads);
    }

    private static double[] normalised(double[] log2Weights) {
        double largest = Doubles.max(log2Weights);
        double[] weights = DoubleStream.of(log2Weights)
                .map(weight -> Bits.exp2(weight - largest))
                .toArray();
        double total = DoubleStream.of(weights).sum();
        return DoubleStream.of(weights).map(weight -> weight / total).toArray();
    }
}
