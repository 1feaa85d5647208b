package org.indel.codec.internal.search;

/**
 * A received word, and the alignments of n letters with it that a search considers: those with at most so many deletions
 * and insertions.
 *
 * @param open whether an alignment may end before the last letter
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and never changed once built.
public record Corridor(int[] letters, boolean open, int n, int deletions, int insertions) {
    /** The first position that an alignment can be at after k letters. */
    public int first(int k) {
        return open ? fewest(k) : Math.max(fewest(k), letters.length - most(n - k));
    }

    public int last(int k) {
        return open ? most(k) : Math.min(most(k), letters.length - fewest(n - k));
    }

    private int fewest(int k) {
        return Math.max(0, k - deletions);
    }

    private int most(int k) {
        return k + Math.min(k, insertions);
    }
}
