package org.indel.analysis.internal;

import static java.util.Objects.requireNonNullElse;
import static org.indel.channel.internal.BadInputException.checkInput;

import com.google.common.base.Throwables;
import com.google.common.util.concurrent.Uninterruptibles;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.IntFunction;
import java.util.function.LongFunction;
import java.util.function.Predicate;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** Runs numbered tasks on several threads and hands over their results in order, so threads never change an answer. */
public final class Parallel<T> {
    private static final int MAX_THREADS = 1024;

    // Tasks are run in batches, which grow until they take this long. Handing over each short task alone would cost too
    // much.
    private static final long BATCH_NANOS = 2_000_000;
    private static final int LARGEST_BATCH = 1024;
    // While one slow task holds up the results, the other threads may run this many batches ahead.
    private static final int BATCHES_AHEAD = 4096;

    private final long count;
    private final LongFunction<T> task;
    private final BlockingQueue<CompletableFuture<List<T>>> batches = new ArrayBlockingQueue<>(BATCHES_AHEAD);
    private final ReentrantLock claiming = new ReentrantLock();
    private long unclaimed;

    private Parallel(long count, LongFunction<T> task) {
        this.count = count;
        this.task = task;
    }

    /** The results of tasks 0 to {@code count - 1}. */
    public static <T> List<T> map(int count, int threads, IntFunction<T> task) {
        return map(count, threads, share -> {}, task);
    }

    /** The same. It reports the share of the tasks that is done, on the calling thread. */
    public static <T> List<T> map(int count, int threads, DoubleConsumer progress, IntFunction<T> task) {
        var results = new ArrayList<T>(count);
        forEach(count, threads, index -> task.apply((int) index), result -> {
            results.add(result);
            progress.accept((double) results.size() / count);
        });
        return results;
    }

    /** Hands over the results of tasks 0 to {@code count - 1}, on the calling thread. */
    public static <T> void forEach(long count, int threads, LongFunction<T> task, Consumer<T> consumer) {
        forEachWhile(count, threads, task, result -> {
            consumer.accept(result);
            return true;
        });
    }

    /** As {@link #forEach}, until the consumer returns false. Tasks that are then running are interrupted. */
    public static <T> void forEachWhile(long count, int threads, LongFunction<T> task, Predicate<T> consumer) {
        checkThreads(threads);
        if (threads == 1 || count <= 1) {
            LongStream.range(0, count).mapToObj(task).takeWhile(consumer).forEach(result -> {});
            return;
        }
        var job = new Parallel<>(count, task);
        List<Thread> workers = Stream.generate(() -> new Thread(job::work, "indel-worker"))
                .limit(Math.min(threads, count))
                .toList();
        try {
            workers.forEach(Thread::start);
            job.deliver(consumer);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("interrupted");
        } catch (ExecutionException e) {
            Throwables.throwIfUnchecked(requireNonNullElse(e.getCause(), e));
            throw new IllegalStateException(e);
        } finally {
            workers.forEach(Thread::interrupt);
            workers.forEach(Uninterruptibles::joinUninterruptibly);
        }
    }

    public static int allCores() {
        return Math.min(Runtime.getRuntime().availableProcessors(), MAX_THREADS);
    }

    public static void checkThreads(int threads) {
        checkInput(
                threads >= 1 && threads <= MAX_THREADS, "threads must be from 1 to %s, not %s", MAX_THREADS, threads);
    }

    /** Throws if the result of the calling task is no longer wanted. A long task should call it now and then. */
    public static void stopIfCancelled() {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException("interrupted");
        }
    }

    private void deliver(Predicate<T> consumer) throws InterruptedException, ExecutionException {
        for (long delivered = 0; delivered < count; ) {
            for (T result : batches.take().get()) {
                delivered++;
                if (!consumer.test(result)) {
                    return;
                }
            }
        }
    }

    private void work() {
        for (int size = 1; ; ) {
            var batch = new CompletableFuture<List<T>>();
            try {
                long start = claim(size, batch);
                if (start >= count) {
                    return;
                }
                long began = System.nanoTime();
                var results = new ArrayList<T>(size);
                for (long index = start; index < Math.min(count, start + size); index++) {
                    stopIfCancelled();
                    results.add(task.apply(index));
                }
                batch.complete(results);
                size = System.nanoTime() - began < BATCH_NANOS
                        ? Math.min(2 * size, LARGEST_BATCH)
                        : Math.max(1, size / 2);
            } catch (InterruptedException | RuntimeException | Error e) {
                batch.completeExceptionally(e);
                return;
            }
        }
    }

    /** Claims the next tasks, and queues their batch under the same lock, so that the batches stay in order. */
    private long claim(int size, CompletableFuture<List<T>> batch) throws InterruptedException {
        claiming.lockInterruptibly();
        try {
            batches.put(batch);
            unclaimed += size;
            return unclaimed - size;
        } finally {
            claiming.unlock();
        }
    }
}
