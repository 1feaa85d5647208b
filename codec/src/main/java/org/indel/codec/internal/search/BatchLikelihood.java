package org.indel.codec.internal.search;

import static org.indel.codec.internal.search.LaneKernel.WORDS;
import static org.indel.codec.internal.search.WordLanes.cell;

import java.util.Arrays;
import org.indel.channel.InDelChannel;
import org.indel.channel.internal.Bits;
import org.indel.codec.internal.lattice.Band;
import org.indel.codec.internal.lattice.EndWeights;
import org.indel.codec.internal.lattice.ReceivedWord;
import org.indel.codec.internal.trie.PackedWords;
import org.indel.codec.internal.trie.Threshold;
import org.jspecify.annotations.Nullable;

/** The likelihood ratios of some codewords, sixteen at a time, over the alignments in a band. An instance serves one thread. */
final class BatchLikelihood {
    private final PackedWords words;
    private final WordLanes lanes;
    private final float[] sums = new float[WORDS];

    // For each word of the last call, its ratio is the mantissa times 2 to the exponent.
    private float[] mantissas = {};
    private int[] exponents = {};

    @SuppressWarnings("UnusedVariable") // Storing the sum keeps the compiler from dropping the loads that make it.
    private long fetched;

    BatchLikelihood(InDelChannel channel, PackedWords words) {
        this.words = words;
        this.lanes = new WordLanes(channel);
    }

    /** Computes the ratio of each message. */
    void run(ReceivedWord y, Band band, int[] messages) {
        if (exponents.length < messages.length + WORDS) {
            mantissas = new float[2 * messages.length + WORDS];
            exponents = new int[mantissas.length];
        }
        fetched = messages.length > WORDS ? words.fetch(messages) : 0;
        lanes.receive(y);
        for (int from = 0; from < messages.length; from += WORDS) {
            runLanes(y, band, messages, from);
        }
    }

    /** log₂ of the ratio of the message at this index of the last call. */
    double log2Ratio(int index) {
        return exponents[index] + Bits.log2(mantissas[index]);
    }

    /** Ranks the messages of the last call by their ratios. */
    void rank(int[] messages, Ranking ranking) {
        ranking.rank(messages, mantissas, index -> exponents[index]);
    }

    private void runLanes(ReceivedWord y, Band band, int[] messages, int from) {
        int n = band.length();
        int bits = words.alphabet().bitsPerLetter();
        Arrays.fill(exponents, from, from + WORDS, 0);
        lanes.clear(band, 0, n);
        for (int j = band.first(n); j <= band.last(n); j++) {
            Arrays.fill(lanes.rows, cell(j), cell(j + 1), (float) y.end().weight(j));
        }
        // A lane holds 32 bits of its word. Those multiply a row by at most 2^64, which a float can take without
        // rescaling.
        for (int k = n, start; k > 0; k = start) {
            int half = (k - 1) * bits / Integer.SIZE;
            start = half * Integer.SIZE / bits;
            for (int lane = 0; lane < Math.min(WORDS, messages.length - from); lane++) {
                lanes.letters[lane] = words.halfBlock(messages[from + lane], half) >>> -(k * bits);
            }
            LaneKernel.BEST.stepLanes(lanes, band, k, start);
            if (start > 0) {
                rescale(band, start, from);
            }
        }
        sumLanes(band, 0, y.start());
        System.arraycopy(sums, 0, mantissas, from, WORDS);
    }

    private void sumLanes(Band band, int k, @Nullable EndWeights weights) {
        Arrays.fill(sums, 0);
        for (int j = band.first(k); j <= band.last(k); j++) {
            float weight = weights == null ? 1 : (float) weights.weight(j);
            for (int lane = 0; lane < WORDS; lane++) {
                sums[lane] += weight * lanes.rows[cell(j) + lane];
            }
        }
    }

    /** Moves the power of two of each lane's row into its exponent. */
    private void rescale(Band band, int k, int from) {
        sumLanes(band, k, null);
        for (int lane = 0; lane < WORDS; lane++) {
            int exponent = Math.getExponent(sums[lane]);
            exponents[from + lane] += exponent;
            sums[lane] = Threshold.powerOfTwo(-exponent);
        }
        for (int cell = cell(band.first(k)); cell <= cell(band.last(k)); cell += WORDS) {
            for (int lane = 0; lane < WORDS; lane++) {
                lanes.rows[cell + lane] *= sums[lane];
            }
        }
    }
}
