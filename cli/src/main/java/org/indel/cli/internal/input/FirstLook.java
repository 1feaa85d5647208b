package org.indel.cli.internal.input;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Holds batches back until the first items are all there, and then passes every batch to a pipeline that is made from those. */
final class FirstLook<T, R> implements Consumer<InputOption.Batch<T>>, AutoCloseable {
    private final Predicate<T> isLastOfFirst;
    private final Function<List<T>, Pipeline<T, R>> plan;
    private final Deque<InputOption.Batch<T>> held = new ArrayDeque<>();
    private final List<T> first = new ArrayList<>();
    private @Nullable Pipeline<T, R> pipeline;

    FirstLook(Predicate<T> isLastOfFirst, Function<List<T>, Pipeline<T, R>> plan) {
        this.isLastOfFirst = isLastOfFirst;
        this.plan = plan;
    }

    @Override
    public void accept(InputOption.Batch<T> batch) {
        if (pipeline != null) {
            pipeline.accept(batch);
            return;
        }
        held.add(batch);
        for (T item : batch.items()) {
            first.add(item);
            if (isLastOfFirst.test(item)) {
                start();
                return;
            }
        }
    }

    private void start() {
        List<T> items = List.copyOf(first);
        first.clear();
        pipeline = plan.apply(items);
        while (!held.isEmpty()) {
            pipeline.accept(held.remove());
        }
    }

    /** Works on what was held back, even if the input ended early or failed. */
    @Override
    public void close() {
        try {
            if (!first.isEmpty()) {
                start();
            }
        } finally {
            if (pipeline != null) {
                pipeline.close();
            }
        }
    }
}
