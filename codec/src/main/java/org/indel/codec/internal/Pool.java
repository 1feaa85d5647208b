package org.indel.codec.internal;

import java.util.Deque;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * Lends each caller a workspace of its own. Unlike a {@code ThreadLocal}, it holds nothing once it is itself dropped.
 */
public final class Pool<W> {
    private final Deque<W> idle = new ConcurrentLinkedDeque<>();
    private final Supplier<W> factory;

    public Pool(Supplier<W> factory) {
        this.factory = factory;
    }

    public <R> R with(Function<W, R> work) {
        W borrowed = idle.pollFirst();
        W workspace = borrowed == null ? factory.get() : borrowed;
        R result = work.apply(workspace);
        idle.addFirst(workspace);
        return result;
    }
}
