package dev.splitq.ortools.internal;

import dev.splitq.spi.BackendException;
import dev.splitq.spi.Deadline;
import dev.splitq.spi.Samples;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;

/**
 * Runs a native solver on a thread of its own while the caller watches the deadline. A solver heeds a request to stop
 * only now and then, so one that is late is left to finish by itself.
 */
final class NativeCall {
    private static final long POLL_MILLIS = 5;

    /** How long a solver gets to hand over its best point once it has been asked to stop. */
    private static final Duration GRACE = Duration.ofMillis(100);

    /** The libraries recurse deeply, and expect the stack of a main thread. */
    private static final long STACK_BYTES = 64L << 20;

    private NativeCall() {}

    static CompletableFuture<Samples> start(String name, Supplier<Samples> solve) {
        return CompletableFuture.supplyAsync(solve, task -> {
            Thread thread = new Thread(null, task, "splitq-" + name, STACK_BYTES);
            thread.setDaemon(true);
            thread.start();
        });
    }

    /** Returns the answer, or nothing if it has not come soon after the deadline. */
    static Optional<Samples> await(Future<Samples> answer, Deadline deadline, Runnable stop) {
        try {
            Optional<Samples> samples = poll(answer, deadline, () -> {});
            // The request is repeated, because a solver forgets one that comes while it is starting.
            return samples.isPresent() ? samples : poll(answer, Deadline.after(GRACE), stop);
        } catch (InterruptedException e) {
            stop.run();
            Thread.currentThread().interrupt();
            return Optional.empty();
        } catch (ExecutionException e) {
            throw new BackendException(
                    e.getCause() instanceof BackendException own
                            ? String.valueOf(own.getMessage())
                            : String.valueOf(e.getCause()),
                    e);
        }
    }

    private static Optional<Samples> poll(Future<Samples> answer, Deadline deadline, Runnable eachTime)
            throws InterruptedException, ExecutionException {
        do {
            eachTime.run();
            try {
                return Optional.of(answer.get(POLL_MILLIS, TimeUnit.MILLISECONDS));
            } catch (TimeoutException e) {
                // The deadline decides whether to go on waiting.
            }
        } while (!deadline.expired());
        return Optional.empty();
    }
}
