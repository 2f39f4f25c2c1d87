package dev.splitq.internal.evaluator;

import dev.splitq.model.Constraint;
import dev.splitq.model.Couplings;
import dev.splitq.model.Model;
import dev.splitq.model.Penalty;
import dev.splitq.model.VarType;
import java.util.Arrays;

/**
 * The greedy sweep: single moves and double flips that lower the cost and worsen no hard row.
 *
 * <p>Two flips can pay only if their variables are coupled, or if their separate changes in cost add up to less than
 * zero. The first kind is found along the couplings, and the second by sorting each row's flips by their change. A pass
 * so takes O(m log n) time for m terms, where trying every pair takes O(n^2).
 */
public final class Sweep {
    /** A step so long that a cost which is still falling there is taken to be unbounded. */
    private static final double FAR = 1e12;

    /** How many partners a flip may be refused by, on account of other rows, before the next flip is tried. */
    private static final int REFUSALS = 12;

    private final Point point;
    private final Program program;
    private final Model model;
    private final double noise;
    private double bestStep;
    private double bestDelta;

    private Sweep(Point point) {
        this.point = point;
        this.program = point.program;
        this.model = program.model;
        this.noise = 1e-13 * Math.abs(point.objective()) + Double.MIN_NORMAL;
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
            sweep.flipCoupledPairs();
            for (int r = 0; r < point.program.rows.length; r++) {
                sweep.flipPairsIn(point.program.rows[r]);
            }
        }

        return new Score(0, point.objective()).beats(new Score(0, before));
    }

    private void moveAlone(int i) {
        double down = model.lower(i) - point.value(i);
        double up = model.upper(i) - point.value(i);
        double slope = point.gradient(i);
        double curvature = model.square(i);
        for (int e = program.columnStarts[i]; e < program.columnStarts[i + 1]; e++) {
            Constraint row = program.rows[program.entryRow[e]];
            double a = program.entryValue[e];
            double activity = point.activities[program.entryRow[e]];
            if (row.isHard()) {
                double fall = Math.min(0, row.lower() - activity) / a;
                double rise = Math.max(0, row.upper() - activity) / a;
                down = Math.max(down, Math.min(fall, rise));
                up = Math.min(up, Math.max(fall, rise));
            } else if (row.violation(activity) > 0 || row.lower() == row.upper()) {
                double excess = activity - (activity > row.upper() ? row.upper() : row.lower());
                boolean squared = row.penalty() == Penalty.QUADRATIC;
                slope += row.weight() * a * (squared ? 2 * excess : Math.signum(excess));
                curvature += squared ? row.weight() * a * a : 0;
            }
        }
        if (!program.isReal(i)) {
            down = Math.ceil(down - 1e-10);
            up = Math.floor(up + 1e-10);
        }
        if (down >= up) {
            return;
        }
        bestStep = 0;
        bestDelta = -noise;
        considerEnd(i, down);
        considerEnd(i, up);
        if (model.type(i) != VarType.BINARY) {
            considerInside(i, curvature > 0 ? -slope / (2 * curvature) : 0, down, up);
        }
        if (bestStep != 0) {
            point.set(i, program.nearest(i, point.value(i) + bestStep));
        }
    }

    private void considerEnd(int i, double step) {
        if (Double.isFinite(step)) {
            consider(i, step);
            return;
        }
        double far = Math.copySign(FAR, step);
        boolean falling = model.square(i) <= 0 && point.delta(i, far) < point.delta(i, far / 2) - 1e-7 * FAR;
        if (point.isFeasible() && (falling || point.value(i) / far > 1e6)) {
            throw Rays.unbounded(program, i);
        }
    }

    /** Tries the lowest point of the present parabola, and the kinks of the soft rows. */
    private void considerInside(int i, double vertex, double down, double up) {
        considerNear(i, vertex, down, up);
        for (int e = program.columnStarts[i]; e < program.columnStarts[i + 1]; e++) {
            Constraint row = program.rows[program.entryRow[e]];
            if (!row.isHard()) {
                double activity = point.activities[program.entryRow[e]];
                considerNear(i, (row.lower() - activity) / program.entryValue[e], down, up);
                considerNear(i, (row.upper() - activity) / program.entryValue[e], down, up);
            }
        }
    }

    private void considerNear(int i, double step, double down, double up) {
        if (step > down && step < up) {
            consider(i, program.isReal(i) ? step : Math.floor(step));
            consider(i, program.isReal(i) ? step : Math.ceil(step));
        }
    }

    private void consider(int i, double step) {
        double delta = point.delta(i, step);
        if (delta < bestDelta) {
            bestDelta = delta;
            bestStep = step;
        }
    }

    private void flipCoupledPairs() {
        Couplings couplings = model.couplings();
        for (int i = 0; i < program.size; i++) {
            for (int k = couplings.start(i), end = isBit(i) ? couplings.end(i) : 0; k < end; k++) {
                int j = couplings.neighbour(k);
                if (j > i
                        && isBit(j)
                        && flipDelta(i) + flipDelta(j) + couplings.weight(k) * flip(i) * flip(j) < -noise) {
                    tryPair(i, j);
                }
            }
        }
    }

    private void flipPairsIn(Constraint row) {
        long[] rising = flips(row, 1);
        long[] falling = flips(row, -1);
        int first = 0;
        for (long key : rising) {
            int i = (int) key;
            int refusals = 0;
            for (int f = first;
                    f < falling.length
                            && refusals < REFUSALS + model.couplings().degree(i);
                    f++) {
                int j = (int) falling[f];
                if (flipDelta(i) + flipDelta(j) >= -noise) {
                    break;
                }
                if (tryPair(i, j)) {
                    System.arraycopy(falling, first, falling, first + 1, f - first);
                    first++;
                    break;
                }
                refusals += model.couplings().degree(i) > 64 ? model.couplings().degree(i) / 32 : 1;
            }
        }
    }

    /** Returns the flips that move a row one way, cheapest first, each with its variable in the low half. */
    private long[] flips(Constraint row, int direction) {
        long[] keys = new long[row.size()];
        int count = 0;
        for (int t = 0; t < row.size(); t++) {
            int i = row.variable(t);
            if (isBit(i) && direction * row.coefficient(t) * flip(i) > 0) {
                int bits = Float.floatToIntBits((float) flipDelta(i));
                keys[count++] = (long) (bits < 0 ? bits ^ Integer.MAX_VALUE : bits) << 32 | i;
            }
        }
        Arrays.sort(keys, 0, count);
        return Arrays.copyOf(keys, count);
    }

    /** Flips both if that pays and worsens no hard row. It walks the two columns, whose rows ascend, together. */
    private boolean tryPair(int i, int j) {
        double delta = flipDelta(i) + flipDelta(j);
        int e = program.columnStarts[i];
        int f = program.columnStarts[j];
        while (e < program.columnStarts[i + 1] || f < program.columnStarts[j + 1]) {
            int rowOfI = e < program.columnStarts[i + 1] ? program.entryRow[e] : Integer.MAX_VALUE;
            int rowOfJ = f < program.columnStarts[j + 1] ? program.entryRow[f] : Integer.MAX_VALUE;
            int r = Math.min(rowOfI, rowOfJ);
            double before = point.activities[r];
            double after = before
                    + (rowOfI == r ? program.entryValue[e++] * flip(i) : 0)
                    + (rowOfJ == r ? program.entryValue[f++] * flip(j) : 0);
            Constraint row = program.rows[r];
            if (row.isHard() && row.violation(after) > Math.max(1e-9, row.violation(before))) {
                return false;
            }
            delta += row.cost(after) - row.cost(before);
        }
        Couplings couplings = model.couplings();
        for (int k = couplings.start(i), end = couplings.end(i); k < end; k++) {
            delta += couplings.neighbour(k) == j ? couplings.weight(k) * flip(i) * flip(j) : 0;
        }
        if (delta >= -noise) {
            return false;
        }
        point.set(i, 1 - point.value(i));
        point.set(j, 1 - point.value(j));
        return true;
    }

    private boolean isBit(int i) {
        return model.type(i) == VarType.BINARY;
    }

    private double flip(int i) {
        return 1 - 2 * point.value(i);
    }

    private double flipDelta(int i) {
        return flip(i) * point.gradient(i);
    }
}
