package dev.splitq.internal.program;

import dev.splitq.internal.run.Credit;
import java.util.Comparator;

/** The state of a {@link Point} at one time. Nobody changes its values. */
@SuppressWarnings("ArrayRecordComponent")
public record Solution(double[] values, double cost, double violation, Credit credit) {
    /** Feasibility first, then cost. */
    public static final Comparator<Solution> BEST_FIRST =
            Comparator.comparingDouble(Solution::violation).thenComparingDouble(Solution::cost);

    private static final double ROUNDING = 1e-11;

    public boolean feasible() {
        return violation == 0;
    }

    /** Returns whether this is better than another by more than rounding error. */
    public boolean beats(Solution other) {
        return beats(violation, cost, other.violation, other.cost);
    }

    /** Returns whether one violation and cost are better than another by more than rounding error. */
    public static boolean beats(double violation, double cost, double otherViolation, double otherCost) {
        if (Math.abs(violation - otherViolation) > 1e-9 * Math.max(violation, otherViolation)) {
            return violation < otherViolation;
        }
        return cost < otherCost - ROUNDING * Math.abs(otherCost);
    }

    /** Returns a point of a program that starts here. */
    public Point resume(Program program) {
        return new Point(program, values, credit);
    }
}
