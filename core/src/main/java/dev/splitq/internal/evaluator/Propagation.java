package dev.splitq.internal.evaluator;

import dev.splitq.model.Constraint;
import dev.splitq.model.Model;
import dev.splitq.model.VarType;
import java.util.Arrays;

/**
 * The bounds that the hard rows imply, one row at a time. They cut off no point that is feasible within the tolerance.
 * A fixed number of passes keeps the time linear in the rows' terms.
 */
public final class Propagation {
    private static final int PASSES = 20;

    private final Model model;
    private final double[] lower;
    private final double[] upper;
    private boolean changed;
    private boolean infeasible;

    /** Starts from the declared bounds. */
    public Propagation(Model model) {
        this.model = model;
        lower = new double[model.size()];
        upper = new double[model.size()];
        Arrays.setAll(lower, i -> model.lower(i) - slack(i));
        Arrays.setAll(upper, i -> model.upper(i) + slack(i));
    }

    /** Tightens the bounds, and returns false if that proves the model infeasible. */
    public boolean run() {
        changed = true;
        for (int pass = 0; pass < PASSES && changed && !infeasible; pass++) {
            changed = false;
            for (Constraint row : model.constraints()) {
                if (row.isHard() && !infeasible) {
                    tighten(row, 1, row.upper());
                    tighten(row, -1, -row.lower());
                }
            }
        }
        return !infeasible;
    }

    public double lower(int variable) {
        return lower[variable];
    }

    public double upper(int variable) {
        return upper[variable];
    }

    private double slack(int variable) {
        return model.type(variable) == VarType.REAL ? Model.TOLERANCE : 0;
    }

    /** Applies {@code sign * row <= limit}. */
    private void tighten(Constraint row, int sign, double limit) {
        if (limit == Double.POSITIVE_INFINITY) {
            return;
        }
        double least = 0;
        double magnitude = Math.abs(limit);
        int open = 0;
        for (int t = 0; t < row.size(); t++) {
            double term = leastTerm(row, t, sign);
            open += Double.isInfinite(term) ? 1 : 0;
            least += Double.isInfinite(term) ? 0 : term;
            magnitude += Double.isInfinite(term) ? 0 : Math.abs(term);
        }
        double room = limit - least + Model.TOLERANCE + 1e-12 * magnitude;
        infeasible |= open == 0 && room < 0;
        for (int t = 0; t < row.size() && open <= 1 && !infeasible; t++) {
            double term = leastTerm(row, t, sign);
            if (open == 0 || Double.isInfinite(term)) {
                double coefficient = sign * row.coefficient(t);
                limit(row.variable(t), coefficient > 0, (room + (open == 0 ? term : 0)) / coefficient);
            }
        }
    }

    private double leastTerm(Constraint row, int term, int sign) {
        double coefficient = sign * row.coefficient(term);
        return coefficient * (coefficient > 0 ? lower : upper)[row.variable(term)];
    }

    private void limit(int i, boolean above, double bound) {
        if (Math.abs(bound) > 1e12) {
            return;
        }
        double value = bound;
        if (model.type(i) != VarType.REAL) {
            value = (above ? Math.floor(bound) : Math.ceil(bound)) + 0.0;
        }
        if (model.type(i) == VarType.SPIN && value == 0) {
            value = above ? -1 : 1;
        }
        if (above ? value < upper[i] - 1e-3 : value > lower[i] + 1e-3) {
            (above ? upper : lower)[i] = value;
            changed = true;
            infeasible |= lower[i] > upper[i];
        }
    }
}
