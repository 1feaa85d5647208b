package org.indel.analysis.bounds;

import static org.indel.channel.internal.BadInputException.checkInput;

import java.util.Arrays;
import java.util.List;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;
import org.eclipse.collections.impl.map.mutable.primitive.LongDoubleHashMap;
import org.indel.analysis.internal.OutputDistribution;
import org.indel.analysis.internal.Parallel;
import org.indel.channel.Alphabet;
import org.indel.channel.Edit;
import org.indel.channel.InDelChannel;
import org.indel.channel.MarkovSource;
import org.indel.channel.Seed;
import org.indel.channel.Word;
import org.indel.channel.internal.Bits;
import org.indel.codec.internal.Memory;

/**
 * The channel from a block of L bits to its output, as a sparse matrix of probabilities.
 *
 * <p>Complementing an input only complements its outputs. The same holds for reversal, if the channel makes no
 * complementary insertions. Words that these symmetries turn into each other form an <i>orbit</i>. Some best input law
 * gives the words of an orbit equal probabilities, so the matrix needs only one word of each.
 */
final class BlockChannel {
    private static final int LONGEST_BLOCK = 64;
    private static final int LONGEST_OUTPUT = 30;
    private static final int SAMPLED_INPUTS = 24;
    // Outputs are split into slices that fit the cache. The number is fixed, so the threads never change a sum.
    private static final int SLICES = 32;

    private final InDelChannel channel;
    private final int threads;
    private final int sliceSize;
    private final List<Input> inputs;

    /**
     * One row of the matrix. For each slice, it lists the output orbits that the input can give, with their
     * probabilities. The offset is Σ P(y)·log₂(P(y)·|orbit of y|), the part of the divergence that no input law
     * changes.
     */
    private static final class Input {
        final int[][] orbits = new int[SLICES][];
        final double[][] probabilities = new double[SLICES][];
        double offset;
    }

    BlockChannel(InDelChannel channel, int length, int threads) {
        this.channel = channel;
        this.threads = threads;
        this.sliceSize = (int) (2L << OutputDistribution.longestOutput(channel, length)) / SLICES + 1;
        long[] codes = LongStream.range(1L << length, 2L << length)
                .filter(code -> orbit(code).min() == code)
                .toArray();
        this.inputs = Parallel.map(
                codes.length, threads, index -> describe(OutputDistribution.word(Alphabet.BINARY, codes[index])));
    }

    static void checkFits(InDelChannel channel, int length, int threads) {
        checkInput(
                channel.isBinaryWithoutSubstitutions(), "the block upper bound is only for bits without substitutions");
        checkInput(length >= 1, "the upper bound needs a block of at least 1 bit, not %s", length);
        checkInput(
                length <= LONGEST_BLOCK, "the upper bound with L = %s needs far more than 1e12 GB of memory", length);
        var random = Seed.of(length).generator();
        double outputs = Stream.generate(() -> MarkovSource.of(0.5).draw(length, random))
                .limit(SAMPLED_INPUTS)
                .mapToDouble(x -> OutputDistribution.estimateSize(channel, x))
                .average()
                .orElseThrow();
        double inputs = Math.pow(2, length) / (isReversible(channel) ? 4 : 2);
        double matrix = inputs * (outputs * (Integer.BYTES + Double.BYTES) + SLICES * 56);
        double perThread = 2 * outputs * OutputDistribution.BYTES_PER_OUTPUT
                + Bits.exp2((double) OutputDistribution.longestOutput(channel, length));
        Memory.require(1.15 * matrix + threads * perThread, "the upper bound with L = " + length);
        checkInput(
                OutputDistribution.longestOutput(channel, length) < LONGEST_OUTPUT,
                "the upper bound needs outputs of fewer than %s bits",
                LONGEST_OUTPUT);
    }

    int inputs() {
        return inputs.size();
    }

    /** D(P(· | x) ‖ P(·)) in bits for each input orbit, where the orbits have this law. */
    double[] divergences(double[] law) {
        double[] divergences =
                inputs.stream().mapToDouble(input -> input.offset).toArray();
        Parallel.forEach(
                SLICES,
                threads,
                slice -> crossEntropies((int) slice, law),
                part -> Arrays.setAll(divergences, x -> divergences[x] + part[x]));
        return divergences;
    }

    private double[] crossEntropies(int slice, double[] law) {
        double[] output = new double[sliceSize];
        for (int x = 0; x < law.length; x++) {
            int[] orbits = inputs.get(x).orbits[slice];
            double[] probabilities = inputs.get(x).probabilities[slice];
            for (int entry = 0; entry < orbits.length; entry++) {
                output[orbits[entry]] += law[x] * probabilities[entry];
            }
        }
        Arrays.setAll(output, orbit -> output[orbit] > 0 ? -Math.log(output[orbit]) / Bits.LN_2 : 0);
        double[] entropies = new double[law.length];
        for (int x = 0; x < law.length; x++) {
            int[] orbits = inputs.get(x).orbits[slice];
            double[] probabilities = inputs.get(x).probabilities[slice];
            double sum = 0;
            for (int entry = 0; entry < orbits.length; entry++) {
                sum += probabilities[entry] * output[orbits[entry]];
            }
            entropies[x] = sum;
        }
        return entropies;
    }

    private Input describe(Word x) {
        var input = new Input();
        var byOrbit = new LongDoubleHashMap();
        OutputDistribution.of(channel, x).forEachKeyValue((code, p) -> {
            Orbit orbit = orbit(code);
            input.offset -= Bits.entropyTerm(p * orbit.size()) / orbit.size();
            byOrbit.addToValue(orbit.min(), p);
        });
        var slices = Stream.generate(IntArrayList::new).limit(SLICES).toList();
        for (long code : byOrbit.keySet().toSortedArray()) {
            slices.get((int) (code % SLICES)).add((int) code);
        }
        for (int slice = 0; slice < SLICES; slice++) {
            input.orbits[slice] = slices.get(slice)
                    .primitiveStream()
                    .map(code -> code / SLICES)
                    .toArray();
            input.probabilities[slice] = slices.get(slice)
                    .primitiveStream()
                    .mapToDouble(byOrbit::get)
                    .toArray();
        }
        return input;
    }

    private record Orbit(long min, int size) {}

    private Orbit orbit(long code) {
        int length = OutputDistribution.length(code);
        if (length == 0) {
            return new Orbit(code, 1);
        }
        long bits = (1L << length) - 1;
        long reversed = isReversible(channel) ? (code & ~bits) | Long.reverse(code) >>> (Long.SIZE - length) : code;
        long pair = Math.min(code, code ^ bits);
        long reversedPair = Math.min(reversed, reversed ^ bits);
        return new Orbit(Math.min(pair, reversedPair), pair == reversedPair ? 2 : 4);
    }

    private static boolean isReversible(InDelChannel channel) {
        return channel.probability(Edit.COMPLEMENTARY_INSERTION) == 0;
    }
}
