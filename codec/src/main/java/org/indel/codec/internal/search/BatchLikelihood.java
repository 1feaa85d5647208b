package org.indel.codec.internal.search;

import static org.indel.codec.internal.lattice.ReceivedWord.PAD;
import static org.indel.codec.internal.search.TableKernel.WORDS;

import java.util.Arrays;
import org.indel.channel.internal.Bits;
import org.indel.codec.internal.lattice.Band;
import org.indel.codec.internal.lattice.ReceivedWord;
import org.indel.codec.internal.trie.PackedWords;

/** The likelihood ratios of several codewords at once, in floats, over the alignments in a band. Rounding loses under 1%. */
final class BatchLikelihood {
    interface Results {
        void value(int message, double log2Ratio);
    }

    private static final TableKernel KERNEL = TableKernel.BEST;
    // A letter multiplies a row by less than 2^4.1, so 20 letters stay well below a float's 2^127.
    private static final int LETTERS_BETWEEN_RESCALING = 20;

    private final ReceivedWord y;
    private final Band band;
    private final PackedWords words;
    private final int q;
    private final int[] received;
    private final int[] letters;
    private final float[] rows;
    private final float[] alone;
    private final float[] inserted;
    private final float[] sums = new float[WORDS];

    @SuppressWarnings("UnusedVariable") // Storing the sum keeps the compiler from dropping the loads that make it.
    private long fetched;

    BatchLikelihood(ReceivedWord y, Band band, PackedWords words) {
        this.y = y;
        this.band = band;
        this.words = words;
        this.q = words.alphabet().size();
        this.received = new int[PAD + y.length()];
        Arrays.setAll(received, cell -> cell < PAD ? 0 : y.letters()[cell - PAD] * WORDS);
        this.letters = new int[band.length() * WORDS];
        this.rows = new float[(PAD + y.length() + 1) * WORDS];
        this.alone = new float[(q + 1) * WORDS];
        this.inserted = new float[(q + 1) * WORDS];
        Arrays.fill(alone, alone(q));
        Arrays.fill(inserted, inserted(q));
    }

    // The channel treats all letters alike, so a weight depends only on whether two letters match.
    private float alone(int letter) {
        return ReceivedWord.toFloat(y.channel().probability(0, letter) * ReceivedWord.uniformGain(y.channel(), letter));
    }

    private float inserted(int letter) {
        return ReceivedWord.toFloat(y.channel().probability(0, q, letter)
                / y.channel().probability(0, q)
                * ReceivedWord.uniformGain(y.channel(), letter));
    }

    /** Hands over log₂ of the ratio of each message. */
    void forEach(int[] messages, Results action) {
        fetched = words.fetch(messages);
        for (int from = 0; from < messages.length; from += WORDS) {
            double[] log2Ratios =
                    log2Ratios(Arrays.copyOfRange(messages, from, Math.min(messages.length, from + WORDS)));
            for (int word = 0; word < log2Ratios.length; word++) {
                action.value(messages[from + word], log2Ratios[word]);
            }
        }
    }

    private double[] log2Ratios(int[] messages) {
        for (int word = 0; word < messages.length; word++) {
            words.copyLetters(messages[word], letters, word, WORDS);
        }
        Arrays.fill(rows, 0);
        for (int j = band.first(0); j <= band.last(0); j++) {
            Arrays.fill(rows, (PAD + j) * WORDS, (PAD + j + 1) * WORDS, (float)
                    y.start().weight(j));
        }
        float[] weights = {alone(0), alone(1), inserted(0), inserted(1)};
        double[] log2Ratios = new double[messages.length];
        for (int k = 1; k <= band.length(); k++) {
            KERNEL.matchLetters(alone, letters, (k - 1) * WORDS, q, weights[0], weights[1]);
            KERNEL.matchLetters(inserted, letters, (k - 1) * WORDS, q, weights[2], weights[3]);
            KERNEL.stepWords(
                    rows,
                    received,
                    ReceivedWord.toFloat(y.channel().d()),
                    alone,
                    inserted,
                    band.first(k),
                    band.last(k),
                    messages.length);
            Arrays.fill(rows, (PAD + band.first(k - 1)) * WORDS, (PAD + band.first(k)) * WORDS, 0);
            if (k % LETTERS_BETWEEN_RESCALING == 0 || k == band.length()) {
                rescale(k, log2Ratios);
            }
        }
        return log2Ratios;
    }

    /** Moves the sum of each word's row into its logarithm. */
    private void rescale(int k, double[] log2Ratios) {
        int from = (PAD + band.first(k)) * WORDS;
        int to = (PAD + band.last(k) + 1) * WORDS;
        Arrays.fill(sums, 0);
        for (int cell = from, j = band.first(k); cell < to; cell += WORDS, j++) {
            float weight = k == band.length() ? (float) y.end().weight(j) : 1;
            for (int word = 0; word < WORDS; word++) {
                sums[word] += weight * rows[cell + word];
            }
        }
        for (int word = 0; word < log2Ratios.length; word++) {
            int exponent = Math.getExponent(sums[word]);
            log2Ratios[word] += k == band.length() ? Bits.log2(sums[word]) : exponent;
            sums[word] = Math.scalb(1f, -exponent);
        }
        Arrays.fill(sums, log2Ratios.length, WORDS, 0);
        for (int cell = from; cell < to && k < band.length(); cell += WORDS) {
            for (int word = 0; word < WORDS; word++) {
                rows[cell + word] *= sums[word];
            }
        }
    }
}
