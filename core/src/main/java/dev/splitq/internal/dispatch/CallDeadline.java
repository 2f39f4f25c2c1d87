package dev.splitq.internal.dispatch;

import dev.splitq.internal.run.Limits;
import dev.splitq.internal.run.Settings;
import dev.splitq.spi.Deadline;
import java.time.Duration;

/** The earlier of the run's deadline and one call's own limit. */
final class CallDeadline implements Deadline {
    /** The limit of a call that may last as long as the run. */
    static final long UNLIMITED = Long.MAX_VALUE;

    private static final long SECOND = 1_000_000_000L;

    private final Deadline run;
    private final long began = System.nanoTime();
    private final long limitNanos;

    CallDeadline(Deadline run, long limitNanos) {
        this.run = run;
        this.limitNanos = limitNanos;
    }

    /**
     * Returns the nanoseconds that one call may take. Unless the user says otherwise, a guarded call gets only a share
     * of the time limit, so that a hang leaves the fallback time to work.
     */
    static long limit(Settings settings, Installed backend, boolean guarded) {
        Limits limits = settings.limits();
        if (limits.blockTime().isPresent()) {
            return limits.blockTime().get().toNanos();
        } else if (!guarded) {
            return UNLIMITED;
        }
        boolean queues = backend.isRemote() || backend.isBuiltIn();
        if (limits.time().isEmpty()) {
            return queues ? 600 * SECOND : 30 * SECOND;
        }
        if (backend.isRemote() && settings.routing().fallback().isEmpty()) {
            // Giving up on a slow service would only end the run sooner.
            return UNLIMITED;
        }
        long run = limits.time().get().toNanos();
        return queues ? Math.max(run / 2, 10 * SECOND) : Math.max(run / 4, Math.min(run / 2, SECOND));
    }

    @Override
    public Duration remaining() {
        return Duration.ofNanos(Math.min(run.remaining().toNanos(), Math.max(0, ownNanos())));
    }

    @Override
    public boolean expired() {
        return ownNanos() <= 0 || run.expired();
    }

    private long ownNanos() {
        return limitNanos - (System.nanoTime() - began);
    }
}
