package org.indel.analysis.capacity;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.indel.analysis.internal.Parallel;
import org.indel.channel.InDelChannel;
import org.indel.codec.internal.Pool;

/**
 * For each window, an upper bound on E[−log₂ Q(e | the output after it)] that holds whatever follows the window.
 *
 * <p>Let G(x, z) bound that cost for an input that starts with x, where the output of the rest starts with z. The
 * window is built up a letter at a time: G(xb, z) is the mean of G(x, e′z) over the outputs e′ of the letter b. At the
 * end no z may be left, so in the last steps z loses a letter each time, and the worst value of that letter is assumed.
 *
 * <p>A table of G has a column for each x and a row for each z. The letters of z are stored as their exclusive or with
 * the last letter of x.
 */
final class OutputCost {
    // One task's tables should stay in the processor's cache.
    private static final int TASK_BITS = 15;

    private final List<LetterOutput> outputs;
    private final int q;
    private final int bits;
    private final int window;
    private final int order;
    private final int threads;
    // The windows of one task start alike: they share this many letters after the first.
    private final int shared;
    private final Pool<Tables> tables = new Pool<>(Tables::new);

    /** @param order how many letters Q looks at, from 1 to one less than the length of the window */
    OutputCost(InDelChannel channel, int window, int order, int threads) {
        this.outputs = LetterOutput.all(channel, 0);
        this.q = channel.alphabet().size();
        this.bits = channel.alphabet().bitsPerLetter();
        this.window = window;
        this.order = order;
        this.threads = threads;
        this.shared = Math.max(0, window - 1 - Math.max(order + 2, TASK_BITS / bits));
    }

    /** Fills in the bounds, numbered as in {@link WindowGraph}. */
    void evaluate(TestLaw law, double[] costs) {
        double[] first = firstTerms(law);
        Parallel.forEach(
                1 << (bits * shared),
                threads,
                task -> tables.with(own -> {
                    double[] block = own.forward(law, first, (int) task);
                    System.arraycopy(block, 0, costs, (int) task * block.length, block.length);
                    return task;
                }),
                done -> {});
    }

    private double[] firstTerms(TestLaw law) {
        double[] first = new double[law.size()];
        forEachFirstTerm(law, (z, index, probability) -> first[z] += probability * law.cost(index));
        return first;
    }

    /**
     * How often each entry of Q's table is used, if the windows occur with these weights. That is the gradient of the
     * mean cost.
     */
    double[] usage(TestLaw law, double[] weights) {
        double[] first = firstTerms(law);
        double[] byFollower = new double[law.size()];
        Parallel.forEach(
                1 << (bits * shared),
                threads,
                task -> tables.with(own -> {
                    own.forward(law, first, (int) task);
                    return own.backward(law, weights, (int) task);
                }),
                part -> Arrays.setAll(byFollower, z -> byFollower[z] + part[z]));
        double[] usage = new double[law.size()];
        forEachFirstTerm(law, (z, index, probability) -> usage[index] += probability * byFollower[z]);
        return usage;
    }

    private interface Term {
        void accept(int z, int index, double probability);
    }

    /** The entries of Q's table that G(x, z) adds up, where x is the single letter 0. */
    private void forEachFirstTerm(TestLaw law, Term term) {
        for (LetterOutput output : outputs) {
            for (int z = 0; z < law.size(); z++) {
                int string = output.letters() << (bits * order) | z;
                for (int place = 0; place < output.length(); place++, string >>= bits) {
                    int letter = string >> (bits * order) & (q - 1);
                    term.accept(z, law.relativeTo(letter, string & (law.size() - 1), order), output.probability());
                }
            }
        }
    }

    /** The length of z once x has this many letters after its first. */
    private int followerLength(int step) {
        return Math.min(order, window - 1 - step);
    }

    private int columns(int step) {
        return 1 << (bits * Math.max(0, step - shared));
    }

    /** One task's table of G after each step, and the derivatives of the mean cost by the entries of those tables. */
    private final class Tables {
        private final double[][] values = allocate();
        private final double[][] derivatives = allocate();

        private double[][] allocate() {
            return IntStream.range(0, window)
                    .mapToObj(step -> new double[columns(step) << (bits * followerLength(step))])
                    .toArray(double[][]::new);
        }

        double[] forward(TestLaw law, double[] first, int task) {
            System.arraycopy(first, 0, values[0], 0, first.length);
            for (int step = 1; step < window; step++) {
                Arrays.fill(values[step], 0);
                takeStep(law, step, task, false);
            }
            return values[window - 1];
        }

        double[] backward(TestLaw law, double[] weights, int task) {
            double[] last = derivatives[window - 1];
            System.arraycopy(weights, task * last.length, last, 0, last.length);
            for (int step = window - 1; step > 0; step--) {
                Arrays.fill(derivatives[step - 1], 0);
                takeStep(law, step, task, true);
            }
            return derivatives[0].clone();
        }

        private void takeStep(TestLaw law, int step, int task, boolean backwards) {
            int before = followerLength(step - 1);
            int after = followerLength(step);
            int columns = columns(step - 1);
            int branches = step > shared ? q : 1;
            for (int branch = 0; branch < branches; branch++) {
                int change = step > shared ? branch : task >> (bits * (shared - step)) & (q - 1);
                int relative = law.relativeTo(change, 0, before);
                for (int z = 0; z < 1 << (bits * after); z++) {
                    int to = z * columns * branches + branch;
                    for (LetterOutput output : outputs) {
                        int surplus = output.length() + after - before;
                        if (surplus < 0) {
                            int from = ((z << bits ^ relative) & -q) * columns;
                            addWorst(step, from, to, output.probability(), backwards);
                        } else {
                            int from =
                                    ((output.letters() << (bits * after) | z) >> (bits * surplus) ^ relative) * columns;
                            addRow(step, from, to, columns, branches, output.probability(), backwards);
                        }
                    }
                }
            }
        }

        /** Adds a multiple of a row of the last table to the new one, in which its columns lie {@code stride} apart. */
        private void addRow(
                int step, int from, int to, int columns, int stride, double probability, boolean backwards) {
            double[] earlier = (backwards ? derivatives : values)[step - 1];
            double[] later = (backwards ? derivatives : values)[step];
            if (backwards) {
                for (int column = 0; column < columns; column++) {
                    earlier[from + column] += probability * later[to + column * stride];
                }
            } else {
                for (int column = 0; column < columns; column++) {
                    later[to + column * stride] += probability * earlier[from + column];
                }
            }
        }

        /** Takes, in each column, the largest of the q rows that differ in the letter which z loses. */
        private void addWorst(int step, int from, int to, double probability, boolean backwards) {
            double[] old = values[step - 1];
            int columns = columns(step - 1);
            for (int column = 0; column < columns; column++) {
                int worst = from + column;
                for (int letter = 1; letter < q; letter++) {
                    int rival = from + column + letter * columns;
                    worst = old[rival] > old[worst] ? rival : worst;
                }
                if (backwards) {
                    derivatives[step - 1][worst] += probability * derivatives[step][to + column * q];
                } else {
                    values[step][to + column * q] += probability * old[worst];
                }
            }
        }
    }
}
