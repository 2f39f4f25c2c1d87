package dev.splitq.internal.search;

import dev.splitq.internal.evaluator.Score;
import dev.splitq.internal.run.Pool;
import dev.splitq.internal.run.Run;
import dev.splitq.internal.space.ProgramSpace;
import dev.splitq.spi.Capabilities.Feature;
import java.util.List;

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

    /** This many searches that end at the best score are evidence enough to halve the patience. */
    private static final int CONFIRMATIONS = 6;

    /** Where no search has met the best score again, a run goes on for this many turns, as long as its work is slight. */
    private static final int DOUBTFUL_PATIENCE = 96;

    private static final double SLIGHT_WORK = 1e9;

    private final List<Population<?>> populations;
    private final Pool pool;
    private final boolean cheap;
    private final int haste;
    private final int patience;
    private Score marked;
    private double firstCost;
    private double work;
    private double markedWork;
    private int turns;
    private int markedTurn;

    Convergence(Run run, List<Population<?>> populations) {
        boolean isPaid = run.sampler().paid().isPresent();
        boolean hasRows = populations.stream().anyMatch(each -> each.space() instanceof ProgramSpace);
        Score start = run.pool().best().score();
        this.populations = populations;
        this.pool = run.pool();
        this.cheap = !isPaid
                && run.sampler().has(Feature.EFFORT)
                && populations.stream().allMatch(each -> each.space().fitsWhole());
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
        return turns >= FEWEST_TURNS && work >= 2 * markedWork && turns - markedTurn >= patience();
    }

    private int patience() {
        if (!marked.feasible()) {
            return INFEASIBLE_PATIENCE;
        }
        int confirmations =
                populations.stream().mapToInt(Population::confirmations).sum();
        if (confirmations == 0 && cheap && work < SLIGHT_WORK) {
            return DOUBTFUL_PATIENCE;
        }
        // A bound says that an exact solver is at work, which may yet do better than all the searches that agree.
        return confirmations >= CONFIRMATIONS && pool.bound().isEmpty() ? patience / 2 : patience;
    }
}
