package org.indel.analysis.internal.pairs;

/** The recursion over two words, a lane at a time. */
final class ScalarPairKernel implements PairKernel {
    @Override
    public void step(double[] row, double[] weights, double deletion, int first, int last, double edge) {
        for (int lane = 0; lane < LANES; lane++) {
            double diagonal = row[first * SLOTS * LANES - LANES + lane];
            double whole = edge;
            double owed = 0;
            for (int at = first * SLOTS * LANES + lane; at < (last + 1) * SLOTS * LANES; at += SLOTS * LANES) {
                double owing = row[at];
                double both = diagonal * weights[at] + FLOOR;
                double paysOwed = owed * weights[at + LANES];
                double paysOwing = owing * weights[at + LANES];
                double half = (both * weights[at + 2 * LANES] + paysOwing) + (row[at + LANES] * deletion + paysOwed);
                diagonal = row[at + 2 * LANES];
                owed = (both + paysOwing) + owed * deletion;
                whole = half + whole * deletion;
                row[at] = (both + paysOwed) + owing * deletion;
                row[at + LANES] = half;
                row[at + 2 * LANES] = whole;
            }
        }
    }
}
