package org.indel.bench;

import java.util.concurrent.TimeUnit;
import java.util.function.IntUnaryOperator;
import org.openjdk.jmh.annotations.AuxCounters;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/**
 * Goes through a list of items, and counts them for JMH. Some received words cost a hundred times as much as most. So
 * that every iteration does the same work, an invocation takes the whole list, unless that lasts over two seconds.
 */
@State(Scope.Thread)
@AuxCounters(AuxCounters.Type.OPERATIONS)
public class Cycle {
    /** The name of the counter. */
    static final String COUNTER = "items";

    private static final long LONGEST_NANOS = TimeUnit.SECONDS.toNanos(2);
    private static final int ITEMS_BETWEEN_CLOCKS = 8;

    public long items;

    private int next;

    @Setup(Level.Iteration)
    public void reset() {
        items = 0;
    }

    /** Returns a sum of the results, for JMH to consume. */
    long through(int count, IntUnaryOperator work) {
        long deadline = System.nanoTime() + LONGEST_NANOS;
        long sum = 0;
        do {
            sum += work.applyAsInt(next);
            items++;
            next = (next + 1) % count;
        } while (next != 0 && (next % ITEMS_BETWEEN_CLOCKS != 0 || System.nanoTime() < deadline));
        return sum;
    }
}
