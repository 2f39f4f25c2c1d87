package dev.splitq.internal.run;

import dev.splitq.StopReason;
import dev.splitq.spi.Deadline;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/** Counts a run's time, rounds and calls, and remembers the first reason to stop. Thread-safe. */
public final class Stopper implements Deadline {
    /** However long wrapping up may take, the search gets all but one part in this many of the time limit. */
    private static final int LEAST_RESERVED_PARTS = 10;

    private final Thread owner = Thread.currentThread();
    private final Limits limits;
    private final BooleanSupplier stopWhen;
    private final AtomicReference<@Nullable StopReason> reason = new AtomicReference<>();
    private final AtomicLong calls = new AtomicLong();
    private final AtomicLong rounds = new AtomicLong();
    private volatile long allowedNanos;
    private volatile long began = System.nanoTime();
    private volatile LongConsumer beforeCall = number -> {};
    private volatile boolean abandoned;

    public Stopper(Limits limits, BooleanSupplier stopWhen) {
        this.limits = limits;
        this.allowedNanos = limits.time().orElse(Deadline.none().remaining()).toNanos();
        this.stopWhen = stopWhen;
    }

    /** Ends the run. After a cap, calls that are under way may still finish: they have been paid for. */
    public void stop(StopReason why) {
        reason.compareAndSet(null, why);
        if (why == StopReason.BACKEND_FAILURE) {
            // The call limit is noted when the last call begins, and must not hide that it failed.
            reason.compareAndSet(StopReason.MAX_CALLS, why);
        }
        if (why != StopReason.MAX_CALLS && why != StopReason.BACKEND_CAP) {
            abandoned = true;
        }
    }

    /** Returns whether the search should start no more work. */
    public boolean stopped() {
        return expired() || reason.get() != null;
    }

    /** Returns whether work that is under way should be cut short. */
    @Override
    public boolean expired() {
        if (!abandoned) {
            if (System.nanoTime() - began >= allowedNanos) {
                stop(StopReason.TIME_LIMIT);
            } else if (owner.isInterrupted() || stopWhen.getAsBoolean()) {
                stop(StopReason.INTERRUPTED);
            }
        }
        return abandoned;
    }

    @Override
    public Duration remaining() {
        return Duration.ofNanos(expired() ? 0 : Math.max(0, allowedNanos - (System.nanoTime() - began)));
    }

    /** Takes one call from the allowance, or stops the run and returns false. */
    public boolean takeCall() {
        long cap = limits.calls().orElse(Long.MAX_VALUE);
        long before = calls.getAndUpdate(taken -> taken < cap ? taken + 1 : taken);
        if (before + 1 >= cap) {
            stop(StopReason.MAX_CALLS);
        }
        if (before < cap) {
            beforeCall.accept(before + 1);
        }
        return before < cap;
    }

    /** Makes each {@link #takeCall} wait for a hook, which gets the call's number, counted from 1. */
    public void beforeEachCall(LongConsumer hook) {
        beforeCall = hook;
    }

    /** Counts calls that were made on other machines. */
    public void addCalls(long count) {
        if (calls.addAndGet(count) >= limits.calls().orElse(Long.MAX_VALUE)) {
            stop(StopReason.MAX_CALLS);
        }
    }

    /** Stops the work this much before the time limit, so that the run has ended by then. */
    public void reserve(Duration wrapUp) {
        limits.time()
                .map(Duration::toNanos)
                .ifPresent(limit -> allowedNanos =
                        Math.min(allowedNanos, limit - Math.min(wrapUp.toNanos(), limit / LEAST_RESERVED_PARTS)));
    }

    /** Starts the time limit anew, once a cluster is ready. */
    public void restartClock() {
        began = System.nanoTime();
    }

    /** Counts a finished round. */
    public void endRound() {
        if (rounds.incrementAndGet() >= limits.rounds().orElse(Long.MAX_VALUE)) {
            stop(StopReason.ROUNDS);
        }
    }

    public Optional<StopReason> reason() {
        return Optional.ofNullable(reason.get());
    }

    public double seconds() {
        return (System.nanoTime() - began) / 1e9;
    }

    public long calls() {
        return calls.get();
    }

    public long rounds() {
        return rounds.get();
    }
}
