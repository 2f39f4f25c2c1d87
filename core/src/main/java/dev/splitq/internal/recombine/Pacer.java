package dev.splitq.internal.recombine;

import dev.splitq.internal.run.Limits;
import dev.splitq.internal.run.Run;

/** Sizes one approach's batches, so that they grow and the last one ends with the run's allowance. */
final class Pacer {
    /** Without a time limit, a search's effort stays below these, so that every round ends soon. */
    private static final double UNTIMED_SWEEPS = 25_000;

    private static final double UNTIMED_PASSES = 250;
    private static final double UNTIMED_SPIN_VISITS = 4e8;

    /** Beyond this, a new start is worth more than a longer search. */
    private static final double MOST_EFFORT_PER_SPIN = 100;

    /** A search compresses its schedule to meet the time limit, so asking for too much wastes less than too little. */
    private static final double OVERSHOOT = 1.2;

    private final Run run;
    private final Approach approach;
    private final boolean whole;
    private final int width;
    private final double mostEffort;
    private int turns;
    private double cost;
    private double sharePerWork;

    Pacer(Run run, Approach approach, int size, boolean whole) {
        this.run = run;
        this.approach = approach;
        this.whole = whole;
        // The thread count must not show in the result of a run that is not timed.
        this.width = isTimed() ? Math.max(2, run.settings().threads()) : 2;
        double untimed = Math.min(whole ? UNTIMED_SWEEPS : UNTIMED_PASSES, UNTIMED_SPIN_VISITS / size);
        this.mostEffort = Math.min(MOST_EFFORT_PER_SPIN * size, isTimed() ? Double.MAX_VALUE : untimed);
    }

    private boolean isTimed() {
        return run.settings().limits().time().isPresent();
    }

    /** Returns the used share of the time limit, or of the call limit where more effort means more calls. */
    double spent() {
        Limits limits = run.settings().limits();
        double time = limits.time()
                .map(limit -> run.stopper().seconds() * 1e9 / limit.toNanos())
                .orElse(0.0);
        double calls = whole || limits.calls().isEmpty()
                ? 0
                : (double) run.stopper().calls() / limits.calls().getAsLong();
        return Math.max(time, calls);
    }

    Batch next() {
        Batch batch = approach.batch(turns, whole, width);
        if (sharePerWork > 0) {
            double affordable = 0.97 * (1 - spent()) / sharePerWork;
            // A deep batch that would leave too little for a longer one had better take it all.
            boolean last = approach == Approach.DEEP && affordable < 3 * batch.work();
            batch = last ? batch.stretchedTo(affordable * (isTimed() ? OVERSHOOT : 1)) : batch.cutTo(affordable, width);
        }
        return batch.withEffort(Math.min((double) batch.effort(), mostEffort));
    }

    /** Sizes the first batch by the speed that another approach has shown. */
    void learnFrom(Pacer other) {
        sharePerWork = other.sharePerWork;
    }

    /** Takes note of a finished batch, and of {@link #spent()} before it. */
    void finished(Batch batch, double spentBefore) {
        double share = spent() - spentBefore;
        turns++;
        sharePerWork = share / batch.work();
        cost += isTimed() ? share : batch.work();
    }

    /** Returns what the approach has cost, in a unit that is the same for all approaches of a run. */
    double cost() {
        return cost;
    }

    /** Returns what the approach will have cost after its next batch. */
    double costAfterNext() {
        return cost + next().work() * (isTimed() ? sharePerWork : 1);
    }

    int turns() {
        return turns;
    }
}
