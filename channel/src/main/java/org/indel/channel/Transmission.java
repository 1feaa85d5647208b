package org.indel.channel;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.ImmutableList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;

/** One use of the channel: the input x, the edit that each of its letters met, and the output y. */
public final class Transmission {
    private final Word x;
    private final ImmutableList<Edit> edits;
    private final Word beforeSubstitutions;
    private final Word y;

    private Transmission(Word x, ImmutableList<Edit> edits, Word beforeSubstitutions, Word y) {
        this.x = x;
        this.edits = edits;
        this.beforeSubstitutions = beforeSubstitutions;
        this.y = y;
    }

    /** The transmission on the paper's channel in which bit k of the input meets edit k. */
    public static Transmission of(BitWord input, List<Edit> edits) {
        checkArgument(
                edits.size() == input.length(), "%s bits need as many edits, not %s", input.length(), edits.size());
        return of(input, edits, bit -> bit ^ 1);
    }

    /** @param another gives the letter that a complementary insertion puts after a letter */
    static Transmission of(Word x, List<Edit> edits, IntUnaryOperator another) {
        byte[] letters = new byte[2 * x.length()];
        int m = 0;
        for (int k = 0; k < x.length(); k++) {
            Edit edit = edits.get(k);
            int letter = x.letter(k);
            letters[m] = (byte) letter;
            letters[m + 1] = (byte) (edit == Edit.COMPLEMENTARY_INSERTION ? another.applyAsInt(letter) : letter);
            m += edit.outputLength();
        }
        Word y = Word.of(x.alphabet(), m, j -> letters[j]);
        return new Transmission(x, ImmutableList.copyOf(edits), y, y);
    }

    /** This transmission with each output letter, in order, put through a substitution. */
    Transmission replacing(IntUnaryOperator substitution) {
        return new Transmission(
                x, edits, y, Word.of(y.alphabet(), y.length(), j -> substitution.applyAsInt(y.letter(j))));
    }

    /** The input. */
    public Word x() {
        return x;
    }

    /** The output. */
    public Word y() {
        return y;
    }

    /** {@link #x} as a {@link BitWord}, on a binary channel. */
    public BitWord input() {
        return x.asBits();
    }

    /** {@link #y} as a {@link BitWord}, on a binary channel. */
    public BitWord output() {
        return y.asBits();
    }

    public List<Edit> edits() {
        return edits;
    }

    /** The paper's I, which has a 1 at each inserted letter of the output. */
    public BitWord insertions() {
        var inserted = new BitSet();
        int j = 0;
        for (Edit edit : edits) {
            j += edit.outputLength();
            if (edit.outputLength() == 2) {
                inserted.set(j - 1);
            }
        }
        return BitWord.of(j, position -> inserted.get(position) ? 1 : 0);
    }

    /** A 1 at each letter of the output that a substitution replaced. */
    public BitWord substitutions() {
        return BitWord.of(y.length(), j -> y.letter(j) == beforeSubstitutions.letter(j) ? 0 : 1);
    }

    /** Which output letters each run of the input really gave. That fixes the paper's S and T. */
    public Alignment alignment() {
        var segmentLengths = new IntArrayList();
        int length = 0;
        for (int k = 0; k < x.length(); k++) {
            length += edits.get(k).outputLength();
            if (k + 1 == x.length() || x.letter(k + 1) != x.letter(k)) {
                segmentLengths.add(length);
                length = 0;
            }
        }
        return Alignment.ofCut(x, y, segmentLengths);
    }

    /** What happened to the first n input letters. */
    public Transmission prefix(int n) {
        ImmutableList<Edit> first = edits.subList(0, n);
        int m = first.stream().mapToInt(Edit::outputLength).sum();
        return new Transmission(x.slice(0, n), first, beforeSubstitutions.slice(0, m), y.slice(0, m));
    }
}
