package dev.splitq.internal.search;

import dev.splitq.internal.partition.Budget;
import dev.splitq.internal.run.Limits;
import dev.splitq.internal.run.Run;
import dev.splitq.internal.space.Space;
import dev.splitq.internal.space.SpinSpace;

/** Sizes one neighbourhood's batches, so that they grow and the last one ends with the run's allowance. */
public final class Pacer {
    /** A search compresses its schedule to meet the time limit, so asking for too much wastes less than too little. */
    private static final double OVERSHOOT = 1.2;

    /** The share of what is left that a batch may take. The rest is for recombining it. */
    private static final double USABLE = 0.97;

    private static final double RESTART_SHARE = 1 / 24.0;

    /** Deep search's restarts are at least of this level, and at most this many levels below the one that stalled. */
    private static final int LOWEST_RESTART = 2;

    private static final int RESTART_DROP = 4;
    private static final int MOST_SEARCHES_TO_FILL = 8;

    /** A batch that is under way. */
    public record Turn(Batch batch, int level, boolean isRestart, double spentBefore) {}

    private final Run run;
    private final Space<?> space;
    private final Approach approach;
    private final int turnsPerLevel;
    private int turns;
    private int failuresInARow;
    private int restartsLeft;
    private int restartLevel;
    private double sharePerWork;

    public Pacer(Run run, Space<?> space, Approach approach) {
        this.run = run;
        this.space = space;
        this.approach = approach;
        // The thread count must not show in the result of a run that is not timed.
        this.turnsPerLevel = run.isTimed() ? Math.max(2, run.settings().threads()) : 2;
        Limits limits = run.settings().limits();
        this.sharePerWork = limits.isPacedByCalls() && !space.fitsWhole()
                ? (double) space.blockCount() / limits.calls().orElseThrow() / 2
                : 0;
    }

    /** Returns about how many terms the next batch will visit. */
    public double nextWork() {
        return next().work() * space.terms();
    }

    /** Returns how many calls the next batch can have under way. */
    public int nextCalls() {
        return run.sampler().callsInFlight() == 1
                ? 1
                : Budget.ceilDiv(
                        next().searches() * space.independentBlocks(),
                        run.sampler().batchSize());
    }

    public Turn begin() {
        Turn turn = new Turn(next(), level(), restartsLeft > 0, spent());
        turns += turn.isRestart() ? 0 : 1;
        restartsLeft -= turn.isRestart() ? 1 : 0;
        return turn;
    }

    /** Takes note of a finished batch, and of whether it beat the best of the earlier ones. */
    public void finished(Turn turn, boolean improved) {
        sharePerWork = (spent() - turn.spentBefore()) / turn.batch().work();
        if (approach != Approach.DEEP || turn.isRestart()) {
            return;
        }
        failuresInARow = improved ? 0 : failuresInARow + 1;
        if (failuresInARow >= turnsPerLevel && turn.level() > LOWEST_RESTART) {
            // Long searches keep finding the widest valley, so as much work again goes to short ones, which scatter.
            failuresInARow = 0;
            restartLevel = Math.max(LOWEST_RESTART, turn.level() - RESTART_DROP);
            restartsLeft = turnsPerLevel * (int) Math.pow(Approach.DEEPENING, turn.level() - restartLevel);
        }
    }

    private int level() {
        return restartsLeft > 0 ? restartLevel : turns / turnsPerLevel;
    }

    /** Returns the used share of the time limit, or of the call limit where more effort means more calls. */
    private double spent() {
        return Math.max(run.timeSpent(), space.fitsWhole() ? 0 : run.allowanceSpent());
    }

    private Batch next() {
        Batch batch = filled(approach.batch(level(), space));
        Space.Efforts efforts = space.efforts();
        double most = run.isTimed() ? efforts.mostTimed() : efforts.mostUntimed();
        if (sharePerWork > 0) {
            double affordable = USABLE * (1 - spent()) / sharePerWork;
            // A deep batch that would leave too little for a longer one had better take it all.
            boolean last = approach == Approach.DEEP && affordable < Approach.DEEPENING * batch.work();
            batch = last ? batch.stretchedTo(affordable * (run.isTimed() ? OVERSHOOT : 1)) : batch.cutTo(affordable);
            most = approach == Approach.RESTARTS
                    ? Math.min(most, Math.max(efforts.quick(), RESTART_SHARE / sharePerWork))
                    : most;
        }
        return batch.withEffort(Math.min((double) batch.effort(), most));
    }

    /** Adds searches where one would leave most of a call's batch empty. */
    private Batch filled(Batch batch) {
        int batchSize = run.sampler().batchSize();
        int wanted = batchSize > 1 && space instanceof SpinSpace && !space.fitsWhole()
                ? batchSize / space.independentBlocks()
                : 1;
        return new Batch(
                Math.max(batch.searches(), Math.min(MOST_SEARCHES_TO_FILL, wanted)), batch.samples(), batch.effort());
    }
}
