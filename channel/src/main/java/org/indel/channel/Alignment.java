package org.indel.channel;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.base.Strings;
import java.util.Arrays;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.collections.api.factory.primitive.IntLists;
import org.eclipse.collections.api.list.primitive.ImmutableIntList;
import org.eclipse.collections.api.list.primitive.IntList;
import org.jspecify.annotations.Nullable;

/**
 * A cut of an output into one segment, possibly empty, for each run of the input.
 *
 * <p>Given the two words, this is the same thing as the paper's pair (S, T): an empty segment is a deleted run, and a
 * letter that differs from its run is a complementary insertion or, on a channel that has them, a substitution.
 */
public final class Alignment {
    private final Word input;
    private final Word output;
    private final ImmutableIntList segmentLengths;

    private Alignment(Word input, Word output, ImmutableIntList segmentLengths) {
        this.input = input;
        this.output = output;
        this.segmentLengths = segmentLengths;
    }

    /** The cut in which run r of the input gave the next {@code segmentLengths.get(r)} letters of the output. */
    public static Alignment ofCut(Word input, Word output, IntList segmentLengths) {
        checkArgument(segmentLengths.size() == input.runLengths().size(), "each run of the input needs one segment");
        checkArgument(
                segmentLengths.allSatisfy(length -> length >= 0) && segmentLengths.sum() == output.length(),
                "the segments must cover the output");
        return new Alignment(input, output, segmentLengths.toImmutable());
    }

    /** As {@link #ofCut}, for a cut that must be possible on the paper's channel. */
    public static Alignment of(BitWord input, BitWord output, IntList segmentLengths) {
        Alignment cut = ofCut(input, output, segmentLengths);
        IntList runs = input.runLengths();
        for (int run = 0, j = 0; run < runs.size(); j += segmentLengths.get(run++)) {
            int bit = input.bit(0) ^ (run & 1);
            checkArgument(
                    canGive(bit, runs.get(run), output, j, j + segmentLengths.get(run)),
                    "run %s cannot give its segment",
                    run);
        }
        return cut;
    }

    /**
     * Whether a run of this bit and length can give a segment of the output. Each input bit that survives gives itself
     * and at most one bit more. Taking pairs wherever possible, from the end, shows the fewest input bits that are
     * needed.
     */
    private static boolean canGive(int bit, int run, BitWord output, int from, int to) {
        int used = 0;
        for (int end = to; end > from; used++) {
            end -= end - 2 >= from && output.bit(end - 2) == bit ? 2 : 1;
            if (output.bit(end) != bit) {
                return false;
            }
        }
        return used <= run;
    }

    /** The input. */
    public Word x() {
        return input;
    }

    /** The output. */
    public Word y() {
        return output;
    }

    /** {@link #x} as a {@link BitWord}, on a binary channel. */
    public BitWord input() {
        return input.asBits();
    }

    /** {@link #y} as a {@link BitWord}, on a binary channel. */
    public BitWord output() {
        return output.asBits();
    }

    /** How many output letters each input run gave. */
    public ImmutableIntList segmentLengths() {
        return segmentLengths;
    }

    /** The paper's S: how many whole runs were deleted just before each output letter, and finally after the last. */
    public ImmutableIntList deletedRuns() {
        int[] deleted = new int[output.length() + 1];
        int j = 0;
        for (int length : segmentLengths.toArray()) {
            deleted[j] += length == 0 ? 1 : 0;
            j += length;
        }
        return IntLists.immutable.of(deleted);
    }

    /** The paper's T: a 1 at each letter of the output that is known to differ from its run's. */
    public BitWord complementaryInsertions() {
        int[] runLetter = new int[output.length()];
        IntList runs = input.runLengths();
        for (int run = 0, k = 0, j = 0; run < runs.size(); k += runs.get(run), j += segmentLengths.get(run++)) {
            Arrays.fill(runLetter, j, j + segmentLengths.get(run), input.letter(k));
        }
        int unknown = output.alphabet().size();
        return BitWord.of(
                output.length(), j -> output.letter(j) == runLetter[j] || output.letter(j) == unknown ? 0 : 1);
    }

    /**
     * Three lines that set x over y, run against run, with {@code D} under each deleted run and {@code ^} under each
     * 1 of T.
     *
     * <pre>
     * x  000  11 0
     * y  0010 -  0
     *      ^  D</pre>
     */
    public String explain() {
        var x = new StringBuilder("x ");
        var y = new StringBuilder("y ");
        var marks = new StringBuilder("  ");
        IntList runs = input.runLengths();
        BitWord t = complementaryInsertions();
        for (int run = 0, k = 0, j = 0; run < runs.size(); k += runs.get(run), j += segmentLengths.get(run++)) {
            int end = j + segmentLengths.get(run);
            int width = Math.max(runs.get(run), end - j);
            String mark = end == j
                    ? "D"
                    : t.slice(j, end).toString().replace('0', ' ').replace('1', '^');
            x.append(' ')
                    .append(Strings.padEnd(input.slice(k, k + runs.get(run)).toString(), width, ' '));
            y.append(' ').append(Strings.padEnd(output.slice(j, end).toString(), width, ' '));
            marks.append(' ').append(Strings.padEnd(mark, width, ' '));
        }
        return Stream.of(x, y, marks)
                .map(line -> line.toString().stripTrailing() + "\n")
                .collect(Collectors.joining());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Alignment alignment
                && input.equals(alignment.input)
                && output.equals(alignment.output)
                && segmentLengths.equals(alignment.segmentLengths);
    }

    @Override
    public int hashCode() {
        return Objects.hash(input, output, segmentLengths);
    }

    @Override
    public String toString() {
        return "S = (" + deletedRuns().makeString(" ") + "), T = " + complementaryInsertions();
    }
}
