package org.indel.analysis.capacity;

import static org.indel.channel.internal.BadInputException.checkInput;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import org.indel.channel.InDelChannel;
import org.indel.channel.MarkovSource;
import org.indel.codec.internal.Memory;
import org.indel.codec.internal.OutputLength;

/**
 * A lower bound on H(e | Y, X), where e is what the first input letter gave. The decoder is told where the output of a window
 * ends, which can only lower that entropy.
 *
 * <p>The window may have a fixed length. It may also end once the input and output so far have become unlikely, which spends the
 * work where the probability is: inputs with long runs and outputs with the usual edits get long windows.
 */
final class AmbiguityFloor {
    private static final int LONGEST_WINDOW = 4096;
    private static final double MOST_PAIRS = 0x1p44;
    private static final int WORK_OF_A_NODE = 8;

    private final int q;
    private final int bits;
    private final MarkovSource source;
    // What each input letter may give, grouped by the length of the output.
    private final LetterOutput[][][] outputs;
    private final WindowOutputs first;

    AmbiguityFloor(InDelChannel channel, MarkovSource source) {
        this.q = channel.alphabet().size();
        this.bits = channel.alphabet().bitsPerLetter();
        this.source = source;
        this.outputs = new LetterOutput[q][3][];
        for (int letter = 0; letter < q; letter++) {
            List<LetterOutput> all = LetterOutput.all(channel, letter);
            Arrays.setAll(
                    outputs[letter],
                    length -> all.stream()
                            .filter(output -> output.length() == length)
                            .toArray(LetterOutput[]::new));
        }
        this.first = WindowOutputs.of(LetterOutput.all(channel, 0), bits);
    }

    /** Refuses a fixed window whose pairs of an input and an output are too many to list. */
    static void checkFits(InDelChannel channel, int window, int threads) {
        checkInput(window >= 1, "the lower bound's window must have at least 1 letter, not %s", window);
        int q = channel.alphabet().size();
        double outputs = Math.min(
                Math.pow(LetterOutput.all(channel, 0).size(), window),
                2 * Math.pow(q, (double) OutputLength.longest(channel) * window));
        String job = "a lower bound from a window of " + window + " "
                + channel.alphabet().unit();
        checkInput(
                window <= 29 && Math.pow(q, window - 1) * outputs <= MOST_PAIRS,
                "%s has too many inputs and outputs to list; without a fixed window, the likely ones get longer windows",
                job);
        Memory.require(outputs * WindowOutputs.BYTES_EACH * threads, job);
    }

    /** The bound from windows of one length, summed over all their inputs and outputs. */
    double inWindow(int window, int threads, DoubleConsumer progress) {
        return window == 1
                ? 0
                : TreeSum.of(root(window, 0), Double.POSITIVE_INFINITY, threads, progress)
                        .value();
    }

    /** The bound from windows as long as the budget allows. The budget counts pairs of an input and an output. */
    double within(double budget, int threads, DoubleConsumer progress) {
        return TreeSum.within(budget, threshold -> root(LONGEST_WINDOW, threshold), threads, progress);
    }

    private Window root(int longest, double threshold) {
        return new Window(this, longest - 1, threshold, SourcePrefix.start(source), 0, 1, first);
    }

    /**
     * An input whose letters first appear in the order 0, 1, 2, 3. The channel treats all letters alike, so it stands for
     * every input that differs from it only in the names of the letters.
     *
     * @param going the outputs that are still likely enough for their window to grow
     */
    private record Window(
            AmbiguityFloor floor,
            int lettersLeft,
            double threshold,
            SourcePrefix input,
            int lastLetter,
            int lettersUsed,
            WindowOutputs going)
            implements TreeSum.Node {
        @Override
        public double probability() {
            return input.probability();
        }

        @Override
        public double stop() {
            return input.probability() * going.keptAmbiguity();
        }

        @Override
        public TreeSum split(Consumer<TreeSum.Node> children) {
            double ambiguity = 0;
            double work = 0;
            for (int letter = 0; letter <= Math.min(lettersUsed, floor.q - 1); letter++) {
                SourcePrefix longer = letter == lastLetter
                        ? input.repeated()
                        : input.changed(letter == lettersUsed ? floor.q - lettersUsed : 1);
                if (longer.probability() > 0) {
                    double least = lettersLeft == 1 ? Double.POSITIVE_INFINITY : threshold / longer.probability();
                    WindowOutputs extended = going.extend(floor.outputs[letter], floor.bits, least);
                    ambiguity += longer.probability() * extended.stoppedAmbiguity();
                    work += (double) extended.offered() + Math.max(WORK_OF_A_NODE, input.possibleStates());
                    if (!extended.isEmpty()) {
                        int used = Math.max(lettersUsed, letter + 1);
                        children.accept(new Window(floor, lettersLeft - 1, threshold, longer, letter, used, extended));
                    }
                }
            }
            return new TreeSum(ambiguity, work);
        }
    }
}
