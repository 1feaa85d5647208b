package org.indel.analysis.capacity;

import com.google.common.math.IntMath;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.indel.analysis.internal.Parallel;
import org.indel.channel.Alphabet;
import org.indel.channel.InDelChannel;
import org.indel.codec.internal.Pool;

/**
 * For each window, an upper bound on E[−log₂ Q(e | the output after it)] that holds whatever follows the window.
 *
 * <p>Let G(x, z) bound that cost for an input that starts with x, where the output of the rest starts with z. The windows are built
 * up a letter at a time: G(xb, z) is the mean of G(x, e′z) over the outputs e′ of the letter b. At the end no z may be left, so z
 * gets shorter as fewer windows start with x, and the worst value of each lost letter is assumed.
 *
 * <p>One table holds G for every first letter of x and every z up to some length. Its index is a 1, the letters of z, and that
 * first letter.
 */
final class OutputCost {
    private static final int DEEPEST = WindowTree.longestWindow(Alphabet.BINARY);
    private static final int FEWEST_STEMS_A_TASK = 1 << 12;

    private final List<List<LetterOutput>> outputs;
    private final int q;
    private final int bits;
    private final int order;
    private final int threads;
    private final Pool<Tables> tables = new Pool<>(Tables::new);

    /** @param order how many letters Q looks at */
    OutputCost(InDelChannel channel, int order, int threads) {
        this.q = channel.alphabet().size();
        this.outputs = IntStream.range(0, q)
                .mapToObj(letter -> LetterOutput.all(channel, letter))
                .toList();
        this.bits = channel.alphabet().bitsPerLetter();
        this.order = order;
        this.threads = threads;
    }

    /** Fills in the bound of each window. */
    void evaluate(WindowTree tree, TestLaw law, double[] costs) {
        walk(tree, law, costs, false);
    }

    /** How often each entry of Q's table is used, if the windows occur with these weights. That is the gradient of the mean cost. */
    double[] usage(WindowTree tree, TestLaw law, double[] weights) {
        double[] derivatives = walk(tree, law, weights, true);
        double[] usage = new double[law.size()];
        forEachFirstTerm(law, (entry, index, probability) -> usage[index] += probability * derivatives[entry]);
        return usage;
    }

    /** Takes the first letter's table down the tree. If it goes backwards too, it returns the derivatives by that table. */
    private double[] walk(WindowTree tree, TestLaw law, double[] windows, boolean backwards) {
        double[] first = new double[2 * start(order)];
        forEachFirstTerm(law, (entry, index, probability) -> first[entry] += probability * law.cost(index));
        double[] sum = new double[first.length];
        // Each task starts from the whole first table, so a large one calls for large tasks.
        int each = Math.max(FEWEST_STEMS_A_TASK, law.size() / 2);
        Parallel.forEach(
                IntMath.divide(tree.stems(), each, RoundingMode.UP),
                threads,
                task -> tables.with(
                        own -> new Walk(own, tree, windows, (int) task * each, (int) (task + 1) * each, backwards)
                                .from(first)),
                part -> Arrays.setAll(sum, entry -> sum[entry] + part[entry]));
        return sum;
    }

    private interface Term {
        void accept(int entry, int index, double probability);
    }

    /** The entries of Q's table that G(x, z) adds up, where x is a single letter. */
    private void forEachFirstTerm(TestLaw law, Term term) {
        for (int sent = 0; sent < q; sent++) {
            for (LetterOutput output : outputs.get(sent)) {
                for (int z = 0; z < law.size(); z++) {
                    int string = output.letters() << (bits * order) | z;
                    for (int place = 0; place < output.length(); place++, string >>= bits) {
                        int letter = string >> (bits * order) & (q - 1);
                        int index = law.relativeTo(letter, string & (law.size() - 1), order);
                        term.accept(start(order) + z * q + sent, index, output.probability());
                    }
                }
            }
        }
    }

    /** Where a table's entries for the z of this length start. They are as many. */
    private int start(int length) {
        return q << (bits * length);
    }

    /** One thread's table for each length of x, and the derivatives of the mean cost by their entries. */
    private final class Tables {
        final double[][] values = new double[DEEPEST][0];
        final double[][] derivatives = new double[DEEPEST][0];

        void reserve(int depth, int length) {
            if (values[depth].length < 2 * start(length)) {
                values[depth] = new double[2 * start(length)];
                derivatives[depth] = new double[2 * start(length)];
            }
        }
    }

    /** A walk to the stems in one range. */
    private final class Walk {
        private final Tables tables;
        private final double[][] values;
        private final double[][] derivatives;
        private final WindowTree tree;
        private final double[] windows;
        private final int firstStem;
        private final int endOfStems;
        private final boolean backwards;

        Walk(Tables tables, WindowTree tree, double[] windows, int firstStem, int endOfStems, boolean backwards) {
            this.tables = tables;
            this.values = tables.values;
            this.derivatives = tables.derivatives;
            this.tree = tree;
            this.windows = windows;
            this.firstStem = firstStem;
            this.endOfStems = endOfStems;
            this.backwards = backwards;
        }

        double[] from(double[] first) {
            Parallel.stopIfCancelled();
            tables.reserve(0, order);
            System.arraycopy(first, 0, values[0], 0, first.length);
            Arrays.fill(derivatives[0], 0);
            open(0, lengthFor(tree.stems(), order), order);
            visit(1, 0, order, 0, tree.stems());
            close(0, lengthFor(tree.stems(), order), order);
            return derivatives[0].clone();
        }

        /** Keeping about one z for each stem below makes every level of the tree cost the same. */
        private int lengthFor(int stems, int longest) {
            int needed = Integer.SIZE - Integer.numberOfLeadingZeros(stems - 1);
            return Math.min(longest, bits == 1 ? needed : (needed + 1) / 2);
        }

        /** Appends a letter to x, whose z had the length {@code before}. The stems from {@code from} to {@code to} start so. */
        private void visit(int depth, int letter, int before, int from, int to) {
            int length = lengthFor(to - from, before);
            tables.reserve(depth, length);
            Arrays.fill(values[depth], start(length), 2 * start(length), 0);
            append(values[depth - 1], before, letter, values[depth], length, false);
            if (to - from == 1) {
                for (int first = 0; first < q; first++) {
                    if (backwards) {
                        derivatives[depth][q + first] = windows[first * tree.stems() + from];
                    } else {
                        windows[first * tree.stems() + from] = values[depth][q + first];
                    }
                }
            } else {
                if (backwards) {
                    Arrays.fill(derivatives[depth], 0, 2 * start(length), 0);
                }
                int shortest = length;
                for (int change = 0, start = from; change < q; change++) {
                    int end = change == q - 1 ? to : tree.endOfBranch(start, to, depth - 1);
                    if (start < endOfStems && end > firstStem) {
                        int needed = lengthFor(end - start, shortest);
                        open(depth, needed, shortest);
                        shortest = needed;
                        visit(depth + 1, letter ^ change, length, start, end);
                    }
                    start = end;
                }
                if (backwards) {
                    close(depth, shortest, length);
                }
            }
            if (backwards) {
                append(derivatives[depth - 1], before, letter, derivatives[depth], length, true);
            }
        }

        /** Adds the mean over the letter's outputs to the later table, or else takes the same step in reverse. */
        private void append(double[] earlier, int before, int letter, double[] later, int length, boolean reverse) {
            int size = start(length);
            for (LetterOutput output : outputs.get(letter)) {
                int head = (1 << (bits * output.length()) | output.letters()) * size;
                int surplus = bits * Math.max(0, output.length() + length - before);
                double probability = output.probability();
                if (surplus == 0 && reverse) {
                    for (int entry = 0; entry < size; entry++) {
                        earlier[head + entry] += probability * later[size + entry];
                    }
                } else if (surplus == 0) {
                    for (int entry = 0; entry < size; entry++) {
                        later[size + entry] += probability * earlier[head + entry];
                    }
                } else if (reverse) {
                    for (int entry = 0; entry < size; entry++) {
                        earlier[shortened(head + entry, surplus)] += probability * later[size + entry];
                    }
                } else {
                    for (int entry = 0; entry < size; entry++) {
                        later[size + entry] += probability * earlier[shortened(head + entry, surplus)];
                    }
                }
            }
        }

        /** The entry whose z has this many bits fewer at its end. */
        private int shortened(int entry, int surplus) {
            return ((entry >> surplus) & -q) | (entry & (q - 1));
        }

        /** Fills in the entries of the z from one length down to a shorter one, each as the largest of its extensions. */
        private void open(int depth, int shortest, int length) {
            double[] table = values[depth];
            for (int shorter = length - 1; shorter >= shortest; shorter--) {
                for (int entry = start(shorter), end = 2 * entry; entry < end; entry++) {
                    table[entry] = table[worstExtension(table, entry)];
                }
            }
        }

        /** Passes the derivatives of the shorter z on to the entries that they were copied from. */
        private void close(int depth, int shortest, int length) {
            double[] table = derivatives[depth];
            for (int shorter = shortest; shorter < length; shorter++) {
                for (int entry = start(shorter), end = 2 * entry; entry < end; entry++) {
                    table[worstExtension(values[depth], entry)] += table[entry];
                }
            }
        }

        private int worstExtension(double[] table, int entry) {
            int lowest = (entry & -q) << bits | (entry & (q - 1));
            int worst = larger(table, lowest, lowest + q);
            return q == 2 ? worst : larger(table, worst, larger(table, lowest + 2 * q, lowest + 3 * q));
        }
    }

    /** The sign of the difference picks the entry, since a branch would be mispredicted half the time. */
    private static int larger(double[] table, int one, int other) {
        return one + ((other - one) & (int) (Double.doubleToRawLongBits(table[one] - table[other]) >> 63));
    }
}
