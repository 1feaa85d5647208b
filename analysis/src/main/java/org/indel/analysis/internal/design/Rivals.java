package org.indel.analysis.internal.design;

import java.util.Arrays;
import org.indel.analysis.internal.Parallel;
import org.indel.analysis.internal.design.OutputTable.Line;

/** An {@link OutputTable} with its columns: for each output, the inputs that compete for it. */
final class Rivals {
    final OutputTable table;

    private final Line[] columns;
    private final double[] ownLosses;

    Rivals(OutputTable table, int threads) {
        this.table = table;
        ownLosses = new double[table.inputCount()];
        int[] sizes = new int[table.outputCount()];
        for (int x = 0; x < ownLosses.length; x++) {
            for (int y : table.row(x).numbers()) {
                sizes[y]++;
            }
        }
        columns = Arrays.stream(sizes)
                .mapToObj(size -> new Line(new int[size], new float[size]))
                .toArray(Line[]::new);
        Arrays.fill(sizes, 0);
        for (int x = 0; x < ownLosses.length; x++) {
            Line row = table.row(x);
            for (int entry = 0; entry < row.numbers().length; entry++) {
                int y = row.numbers()[entry];
                if (sizes[y] > 0 && columns[y].numbers()[sizes[y] - 1] == x) {
                    ownLosses[x] += row.probabilities()[entry];
                } else {
                    columns[y].numbers()[sizes[y]] = x;
                    columns[y].probabilities()[sizes[y]++] = row.probabilities()[entry];
                }
            }
        }
        Parallel.map(columns.length, threads, y -> columns[y] = sorted(columns[y], sizes[y]));
    }

    private static Line sorted(Line column, int size) {
        int[] order = Ranking.largestFirst(size, entry -> column.probabilities()[entry]);
        var sorted = new Line(new int[size], new float[size]);
        for (int rank = 0; rank < size; rank++) {
            sorted.numbers()[rank] = column.numbers()[order[rank]];
            sorted.probabilities()[rank] = column.probabilities()[order[rank]];
        }
        return sorted;
    }

    Line column(int output) {
        return columns[output];
    }

    /**
     * What each input loses with no rival at all. That is nothing, unless an input stands for a word and its complement, and an
     * output likewise. The input may then give one output in two ways, and loses the less likely.
     */
    double[] ownLosses() {
        return ownLosses.clone();
    }
}
