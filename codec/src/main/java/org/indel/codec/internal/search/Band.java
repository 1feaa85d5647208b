package org.indel.codec.internal.search;

/** The positions that the search keeps at each level, as seen from one direction. */
final class Band {
    private final LengthLaw lengths;
    private final Direction direction;
    private final int[] first;
    private final int[] last;

    Band(LengthLaw lengths, Direction direction, int levels) {
        this.lengths = lengths;
        this.direction = direction;
        this.first = new int[levels + 1];
        this.last = new int[levels + 1];
    }

    int first(int level) {
        return first[level];
    }

    int last(int level) {
        return last[level];
    }

    /**
     * Narrows the band for m output bits as far as it can while the edit patterns that leave it have a probability of at
     * most {@code loss} in all. Both directions keep the same cells.
     */
    void fit(int m, double loss) {
        int levels = first.length - 1;
        double lossPerEdge = loss / (2 * levels);
        for (int level = 0; level <= levels; level++) {
            int boundary = direction.boundary(level, levels);
            int low = lengths.first(boundary, m);
            int high = lengths.last(boundary, m);
            double lost = 0;
            while (low < high && (lost += lengths.probability(boundary, low, m)) < lossPerEdge) {
                low++;
            }
            lost = 0;
            while (low < high && (lost += lengths.probability(boundary, high, m)) < lossPerEdge) {
                high--;
            }
            first[level] = direction == Direction.FORWARD ? low : m - high;
            last[level] = direction == Direction.FORWARD ? high : m - low;
        }
    }
}
