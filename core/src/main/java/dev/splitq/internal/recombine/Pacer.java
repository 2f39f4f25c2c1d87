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

    /** Restarts are at least this level of deep search, and at most this many levels below the one that stalled. */
    private static final int LOWEST_RESTART = 2;

    private static final int RESTART_DROP = 4;

    private final Run run;
    private final Approach approach;
    private final boolean whole;
    private final int width;
    private final double mostEffort;
    private int turns;
    private int level;
    private int restartsLeft;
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
        Batch batch = approach.batch(restartsLeft > 0 ? restartLevel() : level, whole, width);
        if (sharePerWork > 0) {
            double affordable = 0.97 * (1 - spent()) / sharePerWork;
            // A deep batch that would leave too little for a longer one had better take it all.
            boolean last = approach == Approach.DEEP && affordable < Approach.DEEPENING * batch.work();
            batch = last ? batch.stretchedTo(affordable * (isTimed() ? OVERSHOOT : 1)) : batch.cutTo(affordable, width);
        }
        return batch.withEffort(Math.min((double) batch.effort(), mostEffort));
    }

    /** Goes by the speed that another approach has shown, both for the next batch and for the cost so far. */
    void learnFrom(Pacer other) {
        if (isTimed() && sharePerWork > 0) {
            cost *= other.sharePerWork / sharePerWork;
        }
        sharePerWork = other.sharePerWork;
    }

    /** Takes note of a finished batch, of {@link #spent()} before it, and of whether it beat the approach's best. */
    void finished(Batch batch, double spentBefore, boolean improved) {
        double share = spent() - spentBefore;
        turns++;
        sharePerWork = share / batch.work();
        cost += isTimed() ? share : batch.work();
        if (restartsLeft > 0) {
            restartsLeft--;
            return;
        }
        level++;
        if (approach == Approach.DEEP && !improved && level > LOWEST_RESTART + 1) {
            // Long searches keep finding the widest valley, so as much work again goes to short ones, which scatter.
            restartsLeft = (int) Math.pow(Approach.DEEPENING, level - 1 - restartLevel());
        }
    }

    private int restartLevel() {
        return Math.max(LOWEST_RESTART, level - 1 - RESTART_DROP);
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
