package org.indel.cli.internal.input;

import static java.util.Objects.requireNonNullElse;

import com.google.common.base.Throwables;
import com.google.common.collect.Lists;
import com.google.common.util.concurrent.MoreExecutors;
import com.google.common.util.concurrent.ThreadFactoryBuilder;
import com.google.common.util.concurrent.Uninterruptibles;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.Function;
import org.indel.cli.internal.terminal.Console;
import org.indel.cli.internal.terminal.Progress;

/**
 * Works on batches of input on several threads, and hands over their results in order, on the calling thread. One batch is
 * worked on while the next is read and the last is written, and no more are held, so memory is constant.
 */
final class Pipeline<T, R> implements Consumer<InputOption.Batch<T>>, AutoCloseable {
    // Slices are small, so that the threads end a batch together, but not so small that handing over is costly.
    private static final int SLICES_FOR_EACH_THREAD = 64;

    private final int threads;
    private final Function<T, R> work;
    private final Consumer<List<R>> consumer;
    private final Progress progress;
    private final ExecutorService workers;
    private final Deque<List<Future<List<R>>>> underWay = new ArrayDeque<>();
    private final AtomicLong done = new AtomicLong();
    private long taken;
    private volatile double sharePerItem;

    Pipeline(Console console, int threads, Function<T, R> work, Consumer<List<R>> consumer) {
        this.threads = threads;
        this.work = work;
        this.consumer = consumer;
        this.progress = new Progress(console);
        this.workers = threads == 1
                ? MoreExecutors.newDirectExecutorService()
                : Executors.newFixedThreadPool(
                        threads, new ThreadFactoryBuilder().setDaemon(true).build());
    }

    @Override
    public void accept(InputOption.Batch<T> batch) {
        taken += batch.items().size();
        sharePerItem = batch.share() / taken;
        int slice = 1 + batch.items().size() / (SLICES_FOR_EACH_THREAD * threads);
        underWay.add(Lists.partition(batch.items(), slice).stream()
                .map(items -> workers.submit(() -> run(items)))
                .toList());
        deliver(batch.paused() ? 0 : 1);
        if (batch.paused()) {
            progress.hide(); // Someone may be typing the next line.
        }
    }

    private List<R> run(List<T> items) {
        List<R> results = items.stream().map(work).toList();
        long count = done.addAndGet(items.size());
        progress.show(count * sharePerItem, count + " words");
        return results;
    }

    /** Hands over all batches but the last so many. */
    private void deliver(int left) {
        while (underWay.size() > left) {
            var results = new ArrayList<R>();
            for (Future<List<R>> slice : underWay.remove()) {
                try {
                    results.addAll(Uninterruptibles.getUninterruptibly(slice));
                } catch (ExecutionException e) {
                    underWay.clear();
                    Throwables.throwIfUnchecked(requireNonNullElse(e.getCause(), e));
                    throw new IllegalStateException(e);
                }
            }
            progress.withoutBar(() -> consumer.accept(results));
        }
    }

    /** Hands over what is under way, even if the input has failed. */
    @Override
    public void close() {
        try (progress) {
            deliver(0);
        } finally {
            workers.shutdownNow();
        }
    }
}
