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

import com.google.common.primitives.Ints;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.indel.analysis.internal.Parallel;
import org.indel.channel.InDelChannel;
import org.indel.channel.Word;
import org.indel.channel.internal.Bits;
import org.indel.codec.internal.Memory;
import org.indel.codec.internal.OutputLength;

/**
 * The expectation step for one pair of words: the likelihood recursion run from both ends, in a band around the diagonal.
 * Each known letter is weighed against a uniform one, which makes a row peak at the true alignment.
 */
final class ForwardBackward {
    /** How many letters count as each end of a word. */
    static final int END = 3;

    private static final int PAD = 4;
    private static final int LEAST_HALF_BAND = 12;
    private static final double HALF_BAND_IN_DEVIATIONS = 6;

    private final InDelChannel channel;
    private final int q;
    private final int[] x;
    private final int[] y;
    private final boolean openEnd;
    private final int[] starts;
    private final int width;
    // By input letter and then by position: the weights of the one and of the two output letters that start there.
    private final double[][] single;
    private final double[][] pair;
    private final EditTally tally = new EditTally();
    private double log2Ratio;

    ForwardBackward(InDelChannel channel, Word sent, Word received, boolean openEnd) {
        this.channel = channel;
        this.q = channel.alphabet().size();
        this.x = sent.letters();
        this.openEnd = openEnd;
        int n = x.length;
        int centre = openEnd ? (int) (n * OutputLength.mean(channel)) : received.length();
        // A burst moves an alignment off the diagonal by as much as the lengths differ.
        int half = LEAST_HALF_BAND
                + (int) (HALF_BAND_IN_DEVIATIONS * Math.sqrt(n * (channel.d() + channel.i())))
                + (openEnd ? 0 : (int) Math.abs(centre - n * OutputLength.mean(channel)));
        int m = openEnd ? Math.min(2 * n, centre + half) : centre;
        // A read that stops short goes on in unknown letters.
        this.y = IntStream.range(0, m)
                .map(j -> j < received.length() ? received.letter(j) : q)
                .toArray();
        this.width = Math.min(2 * half, m) + 1;
        this.starts = IntStream.rangeClosed(0, n)
                .map(k -> Ints.constrainToRange((int) ((long) k * centre / n) - half, 0, m + 1 - width))
                .toArray();
        this.single = new double[q][m + 1 + PAD];
        this.pair = new double[q][m + 1 + PAD];
        for (int letter = 0; letter < q; letter++) {
            for (int j = 0; j < m; j++) {
                single[letter][j] = channel.probability(letter, y[j]) * gain(j);
                pair[letter][j] = j + 1 < m ? channel.probability(letter, y[j], y[j + 1]) * gain(j) * gain(j + 1) : 0;
            }
        }
        Memory.require(
                (double) Double.BYTES * n * width * Parallel.allCores(), "fitting to words of " + n + " letters");
        run();
    }

    private double gain(int j) {
        return y[j] == q ? 1 : q;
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
        // Row k holds the positions from starts[k] on. Both passes divide step k by the same scale.
        double[][] rows = new double[n + 1][width];
        double[] scales = new double[n];
        double[] wide = new double[y.length + 1 + PAD];
        rows[0][0] = 1;
        for (int k = 0; k < n; k++) {
            scales[k] = forward(k, rows[k], wide, rows[k + 1]);
            log2Ratio += Bits.log2(scales[k]);
            if (scales[k] == 0) {
                return;
            }
        }
        double total = openEnd ? 1 : rows[n][y.length - starts[n]];
        log2Ratio += Bits.log2(total);
        if (total >= Double.MIN_NORMAL) {
            backward(rows, scales, total);
        } else {
            log2Ratio = Double.NEGATIVE_INFINITY;
        }
    }

    private double forward(int k, double[] row, double[] wide, double[] next) {
        double[] one = single[x[k]];
        double[] two = pair[x[k]];
        Arrays.fill(wide, starts[k], Math.min(wide.length, starts[k] + width + PAD), 0);
        for (int cell = 0, j = starts[k]; cell < width; cell++, j++) {
            wide[j] += channel.d() * row[cell];
            wide[j + 1] += one[j] * row[cell];
            wide[j + 2] += two[j] * row[cell];
        }
        double sum = 0;
        for (int cell = 0; cell < width; cell++) {
            sum += wide[starts[k + 1] + cell];
        }
        for (int cell = 0; cell < width; cell++) {
            next[cell] = wide[starts[k + 1] + cell] / sum;
        }
        return sum;
    }

    private void backward(double[][] rows, double[] scales, double total) {
        int n = x.length;
        // By position: the weight of the rest, and the parts of it that begin with a deletion and with an insertion.
        double[] rest = new double[y.length + 1 + PAD];
        double[] deleting = new double[rest.length];
        double[] inserting = new double[rest.length];
        Arrays.fill(rest, openEnd ? starts[n] : y.length, openEnd ? starts[n] + width : y.length + 1, 1 / total);
        double[][] singles = new double[q][y.length + 1];
        double[][] pairs = new double[q][y.length + 1];
        for (int k = n - 1; k >= 0; k--) {
            double scale = 1 / scales[k];
            double deletions = 0;
            double insertions = 0;
            double doubleDeletions = 0;
            double doubleInsertions = 0;
            for (int cell = 0, j = starts[k]; cell < width; cell++, j++) {
                double before = rows[k][cell];
                doubleDeletions += before * scale * channel.d() * deleting[j];
                doubleInsertions += before * scale * pair[x[k]][j] * inserting[j + 2];
                deleting[j] = scale * channel.d() * rest[j];
                inserting[j] = scale * pair[x[k]][j] * rest[j + 2];
                double alone = scale * single[x[k]][j] * rest[j + 1];
                rest[j] = deleting[j] + alone + inserting[j];
                deletions += before * deleting[j];
                insertions += before * inserting[j];
                singles[x[k]][j] += before * alone;
                pairs[x[k]][j] += before * inserting[j];
            }
            for (double[] row : List.of(rest, deleting, inserting)) {
                Arrays.fill(row, starts[k] + width, starts[k] + width + 2, 0);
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
