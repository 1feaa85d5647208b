package org.indel.codec.internal.search;

import static org.indel.codec.internal.lattice.ReceivedWord.PAD;
import static org.indel.codec.internal.search.LaneKernel.WORDS;

import java.util.Arrays;
import org.indel.channel.InDelChannel;
import org.indel.codec.internal.lattice.Band;
import org.indel.codec.internal.lattice.ReceivedWord;

/**
 * The likelihood rows of sixteen words side by side, one in each lane of the vectors. They are ratios in floats, and never
 * too small by more than rounding, which stays under 1%. An instance serves one thread.
 */
final class WordLanes {

    /** For each lane, the next letters of its word, packed into 32 bits. */
    final int[] letters = new int[WORDS];

    /** At {@code (PAD + j) * WORDS + lane}. */
    float[] rows = {};

    /** At {@code PAD + j}, where the weights of y[j] start. */
    int[] received = {};

    /** At {@code received letter * WORDS + lane}: the weight of the lane's letter giving that letter alone. */
    final float[] alone;

    /** In the same way, what an insertion of that letter multiplies the weight by. */
    final float[] inserted;

    final int q;
    final int bitsPerLetter;
    final float deletion;

    // The channel treats all letters alike, so a weight depends only on whether two letters match.
    final float aloneIfSame;
    final float aloneIfOther;
    final float insertedIfSame;
    final float insertedIfOther;

    WordLanes(InDelChannel channel) {
        this.q = channel.alphabet().size();
        this.bitsPerLetter = channel.alphabet().bitsPerLetter();
        this.deletion = ReceivedWord.toFloat(channel.d());
        this.aloneIfSame = ReceivedWord.toFloat(q * channel.probability(0, 0));
        this.aloneIfOther = ReceivedWord.toFloat(q * channel.probability(0, 1));
        this.insertedIfSame = ReceivedWord.toFloat(q * channel.probability(0, q, 0) / channel.probability(0, q));
        this.insertedIfOther = ReceivedWord.toFloat(q * channel.probability(0, q, 1) / channel.probability(0, q));
        // Only the weights of the unknown letter keep these values.
        this.alone = new float[(q + 1) * WORDS];
        this.inserted = new float[(q + 1) * WORDS];
        Arrays.fill(alone, ReceivedWord.toFloat(channel.probability(0, q)));
        Arrays.fill(inserted, ReceivedWord.toFloat(channel.probability(0, q, q) / channel.probability(0, q)));
    }

    void receive(ReceivedWord y) {
        if (received.length < y.rowLength()) {
            received = new int[y.rowLength()];
            rows = new float[y.rowLength() * WORDS];
        }
        for (int j = 0; j < y.length(); j++) {
            received[PAD + j] = y.letters()[j] * WORDS;
        }
    }

    /** Where the cells of a position start in {@link #rows}. */
    static int cell(int j) {
        return (PAD + j) * WORDS;
    }

    /** Sets all that the steps between two rows of a band will read to 0. */
    void clear(Band band, int fromRow, int toRow) {
        Arrays.fill(rows, cell(band.first(fromRow) - PAD), cell(band.last(toRow) + PAD + 1), 0);
    }
}
