package dev.splitq.internal.linear;

import dev.splitq.spi.Hints;
import dev.splitq.spi.Samples;

/** A library that solves linear programs, some of whose columns may be whole. {@link Milp} checks what it says. */
public interface LinearSolver {
    /**
     * Returns the best point found, if any, with the library's own verdict and bound, and for a continuous program
     * its multipliers. The verdict {@code UNBOUNDED} may mean "or infeasible".
     *
     * @param start values that may violate the rows
     */
    Samples solve(LinearProgram program, double[] start, Hints hints);

    /** Returns whether the verdicts and bounds come from exact arithmetic, and so hold at any scale. */
    default boolean isExact() {
        return false;
    }
}
