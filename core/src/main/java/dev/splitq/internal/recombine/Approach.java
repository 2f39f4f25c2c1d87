package dev.splitq.internal.recombine;

/** How to spend a batch: on many quick searches that recombination then combines, or on a few long ones. */
enum Approach {
    /** Pays where couplings are local, because every region then has its own best parent. */
    WIDE,

    /** Pays without locality, where unrelated good states have little in common. */
    DEEP;

    /**
     * Returns this approach's batch for one of its turns, counted from 0.
     *
     * @param whole whether the backend sees the model whole
     * @param width the fewest searches that keep the threads busy
     */
    Batch batch(int turn, boolean whole, int width) {
        if (this == DEEP) {
            double growth = Math.pow(3, Math.min(turn, 25));
            return new Batch(width, whole ? 4 : 1, Math.round((whole ? 100 : 3) * growth));
        }
        double growth = Math.sqrt(turn + 1);
        return whole
                ? new Batch(width, 64, Math.round(100 * growth))
                : new Batch(Math.max(width, 4 << Math.min(turn, 2)), 1, Math.round(5 * growth));
    }
}
