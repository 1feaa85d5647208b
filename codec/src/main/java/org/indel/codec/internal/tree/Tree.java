package org.indel.codec.internal.tree;

import com.google.common.math.LongMath;
import java.math.RoundingMode;
import org.indel.channel.BitWord;
import org.indel.channel.MarkovSource;
import org.indel.channel.Word;

/**
 * A random Markov codebook in the shape of a tree. The path's bits slide evenly through a <i>window</i>, and zeros after them
 * until it is empty again. A hash of the window drives the source. As the window is known at both ends, the tree can be
 * walked from either. Stored files rely on every detail here, so none of it may change.
 *
 * @param bits how many bits choose a path: those of the message, and then its check
 * @param memory how many bits the window holds
 */
public record Tree(MarkovSource source, int n, int bits, int memory, long seed) {
    private static final long GOLDEN_GAMMA = 0x9E3779B97F4A7C15L;
    private static final int LETTER_BITS = 2;

    /** Whether the letters can be found from the last one back. A source with several states remembers more than the window does. */
    public boolean isReversible() {
        return source.states() == 1;
    }

    /** How many bits, or zeros after them, have entered the window before letter t. None enters at the first letter. */
    int enteredBefore(int t) {
        return (int) LongMath.divide(Math.max(0L, t - 1) * (bits + memory), n - 1, RoundingMode.CEILING);
    }

    long key(int t) {
        return mix(mix(seed) + (t + 1) * GOLDEN_GAMMA);
    }

    /**
     * The uniform number behind a letter, at which the window slides by {@code shift} bits. The branches of a node, in either
     * direction, take numbers that are evenly spaced around the circle, so that their letters differ wherever the source lets them.
     */
    double draw(long key, long windowBefore, long windowAfter, int shift) {
        long turn = shift == 0 ? 0 : ((windowBefore >>> (memory - shift)) + windowAfter) << (Long.SIZE - shift);
        return ((mix(key + (windowAfter >>> shift) * GOLDEN_GAMMA) + turn) >>> 11) * 0x1p-53;
    }

    /** A <i>place</i> is the source's state and its last letter. The state starts at 0. */
    int firstPlace() {
        return (int) (draw(key(0), 0, 0, 0) * source.alphabet().size());
    }

    int nextPlace(int place, double draw) {
        int state = place >>> LETTER_BITS;
        double repeat = source.repeat(state);
        if (draw < repeat) {
            return source.afterRepeat(state) << LETTER_BITS | letter(place);
        }
        int q = source.alphabet().size();
        int change = q == 2 ? 1 : 1 + Math.min(q - 2, (int) ((draw - repeat) / (1 - repeat) * (q - 1)));
        return source.afterChange(state) << LETTER_BITS | (letter(place) ^ change);
    }

    static int letter(int place) {
        return place & ((1 << LETTER_BITS) - 1);
    }

    public Word word(BitWord path) {
        int[] letters = new int[n];
        int place = firstPlace();
        letters[0] = letter(place);
        long window = 0;
        for (int t = 1, entered = 0; t < n; t++) {
            long before = window;
            int shift = enteredBefore(t + 1) - entered;
            for (int end = entered + shift; entered < end; entered++) {
                window = (window << 1 | (entered < bits ? path.bit(entered) : 0)) & ((1L << memory) - 1);
            }
            place = nextPlace(place, draw(key(t), before, window, shift));
            letters[t] = letter(place);
        }
        return Word.of(source.alphabet(), n, t -> letters[t]);
    }

    /** The finaliser of SplitMix64. */
    private static long mix(long value) {
        long z = (value ^ (value >>> 30)) * 0xBF58476D1CE4E5B9L;
        z = (z ^ (z >>> 27)) * 0x94D049BB133111EBL;
        return z ^ (z >>> 31);
    }
}
