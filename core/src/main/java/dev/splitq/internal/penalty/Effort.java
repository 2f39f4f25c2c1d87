package dev.splitq.internal.penalty;

import dev.splitq.spi.Deadline;

/** Limits the work that a search wastes, which keeps it near-linear, and its result the same on any machine. */
final class Effort {
    private static final long ENTRIES_PER_STEP = 2;
    private static final long LEAST_STEPS = 200_000;

    private final Deadline deadline;
    private long allowance = LEAST_STEPS;
    private long attempt;

    Effort(Terms terms, Deadline deadline) {
        this.deadline = deadline;
        for (int bit = 0; bit < terms.size(); bit++) {
            allowance += terms.entries(bit) / ENTRIES_PER_STEP;
        }
    }

    void spend(long steps) {
        attempt += steps;
    }

    /** Ends one attempt. Only those that found nothing count against the allowance. */
    void settle(boolean found) {
        allowance -= found ? 0 : attempt;
        attempt = 0;
    }

    boolean isExhausted() {
        return allowance < 0 || deadline.expired();
    }
}
