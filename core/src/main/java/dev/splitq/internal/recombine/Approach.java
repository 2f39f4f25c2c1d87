package dev.splitq.internal.recombine;

/** How to spend a batch: on many quick searches that recombination then combines, or on a few long ones. */
enum Approach {
    /** Pays where couplings are local, because every region then has its own best parent. */
    WIDE,

    /** Pays without locality, where unrelated good states have little in common. */
    DEEP;

    /** Each level of deep search is this many times as long as the last. */
    static final int DEEPENING = 3;

    /**
     * Returns this approach's batch at a level, counted from 0.
     *
     * @param whole whether the backend sees the model whole
     * @param width the fewest searches that keep the threads busy
     */
    Batch batch(int level, boolean whole, int width) {
        if (this == DEEP) {
            double growth = Math.pow(DEEPENING, Math.min(level, 25));
            return new Batch(width, whole ? 4 : 1, Math.round((whole ? 100 : 3) * growth));
        }
        double growth = Math.sqrt(level + 1);
        return whole
                ? new Batch(width, 64, Math.round(100 * growth))
                : new Batch(Math.max(width, 4 << Math.min(level, 2)), 1, Math.round(5 * growth));
    }
}
