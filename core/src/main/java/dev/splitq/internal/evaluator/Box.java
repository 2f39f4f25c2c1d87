package dev.splitq.internal.evaluator;

import dev.splitq.model.Constraint;
import dev.splitq.model.Model;

/** Bounds on every variable, which can be narrowed by branching and by propagation through the hard rows. */
public final class Box {
    private static final int MAX_ROUNDS = 8;

    public final double[] lower;
    public final double[] upper;
    private boolean narrowed;

    private Box(double[] lower, double[] upper) {
        this.lower = lower;
        this.upper = upper;
    }

    public static Box of(Model model) {
        Box box = new Box(new double[model.size()], new double[model.size()]);
        for (int i = 0; i < model.size(); i++) {
            box.lower[i] = model.lower(i);
            box.upper[i] = model.upper(i);
        }
        return box;
    }

    public Box copy() {
        return new Box(lower.clone(), upper.clone());
    }

    /** Returns the base-2 logarithm of the number of whole points in the box, which may be infinite. */
    public double bits() {
        double sum = 0;
        for (int i = 0; i < lower.length; i++) {
            double range = upper[i] - lower[i];
            sum += range <= 1 ? range : Math.log1p(range) / Math.log(2);
        }
        return sum;
    }

    /** Returns the least activity of a row within the box if {@code sign} is 1, and minus the greatest if it is -1. */
    public double least(Constraint row, int sign) {
        double sum = 0;
        for (int k = 0; k < row.size(); k++) {
            sum += leastTerm(sign * row.coefficient(k), row.variable(k));
        }
        return sum;
    }

    /** Cuts off values that no feasible point has, and returns false if that proves there is none. */
    public boolean tighten(Program program) {
        narrowed = true;
        for (int round = 0; round < MAX_ROUNDS && narrowed; round++) {
            narrowed = false;
            for (Constraint row : program.rows) {
                if (row.isHard()
                        && !(tighten(program, row, 1, row.upper()) && tighten(program, row, -1, -row.lower()))) {
                    return false;
                }
            }
        }
        return true;
    }

    /** Applies {@code sign * activity <= limit}. */
    private boolean tighten(Program program, Constraint row, int sign, double limit) {
        if (limit == Double.POSITIVE_INFINITY) {
            return true;
        }
        double room = limit;
        double magnitude = Math.abs(limit);
        int unboundedTerm = -1;
        for (int k = 0; k < row.size(); k++) {
            double term = leastTerm(sign * row.coefficient(k), row.variable(k));
            if (Double.isFinite(term)) {
                room -= term;
                magnitude += Math.abs(term);
            } else if (unboundedTerm >= 0) {
                return true;
            } else {
                unboundedTerm = k;
            }
        }
        double tolerance = Model.TOLERANCE + 1e-13 * magnitude;
        if (unboundedTerm >= 0) {
            cap(program, row.variable(unboundedTerm), sign * row.coefficient(unboundedTerm), room, tolerance);
            return true;
        }
        if (room < -tolerance) {
            return false;
        }
        for (int k = 0; k < row.size(); k++) {
            int variable = row.variable(k);
            double coefficient = sign * row.coefficient(k);
            if (Math.abs(coefficient) * (upper[variable] - lower[variable]) > room + tolerance) {
                cap(program, variable, coefficient, room + leastTerm(coefficient, variable), tolerance);
            }
        }
        return true;
    }

    /** Applies {@code coefficient * variable <= most}, but never empties the variable's range. */
    private void cap(Program program, int variable, double coefficient, double most, double tolerance) {
        double reach = program.whole[variable]
                ? Math.floor((most + tolerance) / Math.abs(coefficient))
                : most / Math.abs(coefficient);
        double before = upper[variable] - lower[variable];
        if (coefficient > 0) {
            upper[variable] = Math.max(lower[variable], Math.min(upper[variable], reach));
        } else {
            lower[variable] = Math.min(upper[variable], Math.max(lower[variable], 0.0 - reach));
        }
        narrowed |= upper[variable] - lower[variable] < before;
    }

    private double leastTerm(double coefficient, int variable) {
        return coefficient * (coefficient > 0 ? lower[variable] : upper[variable]);
    }
}
