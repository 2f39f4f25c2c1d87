package dev.splitq.spi;

import java.time.Duration;

/** When a call must return. It can expire early, as when the user interrupts the run, so keep asking. Thread-safe. */
public interface Deadline {
    /** Returns the time left, which is zero once expired and many years where there is no limit. */
    Duration remaining();

    /** Returns whether the call should return now. This costs about one read of the clock. */
    default boolean expired() {
        return remaining().isZero();
    }

    /** Returns a deadline that never expires. */
    static Deadline none() {
        return () -> Duration.ofDays(36_500);
    }

    /** Returns a deadline that expires after {@code limit}. */
    static Deadline after(Duration limit) {
        long start = System.nanoTime();
        return () -> {
            Duration left = limit.minusNanos(System.nanoTime() - start);
            return left.isNegative() ? Duration.ZERO : left;
        };
    }
}
