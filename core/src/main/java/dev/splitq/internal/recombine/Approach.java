package dev.splitq.internal.recombine;

/** How to spend a batch: on many quick searches that recombination then combines, or on a few long ones. */
enum Approach {
    /** Pays where couplings are local, because every region then has its own best parent. */
    WIDE {
        @Override
        Batch batch(int turn, boolean whole, int width) {
            double growth = Math.sqrt(turn + 1);
            return whole
                    ? new Batch(width, 64, Math.round(WSWEEPS * growth), 400)
                    : new Batch(Math.max(width, 4 << Math.min(turn, 2)), 1, Math.round(WPASSES * growth), 6);
        }
    },

    /** Pays without locality, where unrelated good states have little in common. */
    DEEP {
        @Override
        Batch batch(int turn, boolean whole, int width) {
            double growth = Math.pow(3, Math.min(turn, 25));
            return whole ? new Batch(width, 4, Math.round(100 * growth), 30) : new Batch(width, 1, Math.round(3 * growth), 3);
        }
    };

    static double WSWEEPS = 100;
    static double WPASSES = 5;

    /**
     * What to draw.
     *
     * @param samples the states to ask of each search
     * @param effort each search's sweeps over the whole model, or its passes over the blocks
     * @param overhead roughly what recombining one search's states costs, in the same unit
     */
    record Batch(int searches, int samples, long effort, int overhead) {
        double work() {
            return (double) searches * (effort + overhead);
        }

        Batch withEffort(double other) {
            return new Batch(searches, samples, Math.max(2, (long) other), overhead);
        }
    }

    /**
     * Returns this approach's batch for one of its turns, counted from 0.
     *
     * @param whole whether the backend sees the model whole
     * @param width the fewest searches that keep the threads busy
     */
    abstract Batch batch(int turn, boolean whole, int width);
}
