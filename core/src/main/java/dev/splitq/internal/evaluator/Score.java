package dev.splitq.internal.evaluator;

import java.util.Comparator;

/** How good a point is: first its total violation, which is exactly 0 if it is feasible, and then its cost. */
public record Score(double violation, double cost) {
    public static final Comparator<Score> BEST_FIRST =
            Comparator.comparingDouble(Score::violation).thenComparingDouble(Score::cost);

    /** Running sums that differ by less than these shares are taken to be equal. */
    private static final double COST_ROUNDING = 1e-13;

    private static final double VIOLATION_ROUNDING = 1e-9;

    public boolean feasible() {
        return violation == 0;
    }

    /** Returns whether this is better than another by more than rounding error. */
    public boolean beats(Score other) {
        if (Math.abs(violation - other.violation) > VIOLATION_ROUNDING * Math.max(violation, other.violation)) {
            return violation < other.violation;
        }
        return cost < other.cost - COST_ROUNDING * Math.abs(other.cost);
    }
}
