package org.indel.analysis.internal.design;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.LongUnaryOperator;
import java.util.stream.LongStream;
import org.eclipse.collections.impl.list.mutable.primitive.LongArrayList;
import org.eclipse.collections.impl.map.mutable.primitive.LongDoubleHashMap;
import org.eclipse.collections.impl.map.mutable.primitive.LongIntHashMap;
import org.indel.analysis.internal.OutputDistribution;
import org.indel.channel.Alphabet;
import org.indel.channel.InDelChannel;

/** P(y | x) for a list of inputs, in floats and without the rarest outputs. Words are coded as in {@link OutputDistribution}. */
final class OutputTable {
    /** The memory that one probability takes, with its number. */
    static final int BYTES_PER_ENTRY = Integer.BYTES + Float.BYTES;

    /** One input's outputs, or one output's inputs, by their numbers in the table and with the likeliest first. */
    @SuppressWarnings("ArrayRecordComponent") // It is never compared.
    record Line(int[] numbers, float[] probabilities) {}

    @SuppressWarnings("ArrayRecordComponent") // It is never compared.
    private record Law(long[] codes, float[] probabilities) {}

    private final List<Line> rows = new ArrayList<>();
    private final LongArrayList outputs = new LongArrayList();

    /** Lists the outputs of these inputs. Those that {@code merge} sends to the same code share a number. */
    OutputTable(InDelChannel channel, long[] inputs, Cutoff cutoff, LongUnaryOperator merge, int threads) {
        var numbers = new LongIntHashMap();
        OutputDistribution.forEach(channel, inputs, cutoff.least(), threads, OutputTable::sort, law -> {
            int[] row = new int[law.codes.length];
            Arrays.setAll(row, entry -> number(law.codes[entry], merge, numbers));
            rows.add(new Line(row, law.probabilities));
        });
    }

    /** Every word of n letters, in order. */
    static LongStream allInputs(Alphabet alphabet, int n) {
        long count = 1L << (n * alphabet.bitsPerLetter());
        return LongStream.range(count, 2 * count);
    }

    private int number(long code, LongUnaryOperator merge, LongIntHashMap numbers) {
        int number = numbers.getIfAbsent(code, -1);
        if (number < 0) {
            long merged = merge.applyAsLong(code);
            number = numbers.getIfAbsentPut(merged, outputs.size());
            if (number == outputs.size()) {
                outputs.add(merged);
            }
            numbers.put(code, number);
        }
        return number;
    }

    private static Law sort(LongDoubleHashMap law) {
        long[] codes = law.keySet().toArray();
        int[] order = Ranking.largestFirst(codes.length, entry -> law.get(codes[entry]));
        var sorted = new Law(new long[codes.length], new float[codes.length]);
        for (int rank = 0; rank < codes.length; rank++) {
            sorted.codes[rank] = codes[order[rank]];
            sorted.probabilities[rank] = (float) law.get(sorted.codes[rank]);
        }
        return sorted;
    }

    Line row(int input) {
        return rows.get(input);
    }

    int inputCount() {
        return rows.size();
    }

    int outputCount() {
        return outputs.size();
    }

    long output(int number) {
        return outputs.get(number);
    }
}
