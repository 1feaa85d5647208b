package org.indel.channel;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.ImmutableList;
import java.util.BitSet;
import java.util.List;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;

/** One use of the channel: the input, the edit that befell each of its bits, and all that follows from those. */
public final class Transmission {
    private final BitWord input;
    private final ImmutableList<Edit> edits;
    private final BitWord output;

    private Transmission(BitWord input, ImmutableList<Edit> edits) {
        this.input = input;
        this.edits = edits;
        long[] blocks = new long[BitWord.blockCount(2 * input.length())];
        int j = 0;
        for (int k = 0; k < input.length(); k++) {
            Edit edit = edits.get(k);
            long bit = input.bit(k);
            for (int copy = 0; copy < edit.outputLength(); copy++, j++) {
                blocks[j >>> 6] |= bit << ~j;
                bit ^= edit == Edit.COMPLEMENTARY_INSERTION ? 1 : 0;
            }
        }
        this.output = BitWord.ofBlocks(blocks, 0, j);
    }

    /** The transmission in which bit k of the input meets edit k. */
    public static Transmission of(BitWord input, List<Edit> edits) {
        checkArgument(
                edits.size() == input.length(), "%s bits need as many edits, not %s", input.length(), edits.size());
        return new Transmission(input, ImmutableList.copyOf(edits));
    }

    public BitWord input() {
        return input;
    }

    public BitWord output() {
        return output;
    }

    public List<Edit> edits() {
        return edits;
    }

    /** I: a 1 at each inserted bit of the output. */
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

    /** The true S and T. */
    public Alignment alignment() {
        var segmentLengths = new IntArrayList();
        int length = 0;
        for (int k = 0; k < input.length(); k++) {
            length += edits.get(k).outputLength();
            if (k + 1 == input.length() || input.bit(k + 1) != input.bit(k)) {
                segmentLengths.add(length);
                length = 0;
            }
        }
        return Alignment.of(input, output, segmentLengths);
    }

    /** What happened to the first n input bits. */
    public Transmission prefix(int n) {
        return new Transmission(input.slice(0, n), edits.subList(0, n));
    }
}
