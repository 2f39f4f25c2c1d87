package dev.splitq.internal.dispatch;

/**
 * Decides when a failing backend rests. Thread-safe, and free of locks while the backend works.
 *
 * <p>A rest is counted in subproblems, so that a run can be repeated, and doubles while the failures go on. Failures
 * that cost real time also earn a rest by the clock: a fast fallback would use up any count in no time.
 */
final class Health {
    private static final int FAILURES_BEFORE_REST = 3;
    private static final long FIRST_REST = 16;
    private static final int MOST_DOUBLINGS = 10;
    private static final long SLOW_FAILURE_NANOS = 500_000_000L;
    private static final int REST_PER_TIME_LOST = 3;

    private volatile boolean troubled;
    private volatile boolean retired;
    private int streak;
    private long subproblemsToSkip;
    private long wakeAt = System.nanoTime();

    /** Returns whether the next {@code count} subproblems should pass the backend by, and counts them if so. */
    boolean skips(int count) {
        if (retired || !troubled) {
            return retired;
        }
        synchronized (this) {
            boolean resting = subproblemsToSkip > 0 || wakeAt - System.nanoTime() > 0;
            subproblemsToSkip = Math.max(0, subproblemsToSkip - count);
            troubled = resting || streak > 0;
            return resting;
        }
    }

    /** Begins a rest that never ends. */
    void retire() {
        retired = true;
    }

    void succeeded() {
        if (troubled) {
            synchronized (this) {
                streak = 0;
                subproblemsToSkip = 0;
            }
        }
    }

    /** Notes a failed call. */
    synchronized void failed(long nanosLost, boolean hung) {
        troubled = true;
        streak++;
        boolean keepsFailing = streak >= FAILURES_BEFORE_REST;
        if (keepsFailing) {
            subproblemsToSkip = FIRST_REST << Math.min(MOST_DOUBLINGS, streak - FAILURES_BEFORE_REST);
        }
        if (hung || (keepsFailing && nanosLost >= SLOW_FAILURE_NANOS)) {
            wakeAt = System.nanoTime() + REST_PER_TIME_LOST * nanosLost;
        }
    }
}
