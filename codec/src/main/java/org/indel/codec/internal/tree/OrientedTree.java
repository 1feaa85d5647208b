package org.indel.codec.internal.tree;

import org.indel.channel.BitWord;

/**
 * A tree as it is seen from one of its ends. Letters count from that end. From the back, a path starts with the bits of
 * the last letter, which nothing else tells, and then has the tree's bits in reverse.
 */
final class OrientedTree {
    final Tree tree;
    final boolean backward;

    // By letter: how far the window slides, how many of the new bits are free, and the key of the hash.
    private final byte[] shifts;
    private final byte[] widths;
    private final long[] keys;

    OrientedTree(Tree tree, boolean backward) {
        this.tree = tree;
        this.backward = backward;
        this.shifts = new byte[tree.n()];
        this.widths = new byte[tree.n()];
        this.keys = new long[tree.n()];
        widths[0] = (byte) (backward ? letterBits() : 0);
        for (int t = 1, left = tree.bits(); t < tree.n(); left -= widths[t], t++) {
            int own = backward ? tree.n() - t : t;
            shifts[t] = (byte) (tree.enteredBefore(own + 1) - tree.enteredBefore(own));
            widths[t] = (byte) Math.min(left, shifts[t]);
            keys[t] = tree.key(own);
        }
    }

    private int letterBits() {
        return tree.source().alphabet().bitsPerLetter();
    }

    /** How many bits choose the branch at letter t. */
    int width(int t) {
        return widths[t];
    }

    /** Where the window stands after t letters, as the number of bits that have entered it from the front. */
    int position(int t) {
        return tree.enteredBefore(backward ? Math.min(tree.n(), tree.n() + 1 - t) : t);
    }

    /** The window after letter t. */
    long slide(long window, int t, int branch) {
        if (t == 0) {
            return window;
        }
        return backward
                ? window >>> shifts[t] | Long.reverse(branch) >>> (Long.SIZE - widths[t]) << (tree.memory() - shifts[t])
                : (window << shifts[t] | (long) branch << (shifts[t] - widths[t])) & ((1L << tree.memory()) - 1);
    }

    /** The place after letter t, at which the window went from one value to the other. */
    int nextPlace(int place, long from, long to, int t, int branch) {
        if (t == 0) {
            return backward ? branch : tree.firstPlace();
        }
        return tree.nextPlace(
                place, backward ? tree.draw(keys[t], to, from, shifts[t]) : tree.draw(keys[t], from, to, shifts[t]));
    }

    /** One of the tree's bits, counted from the front, from a path of this walk that has reached it. */
    int bit(BitWord path, int index) {
        return path.bit(backward ? letterBits() + tree.bits() - 1 - index : index);
    }
}
