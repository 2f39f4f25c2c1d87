package dev.splitq.internal.space;

import dev.splitq.internal.evaluator.Box;
import dev.splitq.internal.evaluator.Program;
import dev.splitq.internal.linear.DualBound;
import dev.splitq.internal.linear.Grid;
import java.util.Arrays;

/** The solved continuous relaxation of a linear program, with the bound that the engine derived from it. Immutable. */
public final class Relaxation {
    private static final int ROUNDINGS = 4;

    private final Program program;
    private final double[] values;
    private final double[] reducedCosts;
    private final double bound;

    /** Takes reduced costs that go with the bound, which may be negative infinity. */
    Relaxation(Program program, double[] values, double[] reducedCosts, double bound) {
        this.program = program;
        this.values = values;
        this.reducedCosts = reducedCosts;
        this.bound = bound;
    }

    public static Relaxation of(Program program, double[] values, double[] multipliers) {
        DualBound dual = DualBound.of(program.model, values, multipliers);
        double[] reducedCosts = new double[values.length];
        Arrays.setAll(reducedCosts, dual::reducedCost);
        return new Relaxation(program, values, reducedCosts, dual.valueWithinTolerance());
    }

    /**
     * Returns how far a bound lies below a solution's objective, which is how it reaches the user's model. The solution
     * may be far larger than the bound, so the distance is lengthened by what that can round away.
     */
    public static double distance(double objective, double bound) {
        boolean exact = objective == Math.rint(objective) && bound == Math.rint(bound) && Math.ulp(objective) < 1;
        return objective - bound + (exact ? 0 : ROUNDINGS * Math.ulp(objective));
    }

    public double value(int variable) {
        return values[variable];
    }

    /** Returns the allowed values that are nearest to the relaxation's. */
    public double[] rounded() {
        double[] rounded = new double[values.length];
        Arrays.setAll(rounded, i -> program.nearest(i, values[i]));
        return rounded;
    }

    /** Returns the least that it costs to move a variable one unit away from its bound. */
    public double penalty(int variable) {
        return Math.abs(reducedCosts[variable]);
    }

    /** Returns an objective of the program's model that no feasible point beats. */
    public double bound() {
        return Grid.roundUp(program.model, bound);
    }

    /** Returns bounds that hold a feasible point and every better one (reduced-cost fixing). */
    public Box improving(double[] feasible) {
        Box box = Box.of(program.model);
        // A better point is a whole step better, and counting on half of it leaves room for rounding.
        double gap = Math.max(0, program.model.objective(feasible) - Grid.objectiveStep(program.model) / 2 - bound);
        for (int i = 0; i < values.length; i++) {
            double reach = program.whole[i] && penalty(i) > 0 ? Math.floor(gap / penalty(i)) : Double.NaN;
            if (Double.isFinite(reach) && reducedCosts[i] > 0) {
                box.upper[i] = Math.min(box.upper[i], Math.max(feasible[i], box.lower[i] + reach));
            } else if (Double.isFinite(reach)) {
                box.lower[i] = Math.max(box.lower[i], Math.min(feasible[i], box.upper[i] - reach));
            }
        }
        return box;
    }
}
