package dev.splitq.internal.constrained;

import dev.splitq.internal.evaluator.Point;
import dev.splitq.internal.evaluator.Program;
import dev.splitq.internal.evaluator.Score;
import dev.splitq.internal.run.Credit;
import dev.splitq.internal.subproblem.Trail;
import java.util.Comparator;

/** The state of a {@link Point} at one time. Nobody changes its values. */
@SuppressWarnings("ArrayRecordComponent")
public record Solution(double[] values, double cost, double violation, Credit credit) {
    /** Feasibility first, then cost. */
    public static final Comparator<Solution> BEST_FIRST =
            Comparator.comparingDouble(Solution::violation).thenComparingDouble(Solution::cost);

    public static Solution of(Trail trail) {
        return new Solution(
                trail.point().copyOfValues(),
                trail.point().objective(),
                trail.point().violation(),
                trail.credit());
    }

    public Trail resume(Program program) {
        return new Trail(new Point(program, values), credit);
    }

    public boolean feasible() {
        return violation == 0;
    }

    /** Returns whether this is better than another by more than rounding error. */
    public boolean beats(Solution other) {
        return new Score(violation, cost).beats(new Score(other.violation, other.cost));
    }
}
