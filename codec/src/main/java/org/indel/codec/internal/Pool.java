package org.indel.codec.internal;

import static java.util.Objects.requireNonNullElseGet;

import java.util.Deque;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Lends each caller a workspace of its own. Unlike a {@code ThreadLocal}, it holds nothing once it is itself dropped.
 */
public final class Pool<W> {
    // Each thread has a home for its workspace, which then stays in its core's cache. Homes lie a cache line apart.
    private static final int HOMES = 2 * Runtime.getRuntime().availableProcessors();
    private static final int SPACING = 16;

    private final AtomicReferenceArray<@Nullable W> homes = new AtomicReferenceArray<>(HOMES * SPACING);
    private final Deque<W> homeless = new ConcurrentLinkedDeque<>();
    private final Supplier<W> factory;

    public Pool(Supplier<W> factory) {
        this.factory = factory;
    }

    public <R> R with(Function<W, R> work) {
        int home = (int) Thread.currentThread().getId() % HOMES * SPACING;
        W borrowed = homes.getAndSet(home, null);
        W workspace = borrowed != null ? borrowed : requireNonNullElseGet(homeless.pollFirst(), factory);
        R result = work.apply(workspace);
        if (!homes.compareAndSet(home, null, workspace)) {
            homeless.addFirst(workspace);
        }
        return result;
    }
}
