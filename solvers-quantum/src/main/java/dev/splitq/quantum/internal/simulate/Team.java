package dev.splitq.quantum.internal.simulate;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;

/** Lends a simulation the threads of the run that no other simulation is using. */
final class Team implements AutoCloseable {
    private final AtomicInteger idle;
    private final ExecutorService pool = Executors.newCachedThreadPool(task -> {
        Thread thread = new Thread(task, "splitq-qaoa");
        thread.setDaemon(true);
        return thread;
    });

    Team(int threads) {
        this.idle = new AtomicInteger(threads);
    }

    /** Counts the calling thread as busy until {@link #leave}. */
    void enter() {
        idle.decrementAndGet();
    }

    void leave() {
        idle.incrementAndGet();
    }

    /** Runs tasks 0 to {@code count - 1} and waits for them. The caller works too, so calls may nest. */
    void forEach(int count, IntConsumer task) {
        AtomicInteger next = new AtomicInteger();
        Runnable drain = () -> {
            for (int k = next.getAndIncrement(); k < count; k = next.getAndIncrement()) {
                task.accept(k);
            }
        };
        List<CompletableFuture<?>> helpers = new ArrayList<>();
        while (helpers.size() < count - 1 && idle.getAndUpdate(free -> free > 0 ? free - 1 : free) > 0) {
            helpers.add(CompletableFuture.runAsync(drain, pool).whenComplete((result, fault) -> leave()));
        }
        drain.run();
        helpers.forEach(CompletableFuture::join);
    }

    @Override
    public void close() {
        pool.shutdown();
    }
}
