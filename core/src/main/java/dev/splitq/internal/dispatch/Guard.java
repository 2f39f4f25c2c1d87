package dev.splitq.internal.dispatch;

import dev.splitq.spi.BackendException;
import dev.splitq.spi.Deadline;
import java.time.Duration;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;

/** Runs code that may never return on daemon threads, which can be left behind. Thread-safe. */
final class Guard implements AutoCloseable {
    /** How often a waiting thread asks whether its deadline has expired. */
    static final long POLL_MILLIS = 10;

    /** Says that a task was still running when its time was up. */
    static final class Abandoned extends BackendException {
        private static final long serialVersionUID = 1L;

        Abandoned(long nanos) {
            super("it gave no answer in " + Messages.seconds(nanos));
        }
    }

    private final ExecutorService pool;
    private final Runnable onInterrupt;
    private volatile boolean hasAbandoned;

    /**
     * Creates a guard, which starts no thread until it has a task.
     *
     * @param loader the context class loader of the tasks
     * @param onInterrupt runs when a waiting thread is interrupted, whose flag is clear until the wait is over
     */
    Guard(String name, @Nullable ClassLoader loader, Runnable onInterrupt) {
        this.onInterrupt = onInterrupt;
        this.pool = Executors.newCachedThreadPool(task -> {
            Thread thread = new Thread(task, "splitq-" + name);
            thread.setDaemon(true);
            thread.setContextClassLoader(loader);
            return thread;
        });
    }

    <T> T call(Callable<T> task, Duration limit) {
        return call(task, Deadline.after(limit), Duration.ZERO);
    }

    /**
     * Returns the task's result or throws its runtime exception. Errors and checked exceptions become {@link
     * BackendException}s.
     *
     * @throws Abandoned if the task outlasts the deadline and the grace, in which case it is interrupted
     */
    <T> T call(Callable<T> task, Deadline deadline, Duration grace) {
        long began = System.nanoTime();
        Future<T> future = pool.submit(task);
        Deadline end = deadline;
        boolean inGrace = false;
        boolean interrupted = false;
        try {
            while (true) {
                try {
                    return future.get(POLL_MILLIS, TimeUnit.MILLISECONDS);
                } catch (InterruptedException e) {
                    interrupted = true;
                    onInterrupt.run();
                } catch (ExecutionException e) {
                    Throwable fault = e.getCause() == null ? e : e.getCause();
                    throw fault instanceof RuntimeException unchecked
                            ? unchecked
                            : new BackendException(Messages.explain(fault), fault);
                } catch (TimeoutException e) {
                    if (end.expired()) {
                        if (inGrace && future.cancel(true)) {
                            hasAbandoned = true;
                            throw new Abandoned(System.nanoTime() - began);
                        }
                        inGrace = true;
                        end = Deadline.after(grace);
                    }
                }
            }
        } finally {
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }

    /** Returns whether any task has outlasted its time. */
    boolean hasAbandoned() {
        return hasAbandoned;
    }

    @Override
    public void close() {
        pool.shutdownNow();
    }
}
