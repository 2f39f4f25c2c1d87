package dev.splitq.internal.search;

import dev.splitq.internal.evaluator.Score;

/** Says when a run with no limit should end: once doubling its work has gained next to nothing. */
final class Convergence {
    /** A gain is negligible below this share of all that the run has gained, and of the objective itself. */
    private static final double NEGLIGIBLE_GAIN = 5e-5;

    private static final double NEGLIGIBLE_RELIEF = 1e-3;
    private static final int FEWEST_TURNS = 16;

    /** Turns since the last gain, where there are rows: a search there is shorter, and ends further from the best. */
    private static final int PATIENCE = 24;

    private static final int INFEASIBLE_PATIENCE = 48;

    /** Where each call is paid for, a turn counts this many times. */
    private static final int PAID_HASTE = 3;

    private final int haste;
    private final int patience;
    private Score marked;
    private double firstCost;
    private double work;
    private double markedWork;
    private int turns;
    private int markedTurn;

    Convergence(Score start, boolean hasRows, boolean isPaid) {
        this.haste = isPaid ? PAID_HASTE : 1;
        this.patience = hasRows ? PATIENCE : 0;
        this.marked = start;
        this.firstCost = start.cost();
    }

    /** Takes note of a finished task, and of the pool's best score after it. */
    void observe(double taskWork, boolean isTurn, Score best) {
        work += taskWork;
        turns += isTurn ? haste : 0;
        double scale = Math.min(Math.abs(firstCost - marked.cost()), Math.abs(marked.cost()));
        boolean gained = marked.feasible()
                ? marked.cost() - best.cost() > NEGLIGIBLE_GAIN * scale
                : best.violation() < (1 - NEGLIGIBLE_RELIEF) * marked.violation();
        if (gained) {
            firstCost = marked.feasible() ? firstCost : best.cost();
            marked = best;
            markedWork = work;
            markedTurn = turns;
        }
    }

    boolean isReached() {
        return turns >= FEWEST_TURNS
                && work >= 2 * markedWork
                && turns - markedTurn >= (marked.feasible() ? patience : INFEASIBLE_PATIENCE);
    }
}
