package dev.splitq.internal.run;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Runs independent tasks on a bounded number of threads. Calls may nest: the caller always works too. */
public final class Workers implements AutoCloseable {
    private final int width;
    private final Semaphore idle;
    private final ExecutorService pool = Executors.newCachedThreadPool(Workers::daemon);
    private final ExecutorService queue;
    private final AtomicInteger started = new AtomicInteger();

    public Workers(int width) {
        this.width = width;
        this.idle = new Semaphore(width - 1);
        this.queue = Executors.newFixedThreadPool(width, Workers::daemon);
    }

    /** Returns how many tasks run at once. */
    public int width() {
        return width;
    }

    /** Returns the results of tasks 0 to {@code count - 1}, in order. The first exception is thrown when all have ended. */
    public <T> List<T> map(int count, IntFunction<T> task) {
        AtomicReferenceArray<T> results = new AtomicReferenceArray<>(count);
        AtomicInteger next = new AtomicInteger();
        AtomicReference<@Nullable Throwable> fault = new AtomicReference<>();
        Runnable drain = () -> {
            try {
                for (int k = next.getAndIncrement(); k < count; k = next.getAndIncrement()) {
                    results.set(k, task.apply(k));
                }
            } catch (RuntimeException | Error e) {
                fault.compareAndSet(null, e);
                next.set(count);
            }
        };
        Semaphore finished = new Semaphore(0);
        int helpers = 0;
        for (; helpers < count - 1 && idle.tryAcquire(); helpers++) {
            pool.execute(() -> {
                drain.run();
                idle.release();
                finished.release();
            });
        }
        drain.run();
        finished.acquireUninterruptibly(helpers);
        if (fault.get() instanceof RuntimeException exception) {
            throw exception;
        } else if (fault.get() instanceof Error error) {
            throw error;
        }
        List<T> ordered = new ArrayList<>(count);
        for (int k = 0; k < count; k++) {
            ordered.add(results.get(k));
        }
        return ordered;
    }

    /** Queues a task for the computing threads, on behalf of a caller that only waits. */
    public <T> CompletableFuture<T> start(Supplier<T> task) {
        return CompletableFuture.supplyAsync(
                () -> {
                    // The first task stands in for the caller, and each further one for a helper of map.
                    boolean counted = started.getAndIncrement() > 0 && idle.tryAcquire();
                    try {
                        return task.get();
                    } finally {
                        started.decrementAndGet();
                        idle.release(counted ? 1 : 0);
                    }
                },
                queue);
    }

    /** Starts a task that mostly waits for a backend, on a thread of its own. */
    public <T> CompletableFuture<T> startWaiting(Supplier<T> task) {
        return CompletableFuture.supplyAsync(task, pool);
    }

    /** Waits for a started task, and throws what it threw. */
    public static <T> T resultOf(CompletableFuture<T> task) {
        try {
            return task.join();
        } catch (CompletionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
    }

    private static Thread daemon(Runnable task) {
        Thread thread = new Thread(task, "splitq-worker");
        thread.setDaemon(true);
        return thread;
    }

    @Override
    public void close() {
        queue.shutdown();
        pool.shutdown();
    }
}
