package org.indel.analysis.capacity;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.indel.channel.Alphabet;

/**
 * The windows of an upper bound, which may differ in length. Every long input starts with exactly one <i>stem</i>, and a window is
 * any letter followed by a stem. Every window starts with a stem in its turn, so an input that grows at its front walks from stem to
 * stem.
 *
 * <p>Only the changes between letters matter, so a stem starts with the letter 0, and is stored as the exclusive or of each later
 * letter with the one before. The stems are the leaves of a tree of those changes, and are numbered in order. A window's number is
 * its first letter times the number of stems, plus its stem's number.
 */
final class WindowTree {
    // A key has a stem's changes from bit 60 downwards, and then a 1. So it is the middle of the range of its
    // extensions' keys.
    private static final int KEY_BITS = 61;

    private final Alphabet alphabet;
    private final int bits;
    private final long[] keys;
    private final int[] successors;

    private WindowTree(Alphabet alphabet, long[] keys) {
        this.alphabet = alphabet;
        this.bits = alphabet.bitsPerLetter();
        this.keys = keys;
        this.successors = new int[keys.length << bits];
        int stem = 0;
        for (int window = 0; window < successors.length; window++) {
            long key = ((long) (window / keys.length) << KEY_BITS | keys[window % keys.length]) >> bits;
            while (key >= keys[stem] + Long.lowestOneBit(keys[stem])) {
                stem++;
            }
            successors[window] = stem;
        }
    }

    /** All the windows of one length, which is at least 2. */
    static WindowTree complete(Alphabet alphabet, int window) {
        int used = alphabet.bitsPerLetter() * (window - 2);
        long[] keys = new long[1 << used];
        Arrays.setAll(keys, stem -> (2L * stem + 1) << (KEY_BITS - 1 - used));
        return new WindowTree(alphabet, keys);
    }

    /** The most letters that a window can have. */
    static int longestWindow(Alphabet alphabet) {
        return 2 + (KEY_BITS - 1) / alphabet.bitsPerLetter();
    }

    Alphabet alphabet() {
        return alphabet;
    }

    int stems() {
        return keys.length;
    }

    int windows() {
        return successors.length;
    }

    /** The stem that a window starts with. It never falls as the window's number rises. */
    int successor(int window) {
        return successors[window];
    }

    /** How many letters the windows of this stem have. */
    int windowLength(int stem) {
        return 2 + (KEY_BITS - 1 - Long.numberOfTrailingZeros(keys[stem])) / bits;
    }

    int[] letters(int window) {
        int stem = window % keys.length;
        int[] letters = new int[windowLength(stem)];
        letters[0] = window / keys.length;
        for (int place = 2; place < letters.length; place++) {
            letters[place] = letters[place - 1] ^ change(stem, place - 2);
        }
        return letters;
    }

    /** The end of the stems from {@code from} on that share its change at this place. Those before {@code to} share all earlier ones. */
    int endOfBranch(int from, int to, int place) {
        long last = keys[from] | ((1L << (KEY_BITS - bits * (place + 1))) - 1);
        int found = Arrays.binarySearch(keys, from, to, last);
        return found < 0 ? -found - 1 : found + 1;
    }

    private int change(int stem, int place) {
        return (int) (keys[stem] >> (KEY_BITS - bits * (place + 1))) & (alphabet.size() - 1);
    }

    /**
     * Replaces each chosen stem by its extensions by one letter. A stem without its first letter may have to be split too, so that
     * every window still starts with a stem.
     */
    WindowTree split(IntStream chosen) {
        var split = new BitSet(keys.length);
        chosen.forEach(first -> {
            for (int stem = first; stem >= 0 && !split.get(stem); ) {
                split.set(stem);
                stem = Arrays.binarySearch(keys, keys[stem] << bits & ((1L << KEY_BITS) - 1));
            }
        });
        long[] finer = new long[keys.length + split.cardinality() * (alphabet.size() - 1)];
        int next = 0;
        for (int stem = 0; stem < keys.length; stem++) {
            long half = Long.lowestOneBit(keys[stem]);
            int parts = split.get(stem) ? alphabet.size() : 1;
            for (int part = 0; part < parts; part++) {
                finer[next++] = keys[stem] - half + (2 * part + 1) * (half / parts);
            }
        }
        return new WindowTree(alphabet, finer);
    }

    /** For each stem, the stem that it starts with in a tree from which this one was split. */
    int[] ancestorsIn(WindowTree coarser) {
        int[] ancestors = new int[keys.length];
        int ancestor = 0;
        for (int stem = 0; stem < keys.length; stem++) {
            while (keys[stem] >= coarser.keys[ancestor] + Long.lowestOneBit(coarser.keys[ancestor])) {
                ancestor++;
            }
            ancestors[stem] = ancestor;
        }
        return ancestors;
    }
}
