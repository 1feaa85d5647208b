package org.indel.codec.internal.search;

import java.util.Arrays;
import java.util.function.IntPredicate;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;

/** The words whose scores have a large product, and which wait for their likelihood recursion. */
final class WordList {
    private int[] messages = new int[LaneKernel.WORDS];
    private double[] products = new double[LaneKernel.WORDS];
    private int size;
    private double sum;
    private double largest;

    void clear() {
        size = 0;
        sum = 0;
        largest = 0;
    }

    void add(int message, double product) {
        if (size == messages.length) {
            messages = Arrays.copyOf(messages, 2 * size);
            products = Arrays.copyOf(products, 2 * size);
        }
        messages[size] = message;
        products[size++] = product;
        sum += product;
        largest = product > largest ? product : largest;
    }

    int size() {
        return size;
    }

    /**
     * Turns the entries from this one on, which were added as places in an array of messages, into those messages. In one
     * tight loop the cache misses overlap.
     */
    void lookUp(int firstEntry, int[] messagesByPlace) {
        for (int entry = firstEntry; entry < size; entry++) {
            messages[entry] = messagesByPlace[messages[entry]];
        }
    }

    double sum() {
        return sum;
    }

    double largest() {
        return largest;
    }

    /** Takes off the list the words whose product reaches a level, and returns those that are wanted. */
    int[] take(double level, IntPredicate wanted) {
        var taken = new IntArrayList();
        int count = size;
        clear();
        for (int entry = 0; entry < count; entry++) {
            if (products[entry] < level) {
                add(messages[entry], products[entry]);
            } else if (wanted.test(messages[entry])) {
                taken.add(messages[entry]);
            }
        }
        return taken.toArray();
    }
}
