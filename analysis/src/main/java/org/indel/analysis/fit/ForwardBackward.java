package org.indel.analysis.fit;

import static org.indel.analysis.fit.EditTally.Count.DELETIONS;
import static org.indel.analysis.fit.EditTally.Count.DOUBLE_DELETIONS;
import static org.indel.analysis.fit.EditTally.Count.DOUBLE_INSERTIONS;
import static org.indel.analysis.fit.EditTally.Count.DUPLICATIONS;
import static org.indel.analysis.fit.EditTally.Count.END_EDITS;
import static org.indel.analysis.fit.EditTally.Count.END_LETTERS;
import static org.indel.analysis.fit.EditTally.Count.INSERTIONS;
import static org.indel.analysis.fit.EditTally.Count.KNOWN_INSERTIONS;
import static org.indel.analysis.fit.EditTally.Count.KNOWN_LETTERS;
import static org.indel.analysis.fit.EditTally.Count.NEIGHBOURS;
import static org.indel.analysis.fit.EditTally.Count.SINGLES;
import static org.indel.analysis.fit.EditTally.Count.START_EDITS;
import static org.indel.analysis.fit.EditTally.Count.START_LETTERS;
import static org.indel.analysis.fit.EditTally.Count.SUBSTITUTIONS;
import static org.indel.codec.internal.lattice.ReceivedWord.PAD;

import java.util.Arrays;
import java.util.List;
import org.indel.analysis.internal.Parallel;
import org.indel.channel.InDelChannel;
import org.indel.channel.Word;
import org.indel.channel.internal.Bits;
import org.indel.codec.internal.Memory;
import org.indel.codec.internal.OutputLength;
import org.indel.codec.internal.lattice.Band;
import org.indel.codec.internal.lattice.ReceivedWord;
import org.indel.codec.internal.lattice.Recursion;
import org.indel.codec.internal.lattice.RowKernel;

/**
 * The expectation step for one pair of words: the likelihood recursion run from both ends, in a band.
 * Each known letter is weighed against a uniform one, which makes a row peak at the true alignment.
 */
final class ForwardBackward {
    /** How many letters count as each end of a word. */
    static final int END = 3;

    private static final int LEAST_HALF_BAND = 12;
    private static final double HALF_BAND_IN_DEVIATIONS = 6;

    private final InDelChannel channel;
    private final int q;
    private final int[] x;
    private final ReceivedWord received;
    private final int[] y;
    private final Band band;

    private final EditTally tally = new EditTally();
    private double log2Ratio;

    ForwardBackward(Word sent, ReceivedWord received) {
        this.channel = received.channel();
        this.q = channel.alphabet().size();
        this.x = sent.letters();
        this.received = received;
        this.y = received.letters();
        this.band = band(x.length, received);
        Memory.require(
                (double) Double.BYTES * x.length * band.width(0) * Parallel.allCores(),
                "fitting to words of " + x.length + " letters");
        run();
    }

    private static Band band(int n, ReceivedWord y) {
        InDelChannel channel = y.channel();
        double expected = n * OutputLength.mean(channel);
        int end = y.isClosed() ? y.length() : (int) expected;
        // A burst moves an alignment off the diagonal by as much as the lengths differ, and so does a late start.
        int half = LEAST_HALF_BAND
                + (int) (HALF_BAND_IN_DEVIATIONS * Math.sqrt(n * (channel.d() + channel.i())))
                + (int) Math.abs(end - expected)
                + y.start().last();
        return Band.straight(n, end, y.length(), Math.min(2 * half, y.length()) + 1);
    }

    /** log₂ of the likelihood over that of uniform letters; negative infinity if the pair is impossible. */
    double log2Ratio() {
        return log2Ratio;
    }

    EditTally tally() {
        return tally;
    }

    private void run() {
        int n = x.length;
        // Row k holds the positions of the band. Both passes divide step k by the same scale.
        double[][] rows = new double[n + 1][];
        double[] scales = new double[n];
        double[] row = received.startRow();
        rows[0] = inBand(row, 0);
        var recursion = new Recursion(received, RowKernel.SCALAR);
        for (int k = 0; k < n; k++) {
            recursion.step(row, x[k], band, k + 1);
            scales[k] = normalise(row, k + 1);
            log2Ratio += Bits.log2(scales[k]);
            if (scales[k] == 0) {
                return;
            }
            rows[k + 1] = inBand(row, k + 1);
        }
        double total = received.sumAtEnds(row);
        log2Ratio += Bits.log2(total);
        if (total >= Double.MIN_NORMAL) {
            backward(rows, scales, total);
        } else {
            log2Ratio = Double.NEGATIVE_INFINITY;
        }
    }

    private double[] inBand(double[] row, int k) {
        return Arrays.copyOfRange(row, PAD + band.first(k), PAD + band.last(k) + 1);
    }

    /** Divides a row by its sum, which it returns. */
    private double normalise(double[] row, int k) {
        double sum = 0;
        for (int cell = PAD + band.first(k); cell <= PAD + band.last(k); cell++) {
            sum += row[cell];
        }
        for (int cell = PAD + band.first(k); cell <= PAD + band.last(k); cell++) {
            row[cell] /= sum;
        }
        return sum;
    }

    private void backward(double[][] rows, double[] scales, double total) {
        int n = x.length;
        // By position: the weight of the rest, and the parts of it that begin with a deletion and with an insertion.
        double[] rest = received.newRow();
        double[] deleting = received.newRow();
        double[] inserting = received.newRow();
        for (int j = band.first(n); j <= band.last(n); j++) {
            rest[j] = received.end().weight(j) / total;
        }
        double[][] singles = new double[q][y.length + 1];
        double[][] pairs = new double[q][y.length + 1];
        for (int k = n - 1; k >= 0; k--) {
            double[] single = received.table().single()[x[k]];
            double[] pair = received.table().pair()[x[k]];
            double scale = 1 / scales[k];
            double deletions = 0;
            double insertions = 0;
            double doubleDeletions = 0;
            double doubleInsertions = 0;
            for (int cell = 0, j = band.first(k); j <= band.last(k); cell++, j++) {
                double before = rows[k][cell];
                doubleDeletions += before * scale * channel.d() * deleting[j];
                doubleInsertions += before * scale * pair[PAD + j + 2] * inserting[j + 2];
                deleting[j] = scale * channel.d() * rest[j];
                inserting[j] = scale * pair[PAD + j + 2] * rest[j + 2];
                double alone = scale * single[PAD + j + 1] * rest[j + 1];
                rest[j] = deleting[j] + alone + inserting[j];
                deletions += before * deleting[j];
                insertions += before * inserting[j];
                singles[x[k]][j] += before * alone;
                pairs[x[k]][j] += before * inserting[j];
            }
            for (double[] row : List.of(rest, deleting, inserting)) {
                Arrays.fill(row, band.last(k) + 1, band.last(k) + 3, 0);
            }
            tally.add(DELETIONS, deletions);
            tally.add(DOUBLE_DELETIONS, doubleDeletions);
            tally.add(DOUBLE_INSERTIONS, doubleInsertions);
            tally.add(START_EDITS, k < END ? deletions + insertions : 0);
            tally.add(END_EDITS, k >= n - END ? deletions + insertions : 0);
        }
        tally.add(NEIGHBOURS, n - 1);
        tally.add(START_LETTERS, Math.min(END, n));
        tally.add(END_LETTERS, Math.min(END, n));
        for (int letter = 0; letter < q; letter++) {
            for (int j = 0; j < y.length; j++) {
                countOutputs(letter, j, singles[letter][j], pairs[letter][j]);
            }
        }
    }

    /** Counts the times that a letter gave y[j] alone, and y[j] with the next. */
    private void countOutputs(int letter, int j, double singles, double pairs) {
        tally.add(SINGLES, singles);
        tally.add(INSERTIONS, pairs);
        if (y[j] < q) {
            tally.add(KNOWN_LETTERS, singles + pairs);
            tally.add(SUBSTITUTIONS, y[j] == letter ? 0 : singles + pairs);
        }
        if (pairs > 0 && y[j + 1] < q) {
            boolean same = y[j + 1] == letter;
            double duplicate = channel.alpha() * (same ? 1 - channel.sub() : channel.sub() / (q - 1));
            double asInserted = (same ? channel.alpha() : (1 - channel.alpha()) / (q - 1)) * (1 - channel.sub());
            double all = channel.probability(letter, q, y[j + 1]) / channel.i();
            tally.add(KNOWN_INSERTIONS, pairs);
            tally.add(KNOWN_LETTERS, pairs);
            tally.add(DUPLICATIONS, pairs * duplicate / all);
            tally.add(SUBSTITUTIONS, pairs * (1 - asInserted / all));
        }
    }
}
