package org.indel.analysis.capacity;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Some outputs y of one window x, in order. Each has three weights: P(y, the first letter of x gave ℓ letters | x) for ℓ = 0, 1
 * and 2. An output is a number with a 1 in front of its letters' digits.
 */
final class WindowOutputs {
    static final int BYTES_EACH = Long.BYTES + 3 * Double.BYTES;
    // An output this large might not fit in a long after two more letters.
    private static final long TOO_LONG = 1L << 58;

    private long[] outputs = new long[4];
    private double[] weights = new double[3 * outputs.length];
    private int size;
    private double stoppedAmbiguity;
    private long offered;

    /** The outputs of a window of one letter. */
    static WindowOutputs of(List<LetterOutput> first, int bitsPerLetter) {
        var all = new WindowOutputs();
        for (LetterOutput output : first) {
            double[] byLength = new double[3];
            byLength[output.length()] = output.probability();
            all.offer(
                    1L << (bitsPerLetter * output.length()) | output.letters(),
                    byLength[0],
                    byLength[1],
                    byLength[2],
                    0);
        }
        return all;
    }

    boolean isEmpty() {
        return size == 0;
    }

    /** The ambiguity of the outputs that were left out. */
    double stoppedAmbiguity() {
        return stoppedAmbiguity;
    }

    /** The ambiguity of the outputs that were kept. */
    double keptAmbiguity() {
        return IntStream.range(0, size)
                .mapToDouble(index ->
                        LetterOutput.ambiguity(weights[3 * index], weights[3 * index + 1], weights[3 * index + 2]))
                .sum();
    }

    /** How many outputs were kept or left out. */
    long offered() {
        return offered;
    }

    /**
     * The outputs after one more input letter, leaving out those that are less likely than the threshold. Appending 0, 1 or 2
     * letters gives three sorted sequences, and this merges them.
     *
     * @param byLength what that letter may give, for each length
     */
    WindowOutputs extend(LetterOutput[][] byLength, int bitsPerLetter, double threshold) {
        var longer = new WindowOutputs();
        var none = new Cursor(byLength[0], 0);
        var one = new Cursor(byLength[1], bitsPerLetter);
        var two = new Cursor(byLength[2], 2 * bitsPerLetter);
        double[] sum = new double[3];
        for (long output; (output = Math.min(none.output, Math.min(one.output, two.output))) != Long.MAX_VALUE; ) {
            sum[0] = 0;
            sum[1] = 0;
            sum[2] = 0;
            none.addIfAt(output, sum);
            one.addIfAt(output, sum);
            two.addIfAt(output, sum);
            longer.offer(output, sum[0], sum[1], sum[2], threshold);
        }
        return longer;
    }

    private void offer(long output, double none, double one, double two, double threshold) {
        offered++;
        if (none + one + two <= threshold || output >= TOO_LONG) {
            stoppedAmbiguity += LetterOutput.ambiguity(none, one, two);
            return;
        }
        if (size == outputs.length) {
            outputs = Arrays.copyOf(outputs, 2 * size);
            weights = Arrays.copyOf(weights, 6 * size);
        }
        outputs[size] = output;
        weights[3 * size] = none;
        weights[3 * size + 1] = one;
        weights[3 * size + 2] = two;
        size++;
    }

    /** Runs through every output followed by every ending of one length. */
    private final class Cursor {
        private final LetterOutput[] endings;
        private final int shift;
        private int index;
        private int ending;
        private long output;

        Cursor(LetterOutput[] endings, int shift) {
            this.endings = endings;
            this.shift = shift;
            this.output = endings.length == 0 ? Long.MAX_VALUE : current();
        }

        void addIfAt(long wanted, double[] sum) {
            if (output == wanted) {
                double probability = endings[ending].probability();
                for (int length = 0; length < 3; length++) {
                    sum[length] += probability * weights[3 * index + length];
                }
                if (++ending == endings.length) {
                    ending = 0;
                    index++;
                }
                output = current();
            }
        }

        private long current() {
            return index == size ? Long.MAX_VALUE : outputs[index] << shift | endings[ending].letters();
        }
    }
}
