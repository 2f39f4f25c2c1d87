package dev.splitq.internal.dispatch;

import dev.splitq.StopReason;
import dev.splitq.internal.run.Stopper;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;

/** Keeps a backend's calls within its concurrency. An abandoned call holds its slot until it really returns. */
final class Slots {
    private final int count;
    private final Semaphore free;
    private final AtomicInteger hung = new AtomicInteger();
    private final Stopper stopper;

    Slots(int count, Stopper stopper) {
        this.count = count;
        this.free = new Semaphore(count);
        this.stopper = stopper;
    }

    /** Waits for a slot, and returns false if the run stops or every slot is held by an abandoned call. */
    boolean acquire() {
        try {
            while (!stopper.stopped() && hung.get() < count) {
                if (free.tryAcquire(Guard.POLL_MILLIS, TimeUnit.MILLISECONDS)) {
                    return true;
                }
            }
        } catch (InterruptedException e) {
            stopper.stop(StopReason.INTERRUPTED);
            Thread.currentThread().interrupt();
        }
        return false;
    }

    void release() {
        free.release();
    }

    /** Follows an acquired slot through a guarded call. */
    final class Lease {
        private boolean begun;
        private boolean ended;
        private boolean abandoned;

        /** Returns whether the call is still wanted. If so, {@link #end()} must follow. */
        synchronized boolean begin() {
            begun = !abandoned;
            return begun;
        }

        synchronized void end() {
            ended = true;
            if (abandoned) {
                hung.decrementAndGet();
            }
            release();
        }

        synchronized void abandon() {
            abandoned = true;
            if (!begun) {
                release();
            } else if (!ended) {
                hung.incrementAndGet();
            }
        }
    }
}
