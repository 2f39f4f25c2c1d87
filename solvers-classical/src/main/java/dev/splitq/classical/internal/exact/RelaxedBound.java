package dev.splitq.classical.internal.exact;

import dev.splitq.internal.evaluator.Box;
import dev.splitq.internal.evaluator.Definitions;
import dev.splitq.internal.evaluator.Program;
import dev.splitq.model.Constraint;
import dev.splitq.model.Couplings;
import dev.splitq.model.Model;

/**
 * A lower bound on the objective over the whole points of a finite box. The objective is underestimated by a linear
 * function, measured from the box's lowest corner, and each hard linear row in turn gets its best Lagrange multiplier.
 */
final class RelaxedBound {
    private final Program program;
    private final Definitions definitions;
    private final double[] slopes;
    private final double[] stakes;

    RelaxedBound(Program program) {
        this.program = program;
        definitions = program.definitions();
        slopes = new double[program.size];
        stakes = new double[program.size];
    }

    /** Returns the bound, without the objective's constant. It is exact when the box is one point. */
    double of(Box box) {
        double bound = underestimate(box);
        for (int r = 0; r < program.rows.length; r++) {
            Constraint row = program.rows[r];
            if (!row.isHard()) {
                double greatest = -box.least(program, r, -1);
                bound += row.cost(Math.max(box.least(program, r, 1), Math.min(greatest, someActivity(row))));
            } else if (!row.isQuadratic()) {
                // The bound gives way by the tolerance, and by what rounding may do to every sum that a multiplier
                // enters.
                double doubt = Program.ROUNDING * (program.size + program.rows.length) * program.magnitude(r);
                bound += dualise(box, row, 1, row.upper() + program.upperTolerance[r] + doubt);
                bound += dualise(box, row, -1, -row.lower() + program.lowerTolerance[r] + doubt);
            }
        }
        for (int i = 0; i < slopes.length; i++) {
            bound += Math.min(0, slopes[i]) * (box.upper[i] - box.lower[i]);
        }
        return bound;
    }

    /** Returns whether the last bound would have a variable at the top of its range. */
    boolean prefersHigh(int variable) {
        return slopes[variable] < 0;
    }

    /** Returns the free variable on which the last bound was least sure, or -1 if the box is one point. */
    int branchingVariable(Box box) {
        int chosen = -1;
        for (int i = 0; i < stakes.length; i++) {
            if (box.lower[i] < box.upper[i] && (chosen < 0 || precedes(i, chosen))) {
                chosen = i;
            }
        }
        return chosen;
    }

    /** Defined variables come last, since propagation fixes most of them. */
    private boolean precedes(int first, int second) {
        boolean defined = definitions.isDefined(first);
        return defined == definitions.isDefined(second) ? stakes[first] > stakes[second] : !defined;
    }

    private static double someActivity(Constraint row) {
        return Double.isFinite(row.lower()) ? row.lower() : row.upper();
    }

    /** Sets the slopes, and returns the objective at the lowest corner. */
    private double underestimate(Box box) {
        Model model = program.model;
        Couplings couplings = program.couplings;
        double corner = 0;
        for (int i = 0; i < slopes.length; i++) {
            double range = box.upper[i] - box.lower[i];
            double square = model.square(i);
            double pull = 2 * square * box.lower[i];
            double signed = square > 0 ? 0 : 2 * square * range;
            double doubt = -signed;
            for (int k = couplings.start(i), end = couplings.end(i); k < end; k++) {
                int j = couplings.neighbour(k);
                pull += couplings.weight(k) * box.lower[j];
                double reach = couplings.weight(k) * (box.upper[j] - box.lower[j]);
                signed += reach;
                doubt += Math.abs(reach);
            }
            corner += box.lower[i] * (model.linear(i) + pull / 2);
            // A negative product is shared between its two ends, a positive one is dropped, and y^2 >= y for whole y.
            slopes[i] = model.linear(i) + pull + (signed - doubt) / 4 + Math.max(0, square);
            stakes[i] = range * (doubt + Math.abs(square) * (range - 1) + Math.abs(slopes[i]) / 2);
        }
        return corner;
    }

    /** Prices {@code sign * activity <= limit} into the slopes, and returns the constant that this adds. */
    private double dualise(Box box, Constraint row, int sign, double limit) {
        if (limit == Double.POSITIVE_INFINITY) {
            return 0;
        }
        double atCorner = -limit;
        double excess = 0;
        for (int k = 0; k < row.size(); k++) {
            int i = row.variable(k);
            atCorner += sign * row.coefficient(k) * box.lower[i];
            excess += slopes[i] < 0 ? sign * row.coefficient(k) * (box.upper[i] - box.lower[i]) : 0;
        }
        double multiplier = multiplier(box, row, sign, excess + atCorner);
        for (int k = 0; k < row.size() && multiplier > 0; k++) {
            slopes[row.variable(k)] += multiplier * sign * row.coefficient(k);
        }
        return multiplier * atCorner;
    }

    /** Raises the multiplier through the values at which variables change ends, until the excess is gone. */
    private double multiplier(Box box, Constraint row, int sign, double excess) {
        double multiplier = -1;
        double left = excess;
        while (left > 0) {
            double next = Double.POSITIVE_INFINITY;
            double relief = 0;
            for (int k = 0; k < row.size(); k++) {
                int i = row.variable(k);
                double coefficient = sign * row.coefficient(k);
                if (box.lower[i] < box.upper[i] && (slopes[i] < 0) == (coefficient > 0)) {
                    double turn = -slopes[i] / coefficient;
                    if (turn > multiplier && turn <= next) {
                        relief = (turn == next ? relief : 0) + Math.abs(coefficient) * (box.upper[i] - box.lower[i]);
                        next = turn;
                    }
                }
            }
            if (relief == 0) {
                break;
            }
            multiplier = next;
            left -= relief;
        }
        return Math.max(0, multiplier);
    }
}
