package dev.splitq.internal.evaluator;

import dev.splitq.model.Constraint;
import dev.splitq.model.Penalty;

/**
 * The greedy sweep: single moves and {@link DoubleFlips} that lower the cost and worsen no hard row. Defined variables
 * follow. A pass takes O(m log n) time for m terms.
 */
public final class Sweep {
    /** A gain below this share of the objective is rounding error. */
    private static final double NOISE = 1e-15;

    /** A slope below this may be the drift of a running sum, and proves no unboundedness. */
    private static final double FLAT = 1e-7;

    /** How often a step that a curved row refuses is halved. */
    private static final int HALVINGS = 30;

    private final Point point;
    private final Program program;
    private final Definitions definitions;
    private final double noise;
    private boolean curved;
    private double bestStep;
    private double bestDelta;

    private Sweep(Point point) {
        this.point = point;
        program = point.program;
        definitions = program.definitions();
        noise = NOISE * Math.abs(point.objective()) + Double.MIN_NORMAL;
    }

    /**
     * Makes one pass, and returns whether it gained anything.
     *
     * @throws dev.splitq.model.InvalidInputException if one variable can lower a feasible point's cost without limit
     */
    public static boolean pass(Point point) {
        double before = point.objective();
        Sweep sweep = new Sweep(point);
        for (int i = 0; i < point.program.size; i++) {
            sweep.moveAlone(i);
        }
        if (point.program.rows.length > 0) {
            new DoubleFlips(point, sweep).pass();
        }
        return new Score(0, point.objective()).beats(new Score(0, before));
    }

    /** Returns whether a change in cost is a gain beyond rounding error. */
    boolean pays(double change) {
        return change < -noise;
    }

    /** Applies a move if it pays and worsens no hard row. The point has the last word on that, as its sums are exact. */
    boolean commit(Move move) {
        if (!pays(move.objectiveChange()) || move.worsensRows()) {
            return false;
        }
        int violated = point.violated.size();
        move.apply();
        boolean broken = point.violated.size() > violated;
        if (broken) {
            move.undo();
        }
        return !broken;
    }

    /** Returns the move of one variable, with those that follow from it. */
    Move step(int variable, double step) {
        Move move = point.trial();
        move.add(variable, step);
        move.settle();
        return move;
    }

    private void moveAlone(int i) {
        double down = program.lower[i] - point.value(i);
        double up = program.upper[i] - point.value(i);
        double slope = point.gradient(i);
        double curvature = program.model.square(i);
        curved = false;
        for (int e = program.columnStarts[i]; e < program.columnStarts[i + 1]; e++) {
            int r = program.entryRow[e];
            double a = point.slopes[e];
            double activity = point.activities[r];
            if (program.products.square(e) != 0 || (definitions.definedBy(r) >= 0 && !definitions.defines(e))) {
                curved = true;
            } else if (program.hard[r] && a != 0) {
                // A whole step may use the tolerance. A real one stops at the side, to leave it for rounding.
                double give = program.whole[i] ? 1 : 0;
                double fall = Math.min(0, program.rowLower[r] - activity - give * program.lowerTolerance[r]) / a;
                double rise = Math.max(0, program.rowUpper[r] - activity + give * program.upperTolerance[r]) / a;
                down = Math.max(down, Math.min(fall, rise));
                up = Math.min(up, Math.max(fall, rise));
            } else if (program.rows[r].violation(activity) > 0 || program.rowLower[r] == program.rowUpper[r]) {
                Constraint row = program.rows[r];
                double excess = activity - (activity > row.upper() ? row.upper() : row.lower());
                boolean squared = row.penalty() == Penalty.QUADRATIC;
                slope += row.weight() * a * (squared ? 2 * excess : Math.signum(excess));
                curvature += squared ? row.weight() * a * a : 0;
            }
        }
        down = program.whole[i] ? Math.ceil(down) : down;
        up = program.whole[i] ? Math.floor(up) : up;
        if (down >= up) {
            return;
        }
        bestStep = 0;
        bestDelta = -noise;
        considerEnd(i, down);
        considerEnd(i, up);
        if (!program.isBit(i)) {
            considerInside(i, curvature > 0 ? -slope / (2 * curvature) : 0, down, up);
        }
        if (bestStep != 0 && !commit(step(i, bestStep)) && program.whole[i] && Math.abs(bestStep) > 1) {
            // Rounding can put the end of the range one step too far.
            commit(step(i, bestStep - Math.signum(bestStep)));
        }
    }

    private void considerEnd(int i, double step) {
        if (Double.isFinite(step)) {
            consider(i, step);
        } else if (curved) {
            consider(i, Math.copySign(1 + Math.abs(point.value(i)), step));
        } else if (point.isFeasible() && fallsForEver(i, Math.signum(step))) {
            throw Rays.unbounded(program, i);
        }
    }

    /** Looks beyond the last kink of the soft rows. */
    private boolean fallsForEver(int i, double direction) {
        double slope = direction * point.gradient(i);
        double curvature = program.model.square(i);
        for (int e = program.columnStarts[i]; e < program.columnStarts[i + 1]; e++) {
            Constraint row = program.rows[program.entryRow[e]];
            double rate = direction * point.slopes[e];
            if (Double.isFinite(rate > 0 ? row.upper() : row.lower())) {
                boolean squared = row.penalty() == Penalty.QUADRATIC;
                slope += squared ? 0 : row.weight() * Math.abs(rate);
                curvature += squared ? row.weight() * rate * rate : 0;
            }
        }
        return curvature < 0 || (curvature == 0 && program.model.square(i) == 0 && slope < -FLAT);
    }

    /** Tries the lowest point of the present parabola, and the kinks of the soft rows. */
    private void considerInside(int i, double vertex, double down, double up) {
        considerNear(i, vertex, down, up);
        for (int e = program.columnStarts[i]; e < program.columnStarts[i + 1]; e++) {
            int r = program.entryRow[e];
            if (!program.hard[r]) {
                considerNear(i, (program.rowLower[r] - point.activities[r]) / point.slopes[e], down, up);
                considerNear(i, (program.rowUpper[r] - point.activities[r]) / point.slopes[e], down, up);
            }
        }
    }

    private void considerNear(int i, double step, double down, double up) {
        if (step > down && step < up) {
            consider(i, program.isReal(i) ? step : Math.floor(step));
            consider(i, program.isReal(i) ? step : Math.ceil(step));
        }
    }

    /** Where squares or defined variables bend the rows, the range is not known, and shorter steps are tried too. */
    private void consider(int i, double longest) {
        double step = longest;
        for (int tries = curved ? HALVINGS : 1; tries > 0 && step != 0; tries--) {
            Move move = curved ? step(i, step) : null;
            double delta = move == null ? point.delta(i, step) : move.objectiveChange();
            if (delta < bestDelta && (move == null || !move.worsensRows())) {
                bestDelta = delta;
                bestStep = step;
            }
            step = program.whole[i] ? (double) (long) (step / 2) : step / 2;
        }
    }
}
