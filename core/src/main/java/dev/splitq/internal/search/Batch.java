package dev.splitq.internal.search;

/**
 * What one task is to search.
 *
 * @param samples the states to ask of each search
 * @param effort each search's sweeps over the whole model, or its passes over the blocks
 */
public record Batch(int searches, int samples, long effort) {
    /** Evaluating and recombining one state costs roughly this many sweeps or passes. */
    private static final int WORK_PER_STATE = 6;

    double work() {
        return (double) searches * (effort + (long) WORK_PER_STATE * samples);
    }

    Batch withEffort(double other) {
        return new Batch(searches, samples, Math.max(2, (long) other));
    }

    /** Returns a batch of about this much work, with longer or shorter searches. */
    Batch stretchedTo(double work) {
        return withEffort(work / searches - WORK_PER_STATE * samples);
    }

    /** Returns a batch of about this much work, if that is less. It gives up states before it gives up effort. */
    Batch cutTo(double work) {
        double share = work / work();
        if (share >= 1) {
            return this;
        }
        Batch fewer = samples > 1
                ? new Batch(searches, (int) Math.max(2, samples * share), effort)
                : new Batch((int) Math.max(1, searches * share), 1, effort);
        return fewer.work() <= work ? fewer : fewer.stretchedTo(work);
    }
}
